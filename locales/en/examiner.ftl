### What is owed, what keeps a drill from ending, and why a drill is no pass.

owed-briefing = Also scored, besides breaches and delays to trains:
owed-item = • { $duty }
owed-by = Owed by { $due } ({ $post }): { $what }.
owed-overdue = Overdue since { $due } ({ $post }): { $what }.
owed-in-exam = { $command } lists what is still owed.
unfinished = The drill goes on because of: { $reasons }.
unfinished-script = what its timetable has yet to bring
unfinished-steps = steps still to take ({ $posts })
unfinished-trains = trains yet to finish their run ({ $trains })
takeover-needs-control = In an exam the post is taken over with the control number.
    .next = Read it on the box with { $apparatus }, and send it after { $takeover }.
debrief-unworked = { $person } ({ $posts }): no work was done, so there is no score.
debrief-accident = { $person } ({ $posts }): { $score } of 100. Not passed: whoever causes an accident ({ $time }) fails, whatever the score.
debrief-altered = { $person } ({ $posts }): { $score } of 100. You changed this drill's trains or faults, so it counts as practice.
debrief-breach-mark = breach
owed-undone = Left undone: { $what }.
    .next = It is done with: { $command }
traffic-proof-holds = Holds: no two trains meet without a breach. Pairs of trains: { $cases }; states: { $states }. Every command that is no breach is tried at every moment, and either train may be late.
traffic-proof-partial = The traffic is not proved: no two trains meet in the first { $states } states, and there are more.
traffic-proof-fails = Fails: two trains meet without a breach, like this:
traffic-proof-step = { $time } { $command }
debrief-breaches-marked = Breaches are marked at { $times }
debrief-eased = { $person } ({ $posts }): { $score } of 100. This drill is about keeping the register, which the program kept for you, so it counts as practice.
debrief-guesswork = { $person } ({ $posts }): { $score } of 100. More of your commands were refused than carried out, so it is not a pass yet. Read what each refusal says, and try again.
debrief-left = { $person } ({ $posts }): { $score } of 100. You left a step of this exam to the computer, so it is not a pass.
debrief-neglected = { $person } ({ $posts }): { $score } of 100. The register is part of the job, and you wrote nothing in it that was due, so it is not a pass.
