### The register of train telegrams.

## Column titles

phylax-column-1 = Odd train
phylax-column-2 = Even train
phylax-column-3 = Asked at
phylax-column-4 = Asker's control number
phylax-column-5 = Granted at
phylax-column-6 = Granter's control number
phylax-column-7 = Remarks
phylax-column-8 = Token issued
phylax-column-9 = Departure
phylax-column-10 = Token received
phylax-column-11 = Arrival
phylax-column-12 = Neighbour's operator

## The page

phylax-column = column { $column } ({ $title })
phylax-register-title = Register of train telegrams: { $station } ({ $section })
phylax-register-page = { $title }, page { $page } of { $pages }
phylax-register-turn = Page { $page }
phylax-register-empty = It is empty. A train's row opens when line clear is asked.
phylax-row-train = Train { $train }
phylax-row-asked = 3, 4 · asked { $first }, control { $second }
phylax-row-granted = 5, 6 · granted { $first }, control { $second }
phylax-row-out = 8, 9 · token { $first }, left { $second }
phylax-row-in = 10, 11 · token { $first }, arrived { $second }
phylax-head-train = Train
phylax-head-asked = Asked
phylax-head-granted = Granted
phylax-head-out = Departure
phylax-head-in = Arrival
phylax-offer-cell = { $title }: { $value }
phylax-offer-late = Mark as late

## Column 7, and lines across the page

phylax-kind-note-work = work train to km { $km } and back
phylax-kind-note-banker = banker to km { $km } and back
phylax-kind-note-through-banker = banker all the way
phylax-kind-note-to-branch = work train to the branch at km { $km }
phylax-kind-note-from-branch = work train from the branch at km { $km }
phylax-kind-note-rescue = assisting engine
phylax-note-following = follows train { $train }
phylax-note-warning = warning no. { $number }
phylax-note-cancelled = cancelled
phylax-note-refused = { $time } no line clear: { $reason }
phylax-note-telegram = { $text }
phylax-note-hand-on-granted = { $time } granted
phylax-note-written = written authority
phylax-note-even-out = tokens { $tokens } to even out the boxes
phylax-note-halt = meets { $trains } at the halt
phylax-note-stalled = stalled at km { $km }
phylax-note-divided = part left at km { $km }
phylax-note-lost = token { $tokens } lost
phylax-note-damaged = token { $tokens } damaged
phylax-note-late = entered late: columns { $columns }
phylax-note-struck = struck out in column { $column }: { $values }
phylax-line-handover = { $time } Duty and keys handed over by { $from }, taken over by { $to }
phylax-line-spare-key = { $time } Key lost; spare key issued by the stationmaster
phylax-line-new-day = Day { $day }

## Writing

phylax-cells-unreadable = I cannot read those cells.
    .next = Give each column once, from 1 to 12, with its value: { $command }
phylax-no-row-yet = Train { $train } has no row yet.
    .next = It gets one when line clear is asked.
phylax-book-is-auto = In this drill the program writes the cells.
    .next = You can add a remark with 7=…, or start a drill with book=self.
phylax-cell-full = That does not fit in { $column }.
    .next = A cell takes 80 characters, and column 7 takes 20 remarks.
phylax-cell-wrong = { $value } is wrong for { $column }.
    .next = Check what was said and done, then write the cell again. See { $command }
phylax-cell-unknown = There is nothing to write in { $column } now, so { $value } does not belong there.
    .next = Write only what has happened and has been told to you. See { $command }
phylax-cell-late = Entries are made at once, and more than { $minutes } minutes have passed for these columns: { $columns }.
    .next = A cell that is still empty is written marked as late: { $command }
phylax-written-late = Cells for train { $train } were written late.
    .next = Write each cell straight after the exchange that it records.
phylax-row-incomplete = The row of train { $train } is incomplete or wrong in these columns: { $columns }.
    .next = Complete it before any new line clear: { $command }
phylax-not-your-book = In an exam you cannot read the neighbour's register.
    .next = Read your own: { $command }
