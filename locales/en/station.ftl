### What happens at an interlocked station, and why.

station-route-entry = entry from { $place } on line { $line }
station-route-exit = exit to { $place } from line { $line }
station-throw-up = up (left)
station-throw-down = down (right)

## Handles

station-commanded = Commanded: { $route }. The bell rings in cabin { $cabin }: crank { $crank } { $throw }.
station-commanded-idle = No train is waiting for this route.
station-released = Released: { $route }.
station-crank-turned = Crank { $crank } locks the { $route }.
station-crank-restored = Crank { $crank } is back to normal.
station-signal-cleared = Signal { $signal } is clear.
station-signal-dead = The lever goes over, but signal { $signal } stays at stop: its wire is broken.
station-signal-replaced = Signal { $signal } is at stop, with its lever back.
station-signal-frees-line = Signal { $signal } is at stop, and the block shows line { $line } as free.
station-lever-is-reversed = Cabin { $cabin }: lever { $lever } reversed (points { $points }).
station-lever-is-normal = Cabin { $cabin }: lever { $lever } normal (points { $points }).
station-shoe-reversed = The derail shoe moves with it, and opens the dead-end siding.
station-shoe-normal = The derail shoe moves with it, and guards the running line again.
station-hand-points-reversed = Hand points { $points } lie reversed.
station-hand-points-normal = Hand points { $points } lie normal.
station-barrier-closed = Barrier { $barrier } is closed.
station-barrier-opened = Barrier { $barrier } is open.
station-unchanged = { $part } stands so already; nothing changes.

## Trains

station-booking-stops = Train { $train }: from { $from } { $arrives }, to { $to } { $departs }
station-booking-passes = Train { $train }: from { $from } through to { $to } { $arrives }
station-booking-starts = Train { $train }: starts from line { $line } to { $to } { $departs }
station-booking-ends = Train { $train }: from { $from } { $arrives }, ends here
station-booking-line = { $booking }, booked on line { $line }
station-delayed = Running late. { $booking }
station-entry-window-due = Train { $train } from { $place } arrives at { $time }.
station-entry-window-open = The entry window is open
station-exit-window-due = Train { $train } to { $place } leaves at { $time }.
station-exit-window-open = The exit window is open
station-entry-warning = Train { $train } from { $place }, due at { $time }, is about to be held: signal { $signal } is at stop.
station-exit-warning = Train { $train } to { $place }, due out at { $time }, is about to be held: signal { $signal } is at stop.
station-held = Train { $train } is held at signal { $signal }.
station-passed-entry = Train { $train } passes signal { $signal }, which drops behind it, and runs in to line { $line }.
station-passed-exit = Train { $train } leaves line { $line } towards { $place }, past signal { $signal }.
station-berthed = Train { $train } is in on line { $line }, clear of the points.
station-train-cleared = Train { $train } has cleared the last points.
station-train-stabled = The stock of train { $train } has been taken over by the yard.
station-train-drawn-out = Train { $train } stands beyond the last points, ready to be pushed back.
station-push-started = The points lie right: train { $train } is pushed slowly back onto line { $line }.
station-train-derailed = Train { $train } is derailed on points { $points }!
station-trains-collided = Collision between trains { $trains }!
station-engine-struck = Train { $trains } has run into the shunting engine!
station-wreck-cleared = The breakdown gang has cleared train { $train } away.

## Shunting and defects

station-wagons-waiting = Wagons wait to be shunted on line { $line }, at the { $place } end.
station-shunt-ordered = Shunting is ordered on line { $line }, at the { $place } end. The engine moves once the points lie right.
station-setback-ordered = Train { $train } is to draw out towards { $place } on an exit command, then be pushed back onto line { $line }.
station-shunt-started = The shunting engine is on the points until { $until }.
station-shunt-derailed = The shunting engine is derailed, and blocks the points until { $until }!
station-shunt-finished = The shunting is over, and the points are clear.
station-defect-trailed = points { $part } trailed
station-defect-stiff = the lever of points { $part } is stiff
station-defect-wire = the wire of signal { $part } is broken
station-defect-forced = barrier { $part } forced open
station-defect-forgotten = the lever of signal { $part } left reversed
station-defect-overrun = signal { $part } passed at stop
station-struck-trailed-henning = The brass cylinder on lever { $lever } has sheared: points { $part } were trailed.
station-struck-trailed-judel = The red vane on lever { $lever } has moved: points { $part } were trailed.
station-struck-stiff = Lever { $lever } will not go to the end of its travel: points { $part } are stiff.
station-struck-wire = The wire of signal { $part } has broken. The signal goes to stop by itself, and stays there.
station-struck-forced = The barrier bell rings: someone has forced barrier { $part } open.
station-struck-forgotten = The block's indicator still shows the lever of signal { $part } reversed.
station-struck-overrun = A light engine has passed signal { $part } at stop.
station-done-record = Entered in the cabin's defect book: { $defect }.
station-done-report = Reported by telegraph: { $defect }.
station-done-phone = The impiegat phones the cabin: { $defect }.
station-done-repair = This defect is put right: { $defect }.
station-done-repair-henning = A new cylinder is in: points { $part } may be used again.
station-done-repair-judel = The vane is reset with the special key: points { $part } may be used again.
station-cell-written = Movement book, train { $train }. { $heading }: { $value }.
station-post-relieved = The handover is signed in the movement book.

