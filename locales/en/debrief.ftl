### After a drill: scores, the replay and each person's record.

debrief-finished = The drill is complete ({ $railway }, { $time }).
debrief-ended = The drill has ended ({ $railway }, { $time }).
debrief-practice = { $person } ({ $posts }): { $score } of 100.
debrief-passed = { $person } ({ $posts }): { $score } of 100. Passed!
debrief-score = { $person } ({ $posts }): { $score } of 100. The pass mark is { $mark }; read the notes below and try again.
debrief-unfinished = { $person } ({ $posts }): { $score } of 100. It counts as a pass only when worked to the last train.
debrief-computer = { $person } ({ $posts }): { $score } of 100. The computer did most of this post's work, so it is not a pass.
debrief-breach = • { $time } { $holds } { $rules } → { $next }
debrief-stopped-breach = • { $time } (stopped) { $holds } { $rules } → { $next }
debrief-more-breaches = • More breaches, all in the replay: { $count }
debrief-no-breach = • No breach.
debrief-hints = • Hints taken: { $count }
debrief-held = • Trains waited for you: { $minutes } min
debrief-on-time = Trains on time: { $onTime } of { $total }.
debrief-late-train = { $train } (+{ $minutes } min)
debrief-late = Late: { $trains }.
debrief-unfinished-trains = Did not finish their run: { $trains }.
debrief-graph = Train graph: { $railway }
debrief-booked = booked
debrief-actual = actual

## Replay

replay-param-step = step
    .ask = Which step?
replay-param-drill = drill
    .ask = Which of this room's drills, counted from the first?
replay-heading = { $railway }, drill { $drill } · step { $step } of { $count } · { $time }
replay-none = No drill has ended in this room yet. Finish one, or end it with { $end }.
replay-no-such = This room has no ended drill { $number }. Its drills so far: { $count }. One that is still running must end first ({ $end }).
replay-no-step = There is no such step. Steps in that drill: { $count }.
replay-exported = Here is the whole drill. Steps: { $count }.
replay-column-step = Step
replay-column-time = Time
replay-column-who = Who
replay-column-post = Post
replay-column-command = Command
replay-column-result = What happened
replay-column-rules = Rules breached

## Records

progress-heading = { $person }: { $passed } of { $total } course drills passed. Drills on record: { $count }.
progress-result = { $date } · { $title } ({ $mode }) · { $score } · { $verdict }
progress-passed = passed
progress-failed = not passed
progress-unfinished = ended by hand
progress-weak-rule = { $rule } ×{ $count }
progress-weakest = Your weakest rules: { $rules }. Practise them with { $command }.
results-instructor-only = Only the instructor or a chat admin exports the room's results. See your own with { $command }.
results-exported = Results that you may read: { $count }.
results-column-date = Date
results-column-number = Drill number
results-column-person = Person
results-column-drill = Drill
results-column-mode = Mode
results-column-seed = Seed
results-column-posts = Posts
results-column-score = Score
results-column-verdict = Result
results-column-breaches = Rules breached
forget-param-sure = yes
    .ask = Really erase it?
