### Phylax: what happened, and how things stand.

## What happened

phylax-told-booked = Added: { $booking }.
phylax-told-delayed = Train { $train } is delayed by { $minutes } min.
phylax-told-cancelled = Train { $train } is cancelled.
phylax-told-due = { $station }: train { $train } leaves at { $time } and needs line clear.
phylax-told-held = { $station }: train { $train } was due out at { $time } and is being held.
phylax-told-asked = { $station } ({ $name }) asks line clear for train { $train }, control number { $control }.
phylax-told-asked-plain = { $station } ({ $name }) asks line clear for train { $train }.
phylax-told-following = It is to follow train { $leader }.
phylax-told-granted = { $neighbour } ({ $name }) grants line clear for train { $train }, control number { $control }.
phylax-told-granted-plain = { $neighbour } ({ $name }) grants line clear for train { $train }.
phylax-told-even-out = { $neighbour } is short of tokens. It is agreed that the train brings { $count }.
phylax-told-refused = { $station } refuses line clear for train { $train }: { $reason }.
phylax-told-grant-returned = { $station } does not take up the line clear for train { $train }: { $reason }.
phylax-told-telegram = { $station } → { $neighbour }: { $text }
phylax-told-queried = { $station } does not accept the telegram about train { $train }. { $neighbour } must send it again.
phylax-told-regime-written = Token working is suspended. Trains run on written authorities.
phylax-told-regime-tokens = Token working is resumed.
phylax-told-token-withdrawn = { $station } draws { $tokens }.
phylax-told-token-inserted = { $station } puts { $tokens } into the box.
phylax-told-given = { $station } hands { $tokens } to train { $train }.
phylax-told-given-paper = { $station } hands train { $train } a written authority marked “Plaatsauaparaadi tegevus katkestatud”.
phylax-told-warning = Written warning no. { $number } for train { $train }: { $about }. The guard signs the counterfoil, and the driver the warning.
phylax-told-written = { $station } writes for train { $train }: { $cells }
phylax-told-box-locked = { $station } locks the box and keeps the key.
phylax-told-box-unlocked = { $station } unlocks the box.
phylax-told-spare-key-issued = { $station }: the stationmaster hands over the spare key and reports the loss, so that a new lock is fitted.
phylax-told-key-lost = { $station }: the box is locked and its key is lost.
phylax-told-operator-called = { $station }: the operator is wanted outside and leaves the office at { $time }.
phylax-told-office-left = { $station }: the operator has been out and is back. The box stayed locked.
phylax-told-office-left-open = { $station }: the operator has been out, and the box stood unlocked.
phylax-told-box-broken = The box at { $station } is out of order. The traffic office has been told.
phylax-told-box-repaired = The box at { $station } is repaired.
phylax-told-token-recovered = The missing token has been brought to { $station } in good order.
phylax-told-departed = { $time } Train { $train } leaves { $station }.
phylax-told-left-branch = { $time } Train { $train } leaves the branch for { $station }.
phylax-told-halt-reached = Train { $train } stops at { $halt }.
phylax-told-halt-left = Train { $train } leaves { $halt }.
phylax-told-plates-exchanged = Trains { $train } and { $other } exchange plates at { $halt }.
phylax-told-trains-met = Trains { $train } and { $other } have met in the section. The line is blocked.
phylax-told-banker-returned = { $time } The banker of train { $train } is back at { $station } with { $tokens }.
phylax-told-arrived = { $time } Train { $train } arrives at { $station } with { $tokens }.
phylax-told-arrived-bare = { $time } Train { $train } is in at { $station }, complete. It ran with { $tokens }.
phylax-told-on-branch = { $time } The guard of train { $train } reports that it is on the branch and the main line is clear.
phylax-told-stalled = { $time } Train { $train } has stalled at km { $km } and asks for an assisting engine.
phylax-told-divided = { $time } The first part of train { $train } arrives at { $neighbour }. The rest is left at km { $km }, and the driver keeps the token for now.
phylax-told-lost = The driver of train { $train } has lost { $tokens }. The traffic office has been told.
phylax-told-damaged = Train { $train } brings { $tokens } too damaged to go into the box. The traffic office has been told.

## How things stand

phylax-booking = train { $train }, { $from } { $departs } → { $to } { $arrives }
phylax-detailed = { $what } ({ $details })
phylax-crosses = crosses train { $train } at { $halt }
phylax-overtakes = overtakes train { $train } at { $halt }
phylax-status-train = • { $booking }: { $progress }
phylax-status-no-trains = Token working. No train holds the section.
phylax-status-occupied = Token working. The section is occupied.
phylax-status-suspending = The telegram that suspends token working awaits its answer.
phylax-status-written = Token working is suspended: written authorities.
phylax-status-resuming = The telegram that resumes token working awaits its answer.
phylax-status-reconstructed = This section's token and control numbers are reconstructed.
phylax-status-failure = Failure: { $cause }.
phylax-status-more = Later trains: { $count }.
phylax-status-hand = On the desk at { $station }: { $tokens }.
phylax-status-locked = The box at { $station } is locked.
phylax-is-waiting = waiting
phylax-is-late = late, ready at { $time }
phylax-is-asked = line clear asked at { $time }
phylax-is-granted = line clear granted at { $time }
phylax-is-authorised = ready to leave with { $tokens }
phylax-is-running = left at { $time } with { $tokens }
phylax-is-at-halt = at the halt with { $tokens }
phylax-is-stalled = stalled at km { $km } since { $time }
phylax-is-divided = first part in at { $time }, the rest at km { $km }
phylax-is-awaiting-banker = left at { $left } with { $tokens }, in at { $time }; its banker is still out
phylax-is-unreported = left at { $left } with { $tokens }, in at { $time }; a telegram is still owed
phylax-is-wrecked = met another train in the section
phylax-box-shows = The box at { $station } shows control number { $control }.
phylax-box-shows-nothing = The box at { $station } shows no number: its exchange plate is out.
phylax-both-boxes = { $first } { $second }

## The panel

phylax-panel-heading = { $section }: type { $type } boxes, { $colour } tokens.
phylax-panel-box = token box
phylax-panel-locked = locked
phylax-panel-broken = broken
phylax-panel-paper = written
phylax-panel-banker = banker
phylax-panel-waiting = { $time } train { $train }
phylax-panel-asked = { $time } train { $train }, asked
phylax-panel-granted = { $time } train { $train }, granted