## The reason for each step

station-why-entry = Train { $train } from { $place } arrives at { $time }, so its entry window is open.
station-why-exit = Train { $train } leaves for { $place } at { $time }, and nothing has to go before it.
station-why-draw-out = To change lines, train { $train } first draws out towards { $place }, as if it were leaving.
station-why-free-line = Line { $line } is empty, but the block frees it only when an exit signal has been cleared and put back.
station-why-hand-points = The block gives no command for line { $line } until hand points { $points } lie normal.
station-why-release-entry = The whole train is in, so its points may be freed.
station-why-release-exit = The whole train is past the last points, so they may be freed.
station-why-release-unused = No train can use this command, and it holds the direction.
station-why-barrier-close = The road is shut at { $barrier } before a signal lets a train over it.
station-why-barrier-open = No train needs the crossing, so { $barrier } opens for the road.
station-why-lever = Points { $points } must lie right for the { $route }.
station-why-lever-derived = Points { $points } must lie right for the { $route } (reconstructed lever set).
station-why-lever-shunt = The shunter asks for points { $points }, for line { $line }, and waits until they lie right.
station-why-lever-back = Nothing needs points { $points } reversed, so their lever goes back.
station-why-crank = The points lie right. The crank locks them for the { $route }, and frees the signal lever.
station-why-crank-back = The route is released. Putting the crank back frees the point levers.
station-why-signal = The { $route } is set and locked, so its signal may clear.
station-why-signal-back = The train has passed signal { $signal }, so its lever goes back at once.
station-why-signal-unused = No train is coming up to signal { $signal }, so it goes back to stop.
station-why-record = Every irregularity goes into the cabin's defect book: { $defect }.
station-why-repair = The lever is of no use until this is put right: { $defect }.
station-why-report = This must be reported by telegraph: { $defect }.
station-why-phone = The impiegat watches the signal levers, and tells the cabin by telephone: { $defect }.
station-why-setback = Train { $other } has no line but the one on which train { $train } stands.
station-why-setback-stranded = No route leads from the line of train { $train } towards its destination.
station-why-shunt = Wagons wait on line { $line }, and no train needs the points for the next minutes.
station-why-write = The movement book is behind for train { $train }: { $heading }.

## How things stand

station-no-trains = No trains.
station-more-trains = Later trains: { $count }.
station-is-held = { $booking }. Held at the entry signal.
station-is-entering = { $booking }. Running in to line { $line }.
station-is-standing = { $booking }. Stands on line { $line }.
station-is-leaving = { $booking }. Leaving line { $line }.
station-is-drawn-out = { $booking }. Stands beyond the points.
station-is-pushing = { $booking }. Being pushed onto line { $line }.
station-is-wrecked = { $booking }. Wrecked.
station-no-routes = No route is set, and every signal is at stop.
station-stage-commanded = Commanded, not yet locked: { $route }.
station-stage-locked = Locked, signal { $signal } at stop: { $route }.
station-stage-clear = Locked, signal { $signal } clear: { $route }.
station-stage-dropped = Signal { $signal } at stop with its lever still reversed: { $route }.
station-stage-released = Released, crank not yet back: { $route }.
station-lines-barred = Lines shown as occupied: { $list }.
station-levers-reversed = Levers reversed in cabin { $cabin }: { $list }.
station-barriers-closed = Barriers closed: { $list }.
station-open-defects = Open defects: { $list }.
