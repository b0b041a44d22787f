### Phylax: duties. A message says what was left undone, `.next` what to do, and `.what` names the duty in a list.

phylax-owes-departure = The departure of train { $train } was not reported at once.
    .next = Send the departure telegram, with the time when the train left.
    .what = the departure telegram for train { $train }
phylax-owes-arrival = The arrival of train { $train } was not reported at once.
    .next = Check its token against the one announced, and send the arrival telegram with the time when it came in.
    .what = the arrival telegram for train { $train }
phylax-owes-banker = The return of the banker of train { $train } was not reported at once.
    .next = Report it like an arrival, with the banker's token and the time when it came back.
    .what = the telegram on the return of the banker of train { $train }
phylax-owes-suspension = Token working had failed, and was not suspended at once.
    .next = Send the telegram that suspends it.
    .what = the telegram that suspends token working
phylax-owes-answer = The neighbour's telegram that changes the way of working was not answered at once.
    .next = Check it against your register, and answer.
    .what = the answer to the neighbour's telegram
phylax-owes-resumption = Token working was not resumed when it could be.
    .next = Send the telegram that goes back to tokens.
    .what = the telegram that goes back to tokens
phylax-owes-token = You left { $tokens } out of the box, so the section still counted as occupied.
    .next = Put in what you hold: { $command }
    .what = putting what is on the desk into the box
phylax-owes-lock = locking the box before going out
phylax-owes-cells = In the row of train { $train }, these columns were not written at once: { $columns }.
    .next = Write them now, marked as late: { $command }
    .what = the row of train { $train }, columns { $columns }

## The briefing

phylax-scored-telegram = Report each departure and arrival by telegram within { $minutes } minutes. You have as long to suspend tokens after a failure or to answer the neighbour, and { $resume } minutes to resume them.
phylax-scored-box = Put a token that you are left holding into the box within { $minutes } minutes. Lock the box if you are called out.
phylax-scored-register = Write the register yourself, within { $minutes } minutes of each step. Columns 3 and 4: the request's time and control number; 5 and 6: the grant's; 8 and 9: token and departure; 10 and 11: token and arrival; 12: the neighbour's name. For example: { $command }

## What keeps a drill from ending

phylax-unfinished-telegrams = telegrams that are missing or wrong ({ $trains })
phylax-unfinished-rows = rows to complete or correct at { $station } ({ $trains })
phylax-unfinished-desk = a token out of the box at { $station }
phylax-unfinished-loss = a token yet to be found or mended
phylax-unfinished-regime = token working yet to be resumed
