### Starting and running a drill: posts, the clock, hints, undo and linked rooms.

## Arguments

drill-param-name = name
    .ask = Which drill?
drill-param-mode = mode
    .ask = Guided, or an exam?
drill-mode-guided = guided
drill-mode-exam = exam
drill-param-manual = manual
    .ask = Should the clock move only when told?
drill-param-start = start
    .ask = At what time does the drill start?
drill-param-book = book
    .ask = Who writes the register?
drill-book-auto = auto
drill-book-self = self
drill-param-seed = seed
    .ask = Any number, for a fresh timetable
drill-param-times = times
    .also = x
    .ask = How many times faster than real time?

## The course

course-heading = The course: { $passed } of { $total } passed.
course-untried = { $number }. { $title }
course-tried = { $number }. { $title } · best { $score }
course-passed = { $number }. { $title } ✓ { $score }
course-next = Next: { $title }. Start it with { $command }
course-complete = You have passed every drill. For a fresh timetable, try { $command }
course-free = Free practice: { $names }. For example: { $command }
course-uploads = This room's own: { $names }

## Starting

start-heading = { $railway }: { $title }
start-free = free practice
start-seeded = timetable { $seed }
start-guided = Guided: a mistake is stopped and explained, and { $hint } gives the next step.
start-exam = Exam: a breach is carried out, with all that follows from it. Each { $hint } costs points.
start-manual = It is { $time }. The clock moves only by { $next }, { $wait } or { $skip }.
start-running = It is { $time }, and the clock is running. { $next }, { $wait } or { $skip } moves it on.
start-your-posts = Your post: { $posts }. Pass mark: { $mark }.
start-choose-post = Take a post; the computer plays the others: { $posts }
start-demo = A demonstration: the computer works every post and says why.
start-unknown = There is no drill “{ $name }”. { $command } lists them.
start-fixed-by-drill = This drill's timetable depends on its own start time and control number. Leave them out, or set them in free practice: { $command }
start-room-busy = A drill is under way in this room, started by { $instructor }.
start-join-or-ask = Join it with { $post }, ask for { $end }, or start yours in a thread or a direct message.

## Who may do what

drill-done = Done.
drill-instructor-only = Only the instructor or a chat admin can do that.
drill-ask-instructor = Ask { $instructor }, who started the drill.
drill-no-post = You hold no post in this drill.
drill-take-post = Take one with { $command }.
drill-has-ended = This drill has ended.
drill-after-end = See how it went with { $debrief }, or start another with { $drill }.
drill-verb-not-here = { $command } is not used in this drill ({ $railway }).
drill-see-help = { $command } lists the commands that are.
drill-demo-has-no-posts = In a demonstration the computer works every post.
drill-try-yourself = Work it yourself with { $command }
drill-unknown-post = There is no post “{ $post }” here.
drill-choose-post = Choose from: { $posts }
drill-post-held = That post ({ $post }) is held by { $holder }.
drill-get-held-post = Ask them for a { $handover }, or ask the instructor to free it with { $assign }
drill-post-not-yours = That post ({ $post }) is not yours.
drill-your-posts = You hold: { $posts }.
drill-post-already-free = The computer already works that post ({ $post }).
assign-unknown = I cannot tell who “{ $name }” is. Mention them, or have them send { $command }

## The clock

wait-how-long = Give either the minutes to wait or the time to wait until, such as 5 or 10:21.
drill-wait-example = Give a later time, or some minutes: { $command }
drill-wait-past = It is { $now }, so { $until } has passed.
drill-wait-too-long = One wait is at most { $hours } hours.
drill-nothing-due = Nothing will happen by waiting.
drill-try-hint = { $command } tells what is needed.
drill-clock-is-manual = This drill's clock does not run by itself.
drill-move-manual-clock = Move it with { $wait } or { $skip }.

## What happened

news-time = It is { $time }.
news-clock-asked = The clock is paused at { $time }. { $command } starts it again.
news-clock-idle = Nobody has given a command for { $minutes } minutes, so the clock is paused at { $time }. Your next step, or { $command }, starts it again.
news-clock-outage = I was offline for a while, so the clock is paused at { $time } and nothing is lost. Your next step, or { $command }, starts it again.
news-clock-resumed = The clock runs again from { $time }.
news-clock-speed = The clock now runs at ×{ $speed }.
news-post-taken = { $person } takes the post: { $post }.
news-post-freed = The computer takes the post: { $post }.
news-breach = Breach by { $person } ({ $post }):
news-undone = The last step is taken back. It is { $time }.
news-omitted = … steps left out here, and kept for the replay: { $count } …
news-room-linked = The drill now has one more room.
news-room-unlinked = A room has left the shared drill.
demo-step =
    ▸ { $post }: { $command }
    { $why }
move-yours = ▸ Your move ({ $post }).
move-theirs = ▸ Next to act: { $person } ({ $post }).
move-elsewhere = ▸ The next move is the other room's.
move-wait = ▸ Nothing to do yet. { $command } goes on until there is.
move-demo = ▸ { $command } shows the next steps.
move-add-train = ▸ No train is due. Add one with { $command }.

## Status, hints and undo

status-heading = { $railway } · { $time } · { $mode } · { $clock }
status-clock-manual = manual clock
status-clock-paused = clock paused
status-clock-running = clock ×{ $speed }
status-clock-ended = ended
status-handover = Handover waiting: { $from } → { $to }
hint-step = Hint ({ $post }): { $why }
hint-command = Do: { $command }
hint-command-unfinished = Do: { $command } …
hint-others = Nothing for you just now. The next step is for { $person } ({ $post }).
hint-wait = The right thing now is to wait. { $command } goes on to your next step.
hint-end = Nothing more can be done in this drill. Finish it with { $command }.
hint-add-train = No train is due. Add one, for example: { $command }
hint-costs = In an exam, each hint costs { $points } points.
undo-in-exam = In an exam, what is done stays done.
undo-nothing = There is no step to take back.
undo-past-handover = A handover has been signed since the last step, and a signature is not undone.
undo-carry-on = Go on from here; { $command } shows how things stand.
undo-not-yours = The last step was taken by { $person }.
undo-ask-them = Ask them, or the instructor, to take it back.

## Linked rooms

link-param-code = code
    .ask = What is the join code?
link-code =
    In the other room, on either platform, send:
    { $command }
    The code works once, within { $minutes } minutes.
link-bad-code = That code is wrong, used, or more than { $minutes } minutes old. Ask the instructor for a new one ({ $command }).
link-same-room = This room is already in that drill. Send the code in the other room.
link-joined = This room has joined the drill: { $railway }. Take a post with { $command }.
link-too-many-rooms = A drill spans at most { $limit } rooms.
link-make-room = One of them must first leave with { $command }.
link-home-room = The drill was started in this room, so the room cannot leave it.
link-end-instead = End it with { $command }.
link-room-is-guest = This room is taking part in another room's drill.
link-leave-first = Leave it first with { $command }.
