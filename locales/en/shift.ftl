### The shift log: notes, the computer as a reliever, a room with no drill, and the report.

## Commands

command-notes = notes
    .about = List the open notes of the shift log
command-resolve = resolve
    .about = Close a note that has been dealt with
command-report = report
    .about = Get the shift report, to print or as CSV
resolve-param-number = note
    .also = no, number, #
    .ask = Which note, by its number?
resolve-param-remark = remark
    .ask = What was done about it?
report-param-date = date
    .ask = Which day?
button-resolve = Close no. { $number }
button-report = Shift report

## Notes

handover-numbered-note = Note: { $note } (no. { $number })
note-kept = Logged. It goes into every handover until someone sends { $resolve }.
notes-carried = A note stays open until you close it with { $resolve } and its number.
notes-full = This note was not saved: the log already has { $limit } open ones. See them with { $notes }, close one with { $resolve }, and send it again.
notes-none = No note is open. Write one with { $note }.
notes-heading = Open notes: { $count }
notes-entry = No. { $number }: { $note } ({ $signed })
note-closed = { $person } closes note { $number }: { $note }
note-remark = Done: { $remark }
note-already-closed = Note { $number } is already closed.
note-unknown = There is no note { $number }.
note-closing-words = close, closed, done, resolve, resolved, delete, remove
note-to-close = I have written nothing. To close note { $number }, send { $resolve }
resolve-which = Add the number of the note to close.

## The right person

person-which = Whom do you mean by “{ $typed }”: { $people }? Press a button, or send it again with a mention.
handover-loose-name = I have not seen { $name } here, so anyone of that name can take over. To tie it to one account, send { $command } again with a mention.
handover-reminder = Reminder: { $from } is still on duty and waiting for { $to } to send { $takeover } or { $dispute }.
handover-answer-first = Another post is on offer to you ({ $posts }). Answer that first, with { $takeover } or { $dispute }.

## The computer

handover-computer = computer
relief-accepted = { $time }: the computer has taken over from { $from } ({ $posts }), with the keys. Both have signed. How things stand:
relief-back = To come back on duty, send { $takeover }.
relief-owed = The computer will not sign while you still owe this: { $owed }.
    .next = Do it first, and then hand over. { $hint } shows how.
relief-which-post = To take over from the computer, name the post: { $commands }
relief-offered = { $time }: the computer offers the post ({ $posts }) to { $to }. Its summary:
relief-item = { $item }) { $says }
relief-item-word = item
    .also = point
relief-check-guided = One item is wrong. Compare them with { $status }, and send its number after { $dispute }. Sign with { $takeover } only once the summary is right.
relief-check-exam = You answer for what you sign. If an item is wrong, send its number after { $dispute }.
relief-how = The computer stays on duty until you sign with { $takeover }.
relief-how-with-box = The computer stays on duty until you have read the control number ({ $apparatus }) and sent it after { $takeover }.
relief-caught = Well caught: item { $item } was wrong. The computer corrects it.
relief-declined = { $time }: { $to } does not take over: { $reason }
    The computer stays on duty, and offers the post again on { $takeover }.
relief-reason = Wrong item: { $item }) { $says }
relief-stale = Things have changed since that summary, so here is a new one.
relief-which-item = Which item is wrong? Send its number, from 1 to { $count }, after { $dispute }. { $status } shows how things really stand.
relief-unchecked = You are signing for a summary that has an error in it.
    .next = Compare each item with { $status }, and send the wrong one’s number after { $dispute }.
relief-overlooked = You signed for a summary whose item { $item } was wrong. In fact: { $truth }
    .next = Before you sign, compare the summary with { $status }, and use { $dispute } if they differ.
relief-item-true = You dispute item { $item }, which is right.
    .next = Compare the other items with { $status }: times, numbers, and what is clear or occupied.
relief-reserved = The computer is handing this post ({ $post }) to { $to }.
    .next = It changes hands only by that handover: check the summary, then { $dispute } or { $takeover }.
relief-why-dispute = Item { $item } of the summary differs from { $status }.
upload-takeover-late = “takeover” leaves the trainee nothing to do. Give a time from { $from } and before { $until }, when the last train is done.
relief-why-sign = The summary is right, so you can sign for the post.

## A room with no drill

desk-offered = { $time }: { $from } offers the shift to { $to }.
desk-no-notes = No note is open.
desk-accepted = { $time }: { $to } has taken over from { $from }. Both have signed.
desk-disputed =
    { $time }: { $to } disputes the handover: { $reason }
    { $from } stays on duty, and may offer it again.
desk-no-computer = The computer takes a post only in a drill, and none is running. Name a person, or start one with { $drill }.
desk-full = { $limit } handovers are already waiting here. One must be answered first, with { $takeover } or { $dispute }.
desk-log-entry = { $date } { $time } · { $from } → { $to } · { $result }
handover-dispute-notes = The notes are incomplete

## The report

report-title = Shift report, { $date }
report-drill = { $railway }, { $from }–{ $until }
report-drill-running = { $railway }, since { $from }; the shift is still running
report-desk = Shift log, { $from } – { $until }
report-simulated = A training simulator’s record. The times are the drill’s.
report-print = Open the file in a browser to print it or save it as PDF.
report-none = I found no such shift here. The log begins with a { $note } or a { $drill }.
report-nothing = None.
report-duty = On duty
report-log = Notes and handovers
report-trains = Trains
report-open = Notes open now
report-handover = Handover: { $result }
report-noted = Note { $number }
report-resolved = Note { $number } closed
report-column-time = Time
report-column-who = Who
report-column-entry = Entry
report-column-details = Details
report-column-post = Post
report-column-from = From
report-column-until = Until
report-column-train = Train
report-column-way = Way
report-column-booked = Due
report-column-actual = Actual
report-column-late = Minutes late
report-column-number = No.
report-column-date = Date
report-column-note = Note
