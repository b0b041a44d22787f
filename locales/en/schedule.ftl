### A room's schedule and its time zone.

command-schedule = schedule
    .about = Start a drill or a shift here at a set time, once or weekly
schedule-param-cancel = cancel
    .also = delete, remove
    .ask = Cancel it?
schedule-param-list = list
    .ask = List what is scheduled?
schedule-param-shift = shift
    .ask = A shift, with a fresh timetable at the real time of day?
schedule-param-when = when
    .ask = When? For example: tomorrow at 18, or every Friday at 9
# Words that may stand before a drill's name.
schedule-drill-words = drill
schedule-example-once = tomorrow at 18
schedule-example-weekly = every Friday at 9
schedule-heading = This room's schedule:
schedule-empty = Nothing is scheduled in this room.
schedule-how = A drill: { $once } · A weekly shift: { $weekly }
schedule-how-to-cancel = To cancel: { $command }
schedule-line = #{ $number } · { $title } · { $when } · { $person }
schedule-line-weekly = #{ $number } · { $title } · weekly, next on { $when } · { $person }
schedule-plain-shift = Shift
schedule-shift-at = Shift ({ $name })
schedule-added = Scheduled:
schedule-cancelled = Cancelled:
schedule-will-call = I will call the room { $minutes } minutes before.
schedule-zone = Times are those of { $zone } ({ $command }).
schedule-which-drill = Which drill? Give its name or its number in the course, and then the time. { $command } lists them.
schedule-which-entry = Give the number of what is to be cancelled.
schedule-shift-needs-railway = A shift is worked on a railway, not on a course drill. Name one of these, or none for a plain shift: { $names }
schedule-for-one = That drill opens with a handover to one person, so it is scheduled only in a private chat. For a class, set it as homework: { $command }
schedule-clash = A room has one drill at a time, and that time is taken. Choose another, or cancel this first:
schedule-full = A room's schedule holds at most { $limit } entries. Cancel one first: see { $command }
schedule-call = Starting here at { $time }, in { $minutes } min: { $title }.
schedule-starts = It is time for what { $person } scheduled.
news-clock-unstaffed = The drill waits until someone takes a post.
news-clock-started = The clock starts at { $time }.
schedule-shift-begins = The { $time } shift begins. Read the log with { $log }, and add to it with { $note }.
schedule-waits = It is time for { $title }, but another drill is being worked here. It starts when that one ends ({ $command }), if that is within the hour.
schedule-gave-up = This did not start, because the room stayed busy for an hour: { $title } ({ $when }).
schedule-missed = This did not start, because I was not running at the time: { $title } ({ $when }).
schedule-next = The next time: { $when }.
schedule-failed = This was scheduled for now, but cannot be started: { $title }.

## The time zone

command-timezone = timezone
    .about = See or set this room's time zone
timezone-param-zone = zone
    .ask = Which zone or city? For example: Europe/Tallinn
# Names that the time zone database does not have.
timezone-places = Romania=Europe/Bucharest, Estonia=Europe/Tallinn, Moldova=Europe/Chisinau, UK=Europe/London, Kyiv=Europe/Kiev
timezone-is = This room's time zone is { $zone }, where it is now { $time }.
timezone-how = To change it: { $command }
timezone-set = What is already scheduled or due keeps its moment.
timezone-fixed = This zone has no summer time; name a city to follow the clock changes. What is already scheduled or due keeps its moment.
timezone-unknown = I know no time zone “{ $typed }”. Name a capital city or a zone: { $command }
