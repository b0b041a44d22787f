### Handing a post over, and the log of handovers.

handover-param-note = note
    .ask = What should the incoming operator know?
handover-param-filter = filter
    .ask = A date, a person, or both
handover-offered = { $time }: { $from } offers the post ({ $posts }) to { $to }. How things stand:
handover-how = { $from } stays on duty until { $to } sends { $takeover } or { $dispute }. Add a note with { $note }.
handover-how-with-box = { $from } stays on duty until { $to } has checked the control number ({ $apparatus }) and sent { $takeover } with it, or { $dispute }. Add a note with { $note }.
handover-note = Note: { $note }
handover-reason = Reason: { $reason }
handover-accepted = { $time }: { $to } has taken over from { $from } ({ $posts }), with the keys. Both have signed.
handover-disputed =
    { $time }: { $to } disputes the handover: { $reason }
    { $from } stays on duty ({ $posts }), and may offer it again.
handover-withdrawn = The handover from { $from } to { $to } is withdrawn.
handover-to-self = You cannot hand a post over to yourself.
handover-name-other = Name the person who relieves you.
handover-none = No handover is waiting.
handover-for-others = The handover is meant for { $people }, and nobody else can take it up.
handover-ask-holder = Ask the operator on duty to name you with { $command }.
handover-dispute-control = The control number differs
handover-dispute-register = The register is incomplete
handover-dispute-summary = The summary is wrong

## The log

handover-log-heading = Handovers: { $count }
handover-log-entry = { $date } { $time } · { $railway } ({ $posts }) · { $from } → { $to } · { $result }
handover-log-empty = I found no such handover in this room. One is logged when an operator sends { $command }.
handover-bad-date = “{ $typed }” is not a date. Write it as 2026-12-17 or 17.12.2026.
handover-result-accepted = accepted
handover-result-disputed = disputed
handover-result-withdrawn = withdrawn
handover-result-pending = waiting
handover-column-date = Date
handover-column-time = Drill time
handover-column-railway = Railway
handover-column-posts = Post
handover-column-from = Handed over by
handover-column-to = Taken over by
handover-column-result = Result
handover-column-reason = Reason
handover-column-notes = Notes
handover-column-summary = Summary
