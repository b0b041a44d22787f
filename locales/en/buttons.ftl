## Moving the clock on to one's next step

command-next = next
    .about = Move the clock on until you have something to do
next-yours = The clock stays at { $time }: you have something to do first. To let time pass anyway, use { $command }.
next-theirs = The clock stays at { $time }: { $person } has something to do first. To let time pass anyway, use { $command }.

## Keys. Five fit in a row only if none has more than eight characters.

key-entry = { $place }→{ $line }
key-exit = { $line }→{ $place }
key-release = Release { $place }
key-lever-reverse = { $lever } rev.
key-lever-normal = { $lever } norm.
key-barrier-close = { $barrier } shut
key-barrier-open = { $barrier } open
key-signal-clear = { $signal } clear
key-signal-stop = { $signal } stop
key-crank-up = { $crank } up
key-crank-down = { $crank } down
key-crank-normal = { $crank } norm
key-semaphore-clear = 🟢 { $signal }
key-semaphore-stop = 🔴 { $signal }
key-write = Write { $train }
key-ask = Ask { $train }
key-grant = Grant { $train }
key-refuse = Refuse { $train }
key-give = Give { $train }
key-warning = Warn { $train }
key-crossing = Move crossing { $train }
key-by-pedal = Release { $train }: pedal
key-by-key = Release { $train }: key
key-left = { $train } left
key-arrived = { $train } here
key-box-lock = Lock
key-box-unlock = Unlock
key-box-spare-key = Spare key
key-legend-routes = Buttons: a place before the arrow is an entry onto that line; a place after it is an exit.
key-legend-cabin = Each button moves a handle to the position that it names. A number is a point lever: “rev.” reverses it, “norm.” puts it back.
key-legend-semaphores = Buttons: 🟢 clears that semaphore, 🔴 puts it to stop.
key-legend-yard = A button such as 5→G2 rolls wagon 5 onto track G2.
key-which = Choose a command.
key-blanks = Choose: { $first } · { $second }
key-blank = Choose: { $first }
key-slot-train = train
key-slot-token = token
key-slot-time = time
key-slot-serial = telegram's number
key-slot-control = control number
key-slot-km = kilometre

## Other buttons, and starting a drill

button-do-hint = ▶ Do it
button-course-back = ‹ { $first }–{ $last }
button-course-on = { $first }–{ $last } ›
course-page = Page { $page } of { $pages }. Another page: { $command }
start-replaced = The drill that was under way here is now ended ({ $railway }: { $title }).
