### Words that only speech needs. Lists have commas between their entries.

speech-yes = jah, jaa, kinnitan, õige, jah kinnitan
speech-no = ei, tühista, vale, ei kinnita
# Before or after a whole command.
speech-courtesies = palun
# Before an argument, besides the fillers of typed commands.
speech-fillers = teeluba, teed, luba, sõiduluba, plaatsau, on, numbriga, kontrollarvu
# After an argument: its name or kind, a colon, then the words.
speech-trailing = minutes: minutit, minutes: minut, name: jaamast, name: jaama, name: suunast, name: suunas, name: suunda, name: poolt, name: poole, line: tee, line: teele, line: teel, line: teelt, choice: asendisse
# What may follow a command word and adds nothing: the command's name, a colon, then the words.
speech-objects = withdraw: plaatsau, withdraw: plaatsau välja, withdraw: plaatsau aparaadist, withdraw: välja, insert: plaatsau, insert: plaatsau aparaati, insert: plaatsau sisse, insert: sisse, release: matk
# Other forms of a command's word, in the same notation.
speech-inflections = lever: hooba, crank: vänta, signal: signaali, ask: küsin, grant: luban, withdraw: võtan, give: annan, insert: panen
# Names of letters, besides the one that espeak-ng gives the letter alone.
speech-letters = a: aa, b: bee, c: tsee, d: dee, e: ee, f: eff, g: gee, h: haa, n: enn, n: en, p: pee, p: pe, r: err, v: vee
# The mark in P1'.
speech-prime = prim, priim, ülakoma
# Between the parts of a number such as 4.2.
speech-point = punkt
# Between hours and minutes.
speech-clock-link = punkt, koolon, ja
# Between the halves of a token such as 4/3.
speech-fraction = murd, kaldkriips
# Between the ends of a range such as 4–8.
speech-range = kuni
# How nr. is said.
speech-number-sign = number
# Between a verb and its object, as in "close the barrier".
speech-articles = { "" }
# The usual reasons for refusing a train.
speech-refusals = numbers: kontrollarvud ei ühtu, occupied: jaamadevahe ei ole vaba, occupied: tee on kinni, station: jaamas ei ole vaba teed, telegram: telegramm on vigane
speech-books = phylax: fülaks, shunting: manööver
speech-article-words = paragrahv, artikkel
# Endings that a stem in sentences/ is listened for with, besides those that the messages use.
speech-endings = n
