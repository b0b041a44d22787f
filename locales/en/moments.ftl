### Dates and times as people write them. A list gives every wording; any language works anywhere.

moment = { $date } at { $time }
moment-examples = Write it like “tomorrow at 18”, “Friday 9:30”, “24.12 18:00” or “in 2 hours”.
moment-fault-missing = When? Add the day and the time.
moment-fault-unread = I cannot read “{ $typed }” as a date and time. The day comes before the month.
moment-fault-needs-time = “{ $typed }” does not say at what time. Add the hour.
moment-fault-needs-day = “{ $typed }” does not say on which day of the week. Add it.
moment-fault-no-such-day = The calendar has no day “{ $typed }”.
moment-fault-wrong-weekday = In “{ $typed }” the weekday and the date do not agree. It is now { $now }.
moment-fault-past = “{ $typed }” has already gone by. It is now { $now }.
moment-fault-too-far = “{ $typed }” is more than { $days } days away. Choose a nearer date.

## Days

moment-today = today
moment-tonight = tonight, this evening
moment-tomorrow = tomorrow, tmrw, tomorow, tommorow
moment-after-tomorrow = day after tomorrow
moment-yesterday = yesterday
moment-next = next, next week
moment-this = this, this week, coming
moment-week-end = end of the week, end of this week, end of week
moment-weekly = every, each, weekly, every week, each week, once a week
# After, and before, the number of a day that has no month.
moment-ordinal = th
moment-before-day = the
moment-weekday-1 = Monday, Mon
moment-weekday-2 = Tuesday, Tue, Tues
moment-weekday-3 = Wednesday, Wed
moment-weekday-4 = Thursday, Thu, Thur, Thurs
moment-weekday-5 = Friday, Fri
moment-weekday-6 = Saturday, Sat
moment-weekday-7 = Sunday, Sun
# Every week on that day. Without diacritics „sâmbăta” is „sâmbătă”, which is taken for one day.
moment-weekdays-1 = Mondays
moment-weekdays-2 = Tuesdays
moment-weekdays-3 = Wednesdays
moment-weekdays-4 = Thursdays
moment-weekdays-5 = Fridays
moment-weekdays-6 = Saturdays
moment-weekdays-7 = Sundays
moment-month-1 = January, Jan
moment-month-2 = February, Feb
moment-month-3 = March, Mar
moment-month-4 = April, Apr
moment-month-5 = May
moment-month-6 = June, Jun
moment-month-7 = July, Jul
moment-month-8 = August, Aug
moment-month-9 = September, Sep, Sept
moment-month-10 = October, Oct
moment-month-11 = November, Nov
moment-month-12 = December, Dec

## Times

moment-at = at
# Before a time or a date alike.
moment-at-or-on = by
moment-oclock = o clock, oclock, h, hrs, sharp
moment-noon = noon, midday
moment-midnight = midnight
moment-morning = am, morning
moment-afternoon = pm, afternoon
moment-evening = evening
moment-night = night
moment-and = and
moment-less = less
moment-half = half
moment-quarter = quarter
moment-half-past = half past, half
moment-quarter-past = quarter past, a quarter past
moment-quarter-to = quarter to, a quarter to
moment-half-to = half to
moment-quarter-towards = three quarters to

## From now

moment-in = in, within
moment-later = from now, from today, later, time
moment-one = a, an
moment-half-of = half an, half a
moment-of = of
moment-minutes = minutes, minute, min, mins
moment-hours = hours, hour, h, hrs
moment-days = days, day
moment-weeks = weeks, week
moment-months = months, month
moment-fillers = about, around, of, on, at, the, in, by, until, before, for, due, from, starting, once, end of, please
