### Dates and times as people write them. A list gives every wording; any language works anywhere.

moment = { $date }, ora { $time }
moment-examples = Scrie, de exemplu, „mâine la 18”, „vineri la 9:30”, „24.12 ora 18” sau „peste 2 ore”.
moment-fault-missing = Când? Adaugă ziua și ora.
moment-fault-unread = Nu înțeleg „{ $typed }” ca dată și oră. Ziua se scrie înaintea lunii.
moment-fault-needs-time = Din „{ $typed }” nu reiese ora. Adaug-o.
moment-fault-needs-day = Din „{ $typed }” nu reiese ziua săptămânii. Adaug-o.
moment-fault-no-such-day = Ziua „{ $typed }” nu există în calendar.
moment-fault-wrong-weekday = În „{ $typed }”, ziua săptămânii nu se potrivește cu data. Acum este { $now }.
moment-fault-past = „{ $typed }” a trecut deja. Acum este { $now }.
moment-fault-too-far = Până la „{ $typed }” sunt mai mult de { $days } de zile. Alege o dată mai apropiată.

## Days

moment-today = azi, astăzi
moment-tonight = diseară, deseară, astă seară, în seara asta, în seara aceasta
moment-tomorrow = mâine, mîine
moment-after-tomorrow = poimâine, poimîine
moment-yesterday = ieri
moment-next = viitoare, viitor, săptămâna viitoare
moment-this = asta, aceasta, săptămâna asta, săptămâna aceasta
moment-week-end = sfârșitul săptămânii, finalul săptămânii
moment-weekly = fiecare, săptămânal, fiecare săptămână, o dată pe săptămână
# After, and before, the number of a day that has no month.
moment-ordinal = ale lunii
moment-before-day = pe, în, pe data de, data de, la data de, ziua de, în ziua de
moment-weekday-1 = luni, lun
moment-weekday-2 = marți
moment-weekday-3 = miercuri, mie
moment-weekday-4 = joi
moment-weekday-5 = vineri, vin
moment-weekday-6 = sâmbătă, sîmbătă, sâm
moment-weekday-7 = duminică, dum
# Every week on that day. Without diacritics „sâmbăta” is „sâmbătă”, which is taken for one day.
moment-weekdays-1 = lunea
moment-weekdays-2 = marțea
moment-weekdays-3 = miercurea
moment-weekdays-4 = joia
moment-weekdays-5 = vinerea
moment-weekdays-6 = sâmbetele
moment-weekdays-7 = duminicile
moment-month-1 = ianuarie, ian
moment-month-2 = februarie, febr
moment-month-3 = martie, mart
moment-month-4 = aprilie
moment-month-5 = mai
moment-month-6 = iunie, iun
moment-month-7 = iulie, iul
moment-month-8 = august
moment-month-9 = septembrie
moment-month-10 = octombrie
moment-month-11 = noiembrie, noi
moment-month-12 = decembrie

## Times

moment-at = ora, orei, orele, la ora, la orele
# Before a time or a date alike.
moment-at-or-on = la
moment-oclock = fix
moment-noon = prânz, la prânz, amiază, la amiază
moment-midnight = miezul nopții
moment-morning = dimineață, dimineața
moment-afternoon = după-amiază, după-masă, ziua
moment-evening = seară, seara
moment-night = noapte, noaptea
moment-and = și
moment-less = fără
moment-half = jumătate, jumate
moment-quarter = un sfert, sfert
moment-half-past = jumătate după
moment-quarter-past = un sfert după
moment-quarter-to = un sfert până la
moment-half-to = jumătate până la
moment-quarter-towards = trei sferturi până la

## From now

moment-in = peste, în, într
moment-later = mai târziu
moment-one = o, un
moment-half-of = jumătate, o jumătate
moment-of = de
moment-minutes = minute, minut
moment-hours = ore, oră
moment-days = zile, zi
moment-weeks = săptămâni, săptămână
moment-months = luni, lună
moment-fillers = în jur de, în jurul, pe, în, la, de, până, pentru, din, data, cel târziu, termen, începând cu, te rog
