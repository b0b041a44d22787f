### Phylax: the checks that the instruction asks of an operator.

phylax-restricted = Column 7 of your register restricts traffic: “{ $text }”. No line clear is asked or granted while that stands.
    .next = Once it no longer applies, write there that it is lifted: { $command }
phylax-other-token-reported = Train { $train } was reported in with another token than the one that it was given.
    .next = Have that put right before any new line clear: { $command }
phylax-must-even-out = The neighbour is short of tokens, and it was agreed that train { $train } takes { $count }. You have drawn { $drawn }.
    .next = Draw the next one: { $command }
phylax-even-out-first = The neighbour is running out of tokens, so the next train there must take several, not the one handed on.
    .next = Wait for the arrival, put the token in, and ask in the usual way.
phylax-follows-too-close = Train { $train } would leave less than { $minutes } minutes behind train { $leader }.
    .next = Keep its authority back until { $time }.
phylax-report-after-hand-on = The token of train { $train } goes straight on with train { $other }, which has not left yet.
    .next = Send train { $other } off first, then report both the arrival and the departure.
phylax-insert-before-report = The tokens of train { $train } and its banker are still on your desk.
    .next = Put them into the box first, then report the arrival: { $command }
phylax-no-cause-to-suspend = Nothing stands in the way of token working: no token is missing, both boxes work, and no train needs a written authority.
    .next = Go on sending trains with tokens.
phylax-cause-is-gone = Nothing calls for written authorities any more.
    .next = Go back to tokens by telegram, then ask for line clear.
phylax-why-lift = Your remark “{ $text }” bars line clear, and a train is waiting. If it no longer applies, write that it is lifted.
phylax-told-restricted = { $station }: this remark restricts traffic, so no line clear is asked or granted here until you write that it is lifted: { $command }
phylax-told-restricted-until = { $station }: this remark restricts traffic, so no line clear is asked or granted here until { $time }.
phylax-told-restriction-lifted = { $station }: the restriction in column 7 is lifted.
phylax-told-without-cause = Nothing stood in the way of train { $train }. Any delay from this refusal counts against { $station }.
phylax-told-overdue = { $station }: train { $train } was due out at { $time }, and line clear can now be asked for.
phylax-told-unanswered = Train { $train } was due out of { $station } at { $time } and is waiting for { $neighbour } to answer.
phylax-status-restricted = Column 7 at { $station } restricts traffic: “{ $text }”.
