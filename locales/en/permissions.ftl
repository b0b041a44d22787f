### Who may do what, a person's own record, and the operator's settings.

permission-elsewhere = Ask the instructor, or do it in a private chat with me.
permission-host-only = This room's language and time zone are set by { $host }, or by a chat admin.
permission-own-language = Set your own language with { $command }
permission-schedule-owner = Only { $owner }, who scheduled it, or a chat admin can cancel it.
permission-class-instructor = Only an instructor of “{ $class }” ({ $instructors }) can do that. See your own results with { $own }, and what you owe with { $homework }.
permission-class-owner = Only { $owner }, who owns “{ $class }”, can do that.
permission-exam-replay = An exam's replay is for those who took part, their instructor and the chat's admins. Start a drill of your own with { $command }
permission-others-marks = Other people's marks are for them and their instructor.

## Marks asked for in a group

personal-sent = { $name }, I have answered you in our private chat.
personal-open = { $name }, this is for your eyes alone, and I cannot write to you first. Open this link and press Start: { $link }
personal-anonymous = Marks go to one person alone, and I cannot tell who you are. Ask again under your own name.
personal-ask-again = I can write to you now. Ask again in the group, and the answer will come here.

## Whose an upload is

upload-param-delete = delete
    .also = remove
    .ask = The name of a file of yours to delete
upload-is-yours = Only you or a chat admin can replace or delete it ({ $command }).
upload-replaced = It replaces the earlier “{ $name }”, uploaded by { $owner }.
upload-open-to-class = The class “{ $class }” can start it in any chat.
upload-not-yours = “{ $name }” belongs to { $owner }. Only they or a chat admin can replace or delete it. Give your own file another name.
upload-not-yours-in-class = In the class “{ $class }”, “{ $name }” belongs to { $owner }. Only they or the class's owner can replace or delete it. Give your own file another name.
upload-name-of-class = “{ $name }” is a drill of your class “{ $class }”. Give your own file another name.
upload-no-such = There is no uploaded file “{ $name }” here.
upload-deleted = “{ $name }” is deleted from this room. Drills that were worked from it keep their records.
upload-withdrawn = “{ $name }” is withdrawn from the class “{ $class }”, with any homework on it. Its results stay in the table.

## One's own record

command-export = export
    .about = Get all that is kept about you, as a file
export-done = Here is your record: results ({ $count }), weakest rules, settings, classes and what you have scheduled. A drill's own steps belong to its room: get them there with { $replay }
forget-sure = This erases your results ({ $count }), your weakest rules and your settings for good, takes you out of your classes, and cancels what you have scheduled.
forget-closes = These classes have no other instructor, and will be closed: { $classes }
forget-how = { $export } gives you a copy first. To go ahead, send { $command }
forget-done = Erased: your results, weakest rules, settings, places in classes and schedule entries, also from the copies that a restore set aside. What remains:
forget-remains-drills = • Your name, account id and steps in the drills that you took part in, and your notes and handovers. They belong to their rooms' registers, logs and replays.
forget-remains-for = These are erased once they are { $days ->
        [one] a day old
       *[other] { $days } days old
    }.
forget-remains-for-good = These are kept with no time limit.
forget-remains-uploads = • The files that you uploaded, no longer under your name: { $names }
forget-remains-elsewhere = • What I cannot reach: messages in the chats, tables that an instructor has saved, and any backups or damaged files that the bot's operator keeps.

## The operator

operator-not-listed = This Semafor serves only the servers, chats and people that its operator has listed. To be let in, give the operator one of these: { $ids }
operator-bad-allow = SEMAFOR_ALLOW has “{ $typed }”, which is no id. Write ids such as discord:123456789 or telegram:-100123456, with commas between them.
operator-bad-retention = SEMAFOR_RETENTION_DAYS is “{ $typed }”. Give a whole number of days up to { $most }, or 0 to keep everything.
