### Reading a message, buttons, help and limits.

## Welcome and help

welcome =
    Welcome to Semafor, a trainer for railway operators.
    You work the interlocking at Titu or the Phylax tokens between Liiva and Saku, and the computer plays every other post. A guided drill stops a mistake and explains it, so nothing can go wrong.
    Press a button for your first train, or type { $drill }
    Look up a rule with { $rule }, and list the commands with { $help }.
help-topic-drill = Drill
help-topic-operate = At your post
help-topic-records = Records
help-topic-learn = Learning
help-topic-instruct = Instructor
help-topic-settings = Settings
help-operate-later = these are listed once a drill has started.
help-more = Send a command alone and it asks for the rest with buttons. For one command's details: { $command }
help-usage = Form: { $usage }
help-example = Example: { $command }
help-names = In any language: { $names }
help-param-command = command
    .ask = Which command?
menu-file = file
    .ask = The file to read
menu-second-file = second file
    .ask = A second file, where one is needed

## Language

language-own-name = English
language-en = en
    .also = English
language-ro = ro
    .also = Romanian
language-et = et
    .also = Estonian
language-param = language
    .ask = Which language?
language-param-room = room
    .also = channel, group, chat
    .ask = For the whole room?
language-choose = Choose a language: en, ro or et.
language-set = I will answer you in English.
language-room-set = This room now speaks English, except to people who chose a language of their own.

## Not understood

small-talk = I did not find a command in that. Try { $start } or { $help }.
unknown-command = I know no command “{ $typed }”. { $help } lists them.
did-you-mean = Nothing was done. Did you mean: { $command }
no-drill = This room has no drill. Choose one with { $command }.
ask-value = Which one?
argument-extra = “{ $typed }” does not fit in this command.
argument-number = “{ $typed }” does not fit ({ $argument }): give a whole number from { $min } to { $max }.
argument-among = “{ $typed }” does not fit ({ $argument }). Choose from: { $known }.
argument-line = “{ $typed }” is not a line. Write it as 2 or II.
argument-time = “{ $typed }” is not a time. Write it as 10:21.
argument-train = “{ $typed }” is not a train number. Write it as 41.
argument-too-long = That text is too long. Shorten it to { $max } characters.

## Refusals

finding-locked = Locked: { $holds }
finding-stopped = Stopped, since it would be a breach: { $holds }
finding-breach = Breach: { $holds }
finding-rules = ({ $rules })
finding-rules-reconstructed = ({ $rules }; reconstructed)
finding-reconstructed = (reconstructed)

## Buttons

button-course = The course
button-start-drill = { $title }
button-next-drill = Next: { $title }
button-again = Again
button-try = Try it yourself
button-replay = Replay
button-reveal = Show me
button-without = Without
button-cancel = Cancel
button-older = Older
button-take-over = Take over
button-dispute = Dispute
button-forget = Yes, erase it
button-stale = That button is out of date, so nothing was done. Please use the newest message.
button-not-yours = Sorry, that button is for someone else. Send the command yourself to get your own.
button-other-post = Sorry, that button belongs to another post, so nothing was done.

## Limits and failures

too-fast = You have reached the limit of { $limit } messages a minute. Wait a minute, then send this one again.
too-long = That message has { $length } characters, and the limit is { $limit }. Shorten it and send it again.
internal-error = Something went wrong on my side, and the command was not carried out. The drill is as it was. If it happens again, tell whoever runs the bot.
store-full = The disk is full, so the command was not carried out and nothing changed. Ask whoever runs the bot to free some space, then send it again.
store-read-only = I cannot write to my data directory, so the command was not carried out and nothing changed. Ask whoever runs the bot to make it writable, then send it again.
store-failed = The command could not be saved, so it was not carried out and nothing changed. Send it again; if it still fails, tell whoever runs the bot.
store-damaged = A file that this room needs is damaged and has no good copy. It has been set aside. Whoever runs the bot can restore a backup, or you can start a new drill.
store-newer-format = This room's data was saved by a newer Semafor, so I have left it untouched. Ask whoever runs the bot to upgrade it.
store-recovered = This drill's file was damaged, and I restored it from its last good copy. Check that your last steps are there.
