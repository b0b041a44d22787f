### The words of the commands at an interlocked station.

command-points = points
    .about = Throw hand points
command-shunt = shunt
    .about = Order a shunting move
command-setback = setback
    .about = Have a standing train set back onto another line
command-defect = defect
    .about = Record, repair or report a defect, or phone the cabin
command-route = route
    .also = routes
    .about = See a route's levers, or whether routes can stand together
command-locking = locking
    .about = Draw a station's locking table
command-aspect = aspect
    .also = lights
    .about = See what a signal shows by day and at night

post-impiegat = impiegat
    .also = duty officer, dispatcher
post-acar1 = cabin I pointsman
    .also = acar I, pointsman 1, pointsman I, cabin 1, cabin I
post-acar2 = cabin II pointsman
    .also = acar II, pointsman 2, pointsman II, cabin 2, cabin II

## Arguments

station-param-barrier = barrier
    .ask = Which barrier?
station-param-lever = lever
    .ask = Which lever?
station-param-crank = crank
    .ask = Which crank?
station-param-points = points
    .ask = Which points?
station-param-position = position
    .ask = Which way?
station-param-cabin = cabin
    .ask = In which cabin?
station-param-duty = action
    .ask = What will you do about it?
station-param-part = part
    .also = points, signal, barrier
    .ask = Which points, signal or barrier?
station-param-cells = cells
    .ask = What goes in the book? Column 3 is the line, 4 the arrival and 5 the departure.
station-param-book = book
    .ask = Which book?
station-param-routes = routes
    .ask = Which routes? For example: entry București 2, exit Târgoviște 4
station-param-station = station
    .ask = Which station?

station-barrier-close = close
    .also = closed, shut, lower
station-barrier-open = open
    .also = raise
station-lever-reverse = reverse
    .also = reversed, pull
station-lever-normal = normal
    .also = back
station-crank-up = up
    .also = left
station-crank-down = down
    .also = right
station-crank-normal = normal
    .also = back
station-duty-record = record
station-duty-repair = repair
station-duty-report = report
station-duty-phone = phone
station-fault-trailed = trailed
station-fault-stiff = stiff
station-fault-wire = wire
station-fault-forced = forced
station-fault-forgotten = forgotten
station-fault-overrun = overrun
station-fault-hand = hand
station-fault-wagons = wagons
station-book-movements = movements
station-book-defects = defects
station-book-report = report

## Words that a question about routes or signals may hold

station-words-entry = entries, in, from
station-words-exit = exits, out, to, towards
station-words-distant = distant, disc, entry disc
station-words-home = home, entry semaphore
station-words-starter = starter, exit, semaphore
station-words-shunting = shunting, shunting disc, square
