### Answering everyday sentences and questions. The words that are understood are in sentences/.

sentence-taken = ▸ { $command }
sentence-offer = Did you mean { $commands }? Nothing is done until you say yes.
sentence-yes = Yes
    .also = yeah, yep, yup, ok, sure, y, do it, send it, that's right, exactly
sentence-no = No
    .also = nope, nah, never mind, forget it, don't
sentence-dropped = All right, nothing was done.
sentence-denied = Understood: I am leaving it as it is.
sentence-unsure = I did not take that as an order, so nothing was done. If you want it done, say so in a few words.
sentence-unread = I did not understand “{ $typed }”, so nothing was done. Say it another way, press a button, or ask “what now?”. { $help } lists the commands.
start-nearest = The nearest name is { $name }. Starting it would end the drill under way.
sentence-no-drill = No drill is under way here. Start one to give orders, or ask me about any rule.
sentence-idle = I am listening. Give an order in your own words, or ask “what now?”.
sentence-other-token = Token { $token } is not on your desk.
sentence-stopped = Not carried out: { $commands }
sentence-form =
    Not sent: a telegram goes only in its prescribed Estonian form. With your values it reads:
    { $form }
sentence-form-send = Shall I send it so?
sentence-form-lacks = Still missing: { $lacks }. What shall I put?
sentence-form-fill = Fill in the blanks and send it whole.
sentence-form-exam = In an exam, type or say the form yourself.
telegram-means-departure = It means: train { $v1 } left for { $v2 } with token { $v3 } at { $v4 }.
telegram-means-arrival = It means: train { $v1 } is here with token { $v2 }, at { $v3 }.
telegram-means-written-departure = It means: train { $v1 } left for { $v2 } on written authority at { $v3 }.
telegram-means-written-arrival = It means: train { $v1 } is here on written authority, at { $v2 }.
telegram-means-hand-on = It means: at { $v1 }, let me send train { $v2 } with the token from train { $v3 }.
telegram-means-suspend = It means: I suspend token working; these are my last trains out and in and my control number; trains run on written authority.
telegram-means-suspend-reply = It means: these are my last trains in and out and my control number; we run trains on written authority.
telegram-means-resume = It means: these were the last trains in and out on written authority; start sending trains with tokens.
telegram-means-resume-reply = It means: these were the last trains out and in on written authority; we run trains with tokens.
telegram-means-divided = It means: part of train { $v1 } was left at km { $v2 } and its front came in at { $v3 }; tokens are suspended, and an engine fetches the rest on written authority.

## Questions about the drill

answer-param-about = about
    .ask = About what?
answer-about-time = time
answer-about-score = score
answer-about-lines = lines
answer-about-trains = trains
answer-time = It is { $time } on the drill's clock.
answer-no-trains = No train is due or under way.
answer-no-train = This drill has no train { $train }.
answer-train-seen = Train { $train } was last at { $place }, at { $time }.
answer-train-due = Train { $train } is still to come, at about { $time }.
answer-free-lines = Free lines: { $lines }.
answer-no-free-line = No line is free.
answer-no-score = You have no score yet: you have not worked a post in this drill.
answer-score = Your score so far is { $score } of 100, and { $mark } passes. Breaches: { $breaches }.

## Why, and may I

command-why = why
    .about = Explain your last refusal, or try a command without doing it
why-param-command = command
    .ask = Which command shall I try?
button-why = Why?
why-nothing = I have no refusal of yours to explain. Ask “may I…?” to try a step safely, or use { $hint }.
why-refused = { $holds } That is what stood against { $command }
why-steps = What frees it:
why-step = { $post }: { $command }
why-wait = Wait until { $time }.
why-free-now = That has changed: it is allowed now.
why-yes = Yes, you may. Nothing is done yet: { $command }
why-yes-if-right = Yes, if you choose the rest rightly. Nothing is done yet: { $command } …
why-no = No. { $holds }
why-incomplete = I cannot tell without the rest of the command: { $command } …
