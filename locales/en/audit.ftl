command-audit = audit
    .about = Check an attached Phylax register (CSV or .xlsx), or both stations' registers
audit-how = Attach a Phylax register as a CSV or .xlsx file and send the command with it. Attach the other station's too, and I compare the two.
audit-too-many = A section has two registers, so send one file or two.
audit-cannot-read = { $name } cannot be audited. { $cause }
audit-no-register = I find no Phylax register in it. A register has 12 columns: odd train, even train, time asked, control number, time granted, control number, notes, token, departure, token, arrival, name.
audit-missing-columns = Its header lacks these columns of the register: { $columns }. Add them and send it again.
audit-two-sections = These registers are of different sections ({ $sections }). Send them one at a time, or send both books of one section.
audit-train-rows =
    { $count ->
        [one] 1 train row
       *[other] { $count } train rows
    }
audit-book = { $name } ({ $section }, { audit-train-rows }): { $verdict }
audit-book-unplaced = { $name } ({ audit-train-rows }): { $verdict }
audit-clean = no violations.
audit-found =
    { $count ->
        [one] 1 violation.
       *[other] { $count } violations.
    }
audit-one-book = Point d needs the other station's register: give both files to compare them.
audit-books-agree = The two registers agree.
audit-at = Row { $row }, column { $column }: { $says }
audit-at-point = Row { $row }, column { $column }: { $says } (§2.4 { $point })
audit-jump = the control number jumps. Train { $train } has { $shown }, but the entry before leaves { $expected } (row { $other }).
audit-wrong-token = train { $train } has token { $written }, but at its control number the top token is { $top }.
audit-broken-run = the tokens of train { $train } ({ $written }) are not consecutive.
audit-outside-section = { $value } is not among the numbers of { $section }.
audit-second-row = train { $train } already has an entry (row { $other }). A train takes one row only.
audit-two-trains = { $trains } share a row. Each train takes its own.
audit-no-train = the row has figures but no train number.
audit-controls-differ = the control numbers differ: { $asker } in column 4, { $granter } in column 6. Only a following move, noted in column 7, allows that.
audit-tokens-differ = the tokens differ: { $issued } was issued (column 8), { $received } was received (column 10).
audit-no-control = train { $train } has a token but no control number here.
audit-no-token = the token of train { $train } is not entered here.
audit-books-differ = train { $train } has { $here } here, but { $there } in { $book } (row { $other }).
audit-not-in-other = train { $train } is missing from { $book }.
audit-unreadable =
    “{ $value }” is not { $expected ->
        [time] a time. Write it as 10:21.
        [token] a token. Write 6, 4/3, 4–8 or V; if Excel made a date of it, format the column as text.
       *[control] a control number. Write it in figures.
    }
audit-wrong-column = train { $train } belongs in column { $column }: odd trains go in 1, even trains in 2.
audit-no-plates = V means an exchange plate, and the boxes of { $section } have none.
audit-cancelled-with-token = train { $train } was cancelled, so columns 8–11 stay empty.
audit-not-suspended = train { $train } ran without a token, but no telegram above suspends token working.
audit-not-resumed = train { $train } has a token, but no telegram above resumes token working.
audit-remarks = Not violations, but worth a look:
audit-time-order = Row { $row }: { $time } in column { $column } is before { $earlier } in column { $other }.
audit-opposing = Row { $row }: train { $train } left before the opposing train { $other } had arrived.
audit-no-time =
    Column { $column } has no time on { $count ->
        [one] row
       *[other] rows
    } { $rows }.

## What the audit reads, in any language's file: other titles for each column, and how notes begin their key words.

audit-titles-1 = odd, odd train, odd trains, odd no, odd train no, odd train number
audit-titles-2 = even, even train, even trains, even no, even train no, even train number
audit-titles-3 = asked, asked at, time asked, ask time, request time, line clear asked
audit-titles-4 = asker's control, asker's control number, ask control, asking control, control asked
audit-titles-5 = granted, granted at, time granted, grant time, line clear given
audit-titles-6 = granter's control, granter's control number, grant control, granting control, control granted
audit-titles-7 = notes, remarks
audit-titles-8 = token out, token issued, token given, departure token
audit-titles-9 = departed, departure, departure time
audit-titles-10 = token in, token received, arrival token
audit-titles-11 = arrived, arrival, arrival time
audit-titles-12 = name, neighbour, neighbour's name, operator
audit-total = total, totals, sum
audit-cue-suspended = token working suspended, tokens suspended, working suspended, suspension
audit-cue-resumed = token working resumed, tokens resumed, working resumed, resumption
audit-cue-written = written authority
audit-cue-cancelled = cancel
audit-cue-following = follow, behind
audit-cue-handed-on = straight on, handed on, token of train, token from train
audit-cue-returns = return, back
