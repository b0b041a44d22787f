### The pictures, books, answers and proof of an interlocked station.

## Panel

station-panel-title = { $station }, { $time }
station-panel-cabin = Cabin { $cabin }
station-panel-occupied = occupied
station-panel-clear = clear
station-panel-stop = stop
station-panel-closed = closed
station-panel-open = open
station-panel-key-locked = locked
station-panel-key-commanded = commanded
station-panel-key-reversed = lever reversed
station-panel-hand-points = Hand points
station-layout-reconstructed = The track layout is reconstructed.

## Locking table and answers

station-table-title = { $station }: locking table
station-table-entry = From { $place }, signal { $signal }
station-table-exit = To { $place }, signal { $signal }
station-table-row = { $line }: { $crank } { $throw }; reversed: { $levers }{ $mark }
station-table-key = R: locked reversed. +: locked normal.
station-table-printed = * Levers as printed; the rest is reconstructed.
station-none = none
station-answer-route = { $station }: { $route }.
station-answer-handles = Cabin { $cabin }, crank { $crank } { $throw }, signal { $signal }.
station-answer-barrier = Close barrier { $barrier } first.
station-answer-reversed = Levers to reverse: { $levers }.
station-answer-lever = { $lever } (points { $points })
station-answer-normal = Levers locked normal, by the track layout: { $levers }.
station-answer-hand-points = Hand points { $points } must lie normal.
station-answer-derived = This lever set and crank are reconstructed.
station-answer-crank-derived = The crank is reconstructed.
station-answer-together = Yes, at { $station } these can stand together: { $routes }.
station-answer-apart = No, at { $station } these cannot stand together: { $routes }.
station-answer-pair = Refused: { $route }. { $cause }
station-answer-mixed = The rule for entries together with exits is reconstructed.
station-routes-unread = Name one to four routes, each with its direction and line. At { $station } the directions are { $places }.
    .next = For example: { $example }
station-station-unknown = No interlocked station is called { $name }.
    .next = Choose from: { $known }.
station-signal-unknown = Name a signal by its letter or its kind. { $station } has { $signals }.
    .next = Or see every kind: { $all }
station-aspect-entry = { $station }, signal { $signal }: entry from { $place }.
station-aspect-exit = { $station }, signal { $signal }: exit to { $place }.
station-aspect-now-clear = It shows clear now.
station-aspect-now-stop = It shows stop now.
station-aspect-distant = Entry disc (distant signal), round
    .day = By day: stop is the disc facing the train; clear is the disc lying flat.
    .night = At night: stop is red to the train and white to the station; clear is green both ways.
station-aspect-home = Entry semaphore
    .day = By day: stop is the arm level; clear is the arm raised.
    .night = At night: stop is red to the train and a 5 cm white spot to the station; clear is green to the train and a 5 cm green spot to the station.
station-aspect-starter = Exit semaphore
    .day = By day: stop is the arm level; clear is the arm raised.
    .night = At night: stop is red and clear is green, towards the station. It shows nothing to the open line.
station-aspect-shunting = Shunting disc, square
    .day = By day: it faces the engine to forbid shunting, and lies flat to allow it.
    .night = At night: blue both ways forbids shunting; white both ways allows it.

## Books

station-movements-title = { $station }: movement book
station-movements-note = The form of this book is reconstructed.
station-defects-title = { $station }: the cabins' defect books
station-report-title = { $station }: 15-day report on the apparatus
station-report-sound = The block and both cabins' apparatus are in working order.
station-report-count = Entries in the defect books: { $count }.
station-report-copies = In two copies, for the Traffic Inspectorate and the Maintenance Division.
station-report-signed = To be signed by the stationmaster and the assistant engineer.
station-book-empty = Nothing is written yet.
station-book-earlier = Earlier rows, in the files: { $count }.
station-column-1 = Train
station-column-2 = From
station-column-3 = Line
station-column-4 = Arrived
station-column-5 = Left
station-column-6 = To
station-column-7 = Remarks
station-column-time = Time
station-column-post = Post
station-column-defect = Defect
station-column-by = Entered by
station-column-reported = Reported
station-column-repaired = Repaired
station-struck-out = { $value } (struck out: { $old })
station-remark-accident = accident
station-remark-late = { $minutes } min late
station-remark-handover = { $time }: { $post } handed over by { $from }, taken over by { $to }

## Proof

station-proof-count = { $station }: { $routes } routes; states explored: { $routeStates } for single routes and { $pairStates } for { $pairs } pairs of tracks.
station-proof-reduction = Reduction: each route is explored with every position of its levers and of the hand points, and each two directions on each two lines with every handle of their entries and exits. Another route only adds locks, so it is left at rest. A train is taken to pass each signal that clears.
station-proof-holds = Holds: { $property }.
station-proof-fails = Fails: { $property }. The shortest way there:
station-proof-step = { $number }. { $post }: { $command }
station-proof-too-large = Not proved: the station has more than { $limit } states. Put fewer points on each route.
station-property-conflict = no conflicting routes stand together
station-property-points = no signal is clear over wrong or unlocked points
station-property-occupied = no entry signal clears onto an occupied line
station-property-once = a signal clears only once for each command
station-property-held = a route stays locked until the block releases it
