### An instructor's own drills, timetables and stations.

upload-param-railway = station
    .ask = For a timetable: which station or section?
upload-attach-one = Attach one file of at most { $kilobytes } KB to the command: a drill or a station as YAML, or a timetable as CSV or .xlsx.
upload-too-big = The file is over the limit of { $kilobytes } KB. Make it smaller and send it again.
upload-not-fetched = I could not fetch the file. Send it again.
upload-busy = Other files are being checked. Send yours again in a minute.
upload-too-hard = The file could not be checked within { $seconds } seconds and the memory allowed, so it was not kept. Use fewer lines, levers or trains.
upload-kept = “{ $name }” is checked and kept for this room. Start it with { $command }
upload-not-kept = The file was not kept. Mend this, and send it again:
upload-drill-checked = The computer worked it to the end. Trains: { $trains }.
upload-name-taken = “{ $name }” is the name of one of Semafor's own drills. Change the id in the file.
upload-room-full = A room keeps at most { $perRoom } files. Reuse one of these names to replace it: { $names }
upload-unsafe = Its apparatus is not safe.
upload-unworkable = The computer could not work it to the end. Give the trains more time or other lines. At { $time } things stood like this:

## Faults in a file

upload-at-line = Line { $line }: { $cause }
upload-empty = The file is empty.
upload-not-text = This is not a text file. Save it as YAML or CSV.
upload-not-fields = A YAML file is made of fields such as “id: my-drill”. A timetable's file name must end in .csv or .xlsx.
upload-yaml-tab-as-indent = indent with spaces, not tabs.
upload-yaml-duplicate-key = this field is given twice. Keep one.
upload-yaml-bad-indent = the indentation is uneven. Line it up with its neighbours.
upload-yaml-missing-char = a quote, bracket, comma, dash or space is missing here.
upload-yaml-block-as-implicit-key = check the indentation, and put a text that has a colon in quotes.
upload-yaml-other = this is not valid YAML ({ $detail }).
upload-yaml-two-documents = a second document starts here. Upload one at a time.
upload-yaml-aliases = An alias (*name) is undefined or repeats too much. Write the values out.
upload-unknown-field = there is no field “{ $field }”. Check its spelling, or remove it.
upload-missing-field = the field “{ $field }” is missing or empty. Add it.
upload-wrong-type = “{ $field }” must be { $expected }.
upload-type-text = text, in quotes if need be
upload-type-number = a number without quotes, and whole where it counts something
upload-type-list = a list
upload-type-fields = a group of fields
upload-type-other = a value of another kind
upload-too-many = “{ $field }” is too large or too long. The limit is { $limit }.
upload-too-few = “{ $field }” is too small or too short. The least is { $limit }.
upload-among = “{ $field }” must be one of: { $values }.
upload-pattern = “{ $field }” must match { $pattern }. An id has small letters, digits and hyphens.
upload-time = “{ $field }” must be a time such as 10:21.
upload-translated = “{ $field }” must be one text, or one each under en, ro and et.
upload-other = “{ $field }”: { $detail }
upload-refused = { $holds } { $next }
upload-script-word = “{ $typed }” does not fit. Write the line as you would type the command.
upload-script-missing = “{ $missing }” is missing. Add it.
upload-script-not-instructor = only an instructor's command, such as fault or delay, can stand here.

## Timetables

upload-which-railway = Say which station or section the timetable is for, as in { $command }. There are: { $names }.
upload-no-header = I found no header row. Head the columns with these words: { $headings }.
upload-no-trains = there is no train under the header. Add a row for each.
upload-column-twice = the column “{ $column }” repeats an earlier one. Keep one.
upload-bad-cell = “{ $typed }” does not fit the column “{ $column }”. Write a train as 21, a time as 10:21, a line as II, and a place by its name.
upload-ignored-columns = Columns that I did not use: { $columns }.
