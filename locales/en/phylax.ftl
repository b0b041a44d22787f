### Phylax token working: command words, names of things, and the proof.

## Commands

command-box = box
    .about = Lock or unlock your token box, or get the spare key
command-cancel = cancel
    .about = Cancel a train that has not left
command-token = token
    .about = Find which token a train gets at a control number

## Arguments

phylax-param-station = station
    .ask = Which station?
phylax-param-what = what
    .ask = What do you hand to the train?
phylax-param-token = token
    .ask = Which token?
phylax-param-late = late
    .ask = Is the entry late?
phylax-param-cells = cells
    .ask = What do you write?
phylax-param-move = action
    .ask = What do you do with the box?
phylax-param-km = km
    .ask = To which kilometre?
phylax-param-back = back
    .ask = When is the banker back?
phylax-param-follows = follows
    .also = following, behind
    .ask = Which train does it follow?
phylax-param-crosses = crosses
    .also = crossing, meets
    .ask = Which train does it cross at the halt?
phylax-param-overtakes = overtakes
    .ask = Which train does it overtake at the halt?
phylax-what-authority = authority
    .also = token, plate, written authority
phylax-what-warning = warning
    .also = written warning
phylax-move-lock = lock
phylax-move-unlock = unlock
    .also = open
phylax-move-spare-key = spare key
    .also = spare, key
phylax-kind-work = work
    .also = work train
phylax-kind-branch = branch
phylax-kind-banker = banker
phylax-kind-through-banker = through banker
    .also = banker through
phylax-fault-lost-token = lost token
phylax-fault-damaged-token = damaged token
phylax-fault-stall = stall
phylax-fault-divide = divide
phylax-fault-broken-box = broken box
phylax-fault-lost-key = lost key
phylax-fault-call-out = call out
phylax-fault-wrong-control = wrong control
phylax-fault-wrong-token = wrong token
phylax-fault-repair = repair
phylax-format-csv = CSV
phylax-format-print = print
    .also = html

## Things

phylax-token = token { $tokens }
phylax-tokens = tokens { $tokens }
phylax-plate = the exchange plate
phylax-written-authority = a written authority
phylax-branch = branch
phylax-colour-yellow = yellow
phylax-colour-red = red
phylax-colour-green = green
phylax-colour-blue = blue
phylax-colour-white = white
phylax-colour-black = black
phylax-reason-numbers = the control numbers differ
phylax-reason-occupied = the section is not free
phylax-reason-station = no free line in the station
phylax-reason-telegram = the telegram is wrong
phylax-cause-5-1 = a token is lost or damaged
phylax-cause-5-2 = a work train crosses another at the halt and comes back
phylax-cause-5-3 = a train crosses more than one other at the halt
phylax-cause-5-4 = a train is overtaken at the halt
phylax-cause-5-5 = a work train runs to or from the branch
phylax-cause-5-6 = a train stands in the section and needs an assisting engine
phylax-cause-5-7 = the box has run out of tokens
phylax-cause-7 = part of a train is left in the section
phylax-cause-8 = a token box is out of order

## Which token?

phylax-trains-odd = An odd train
phylax-trains-even = An even train
phylax-token-answer = { $trains } from { $station } at control number { $control } gets token { $token }. The box then shows { $leaves }.
phylax-token-none = { $trains } gets no token at control number { $control }: the box at { $station } is empty.
phylax-token-rule = Each odd train raises the number by one, and each even train lowers it.
phylax-control-of-no-section = No box shows { $control }.
    .next = The control numbers are: { $ranges }.

## A faulty section file

phylax-file-two-stations = the two stations share an id, a name or an alias
phylax-file-halt-with-type-b = a section with a halt has type B boxes, and one without has type A
phylax-file-halt-within-section = the halt must lie between the two stations
phylax-file-painted-control = the starting control number must be one that the boxes can show
phylax-file-tokens-apart = the tokens' numbers must differ from the control numbers

## The proof

phylax-proof-method = Each operator's every action is tried in every order. Time is left out, so any train may move at any moment. The first study counts tokens and lets breaches through; the others run two or three trains and allow no breach. A run stops when a train has been worked and the section is free, since that is a start again; with a cancellation, a fault or a case of §5 it goes on to the last train. The first two studies start from every control number, the next four from four, and the rest from one.
phylax-proof-study = { $study }: { $states } states
phylax-proof-holds = Holds: { $property }.
phylax-proof-fails = Fails: { $property }. Steps in the shortest counter-example: { $steps }.
phylax-proof-step = { $number }. { $step }
phylax-proof-action = { $station }: { $command }
phylax-proof-start = Every token is home, and the boxes show: { $shown }.
phylax-proof-conserved = no token or plate appears or vanishes
phylax-proof-numbers = the control numbers are equal exactly when every token and plate is home
phylax-proof-opposing = without a breach, no two trains meet: none holds the section against another, except to cross at the halt or to fetch it
phylax-proof-passing = without a breach, no train arrives before the one that it follows
phylax-proof-order = without a breach, the tokens stay in order
phylax-study-locks = The boxes alone
phylax-study-opposing = Two opposing trains
phylax-study-suspension = Written authorities and back
phylax-study-banker = A banker that returns
phylax-study-through-banker = A banker all the way
phylax-study-work = A work train
phylax-study-following = A following move
phylax-study-crossing = A crossing at the halt
phylax-study-cancellation = A cancellation
phylax-study-lost-token = A lost token
phylax-study-stall = A stalled train
phylax-study-divide = A divided train
phylax-study-branch = A work train on a branch
phylax-study-work-crossing = A work train that crosses another
phylax-study-double-crossing = A train that crosses two others
phylax-study-overtaking = An overtaking at the halt
