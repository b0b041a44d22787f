### Timetables in CSV and .xlsx.

timetable-start = The drill starts at { $start }.
timetable-span = Its last train is due at { $last }.
timetable-next-day = Trains after midnight, on the next day: { $trains }. To set the days yourself, add a date column or write 00:10 of the next day as 24:10.
timetable-renamed = “{ $wanted }” already means something when starting a drill, so this one is called “{ $name }”.
timetable-reserved-id = “{ $name }” already means something when starting a drill. Choose another id.
timetable-names = Places as I read them: { $names }.
timetable-name-as = { $typed } → { $place }
timetable-skipped-rows = Rows with no train, which I passed over: { $rows }.
timetable-which-column = what is in the column “{ $column }”? It holds “{ $typed }”, so leaving it out could change a train. Head it with one of these words, or delete it: { $headings }.
timetable-bad-place = “{ $typed }” in the column “{ $column }” is not a place here. Write the one that the train comes from or goes towards: { $places }.
timetable-bad-route = “{ $typed }” in the column “{ $column }” is not a route. Write its two ends with a dash between them.
timetable-bad-stop = “{ $typed }” in the column “{ $column }” is not the length of a stop. Write it in minutes.
timetable-bad-date = “{ $typed }” in the column “{ $column }” is not a date. Write it as 31.12.2026.
timetable-too-many = The file has { $count } trains, and the limit is { $limit }. Split it into shifts.
timetable-too-long = this train runs more than { $hours } hours after the first. Check its date, or send each day in its own file.

## Words in a file. Case, diacritics and full stops do not matter, and every language's words are taken.

timetable-heading-fillers = no, nr, number, time, booked, scheduled, planned, station, at, of, hh, mm
timetable-heading-train = train, train id, service, headcode
timetable-heading-number = no, number, #
timetable-heading-from = from, origin, orig, coming from, from direction, departure station, start station, arrives from
timetable-heading-to = to, destination, dest, going to, to direction, arrival station, end station, terminus, departs to
timetable-heading-on = line, track, platform, plat, arrival line, departure line
timetable-heading-arrives = arrives, arrival, arrive, arr, in
timetable-heading-departs = departs, departure, depart, dep, out
timetable-heading-kind = kind, type, rank, category, train type
timetable-heading-route = route
timetable-heading-stop = stop, stops, dwell
timetable-heading-date = date, day
timetable-heading-other = notes, note, remarks, comments, operator, days, runs, duration, delay, class, km, distance, length, weight, coaches, wagons, engine, row
timetable-ranks = ic, ec, en, ice, exp
timetable-here = here, starts here, ends here, starts, ends, terminates
timetable-no-stop = pass, passes, through, non-stop
timetable-total = total, totals, sum
