### Words that only speech needs. Lists have commas between their entries.

speech-yes = yes, confirm, correct, yes please, okay
speech-no = no, cancel, wrong, no thanks
# Before or after a whole command.
speech-courtesies = please
# Before an argument, besides the fillers of typed commands.
speech-fillers = a, of, my, is, in, line clear, token, the token
# After an argument: its name or kind, a colon, then the words.
speech-trailing = minutes: minutes, minutes: minute, time: o'clock
# What may follow a command word and adds nothing: the command's name, a colon, then the words.
speech-objects = withdraw: token, withdraw: the token, withdraw: a token, insert: token, insert: the token, release: route, release: the route
# Other forms of a command's word, in the same notation.
speech-inflections = entry: entrance
# Names of letters, besides the one that espeak-ng gives the letter alone.
speech-letters = a: eh, a: uh, b: bee, c: see, d: dee, e: ee, f: eff, g: gee, h: aitch, n: en, p: pee, r: ar, v: vee
# The mark in P1'.
speech-prime = prime, dash
# Between the parts of a number such as 4.2.
speech-point = point
# Between hours and minutes.
speech-clock-link = point, oh
# Between the halves of a token such as 4/3.
speech-fraction = stroke
# Between the ends of a range such as 4–8.
speech-range = to
# How nr. is said.
speech-number-sign = number
# Between a verb and its object, as in "close the barrier".
speech-articles = the
# The usual reasons for refusing a train.
speech-refusals = numbers: the control numbers differ, occupied: the section is occupied, occupied: section occupied, occupied: line occupied, station: no free line, telegram: the telegram is wrong
speech-books = phylax: fylax
speech-article-words = article, paragraph
# Endings that a stem in sentences/ is listened for with, besides those that the messages use.
speech-endings = { "" }
