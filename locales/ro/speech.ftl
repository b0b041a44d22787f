### Words that only speech needs. Lists have commas between their entries.

speech-yes = da, confirm, corect, da confirm, așa este
speech-no = nu, anulează, greșit, renunț
# Before or after a whole command.
speech-courtesies = te rog, vă rog
# Before an argument, besides the fillers of typed commands.
speech-fillers = cale liberă, jetonul, jeton, meu, este, al
# After an argument: its name or kind, a colon, then the words.
speech-trailing = minutes: minute, minutes: minut, minutes: de minute
# What may follow a command word and adds nothing: the command's name, a colon, then the words.
speech-objects = withdraw: jeton, withdraw: jetonul, withdraw: un jeton, withdraw: jetonul din aparat, insert: jeton, insert: jetonul, insert: jetonul în aparat, release: parcurs, release: parcursul
# Other forms of a command's word, in the same notation.
speech-inflections = lever: pârghia, crank: manivela, barrier: bariera, signal: semnalul, entry: intrarea, exit: ieșirea, train: trenul, post: postul, rule: regula, language: limba, telegram: telegrama, apparatus: aparatul, register: registrul, drill: exercițiul, status: starea, panel: panoul, release: despiedică, ask: cer, grant: acord
# Names of letters, besides the one that espeak-ng gives the letter alone.
speech-letters = b: be, c: ce, d: de, f: ef, f: fe, g: ge, h: haș, n: en, n: ne, p: pe, r: er, r: re, v: ve
# The mark in P1'.
speech-prime = prim, apostrof
# Between the parts of a number such as 4.2.
speech-point = punct
# Between hours and minutes.
speech-clock-link = și, punct
# Between the halves of a token such as 4/3.
speech-fraction = pe
# Between the ends of a range such as 4–8.
speech-range = până la
# How nr. is said.
speech-number-sign = numărul
# Between a verb and its object, as in "close the barrier".
speech-articles = { "" }
# The usual reasons for refusing a train.
speech-refusals = numbers: numerele de control diferă, occupied: intervalul este ocupat, occupied: linia este ocupată, occupied: linia ocupată, station: nu am linie liberă, telegram: telegrama este greșită
speech-books = phylax: filax, shunting: manevră
speech-article-words = articolul, articol, paragraful
# Endings that a stem in sentences/ is listened for with, besides those that the messages use.
speech-endings = ă, e
