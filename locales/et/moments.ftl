### Dates and times as people write them. A list gives every wording; any language works anywhere.

moment = { $date } kell { $time }
moment-examples = Kirjuta näiteks „homme kell 18“, „reedel kell 9.30“, „24.12 kell 18“ või „2 tunni pärast“.
moment-fault-missing = Millal? Lisa päev ja kellaaeg.
moment-fault-unread = Ma ei oska lugeda „{ $typed }“ kuupäeva ja kellaajana. Päev käib kuu ette.
moment-fault-needs-time = „{ $typed }“ ei ütle kellaaega. Lisa see.
moment-fault-needs-day = „{ $typed }“ ei ütle nädalapäeva. Lisa see.
moment-fault-no-such-day = Sellist päeva nagu „{ $typed }“ kalendris ei ole.
moment-fault-wrong-weekday = Nädalapäev ja kuupäev ei klapi: „{ $typed }“. Praegu on { $now }.
moment-fault-past = „{ $typed }“ on juba möödas. Praegu on { $now }.
moment-fault-too-far = „{ $typed }“ on rohkem kui { $days } päeva pärast. Vali lähem kuupäev.

## Days

moment-today = täna, tänaseks, tänasel
moment-tonight = täna õhtul
moment-tomorrow = homme, homseks, homsel, homseni, homse
moment-after-tomorrow = ülehomme, ülehomseks, ülehomseni
moment-yesterday = eile
moment-next = järgmine, järgmisel, järgmiseks, järgmise, tuleval, järgmisel nädalal, järgmise nädala, järgmiseks nädalaks, järgmine nädal, tuleval nädalal
moment-this = sel, sellel, see, selle, eeloleval, sel nädalal, selle nädala
moment-week-end = nädala lõpuks, nädala lõpuni
moment-weekly = iga, igal, igal nädalal, iga nädal, iganädalaselt, kord nädalas
# After, and before, the number of a day that has no month.
moment-ordinal = kuupäeval, kuupäevaks, kuupäevani
moment-before-day = kuupäev
moment-weekday-1 = esmaspäev, esmaspäeval, esmaspäevaks, esmaspäevani, esmaspäeva, esmasp
moment-weekday-2 = teisipäev, teisipäeval, teisipäevaks, teisipäevani, teisipäeva, teisip
moment-weekday-3 = kolmapäev, kolmapäeval, kolmapäevaks, kolmapäevani, kolmapäeva, kolmap
moment-weekday-4 = neljapäev, neljapäeval, neljapäevaks, neljapäevani, neljapäeva, neljap
moment-weekday-5 = reede, reedel, reedeks, reedeni
moment-weekday-6 = laupäev, laupäeval, laupäevaks, laupäevani, laupäeva, laup
moment-weekday-7 = pühapäev, pühapäeval, pühapäevaks, pühapäevani, pühapäeva, pühap
# Every week on that day. Without diacritics „sâmbăta” is „sâmbătă”, which is taken for one day.
moment-weekdays-1 = esmaspäeviti
moment-weekdays-2 = teisipäeviti
moment-weekdays-3 = kolmapäeviti
moment-weekdays-4 = neljapäeviti
moment-weekdays-5 = reedeti, reediti
moment-weekdays-6 = laupäeviti
moment-weekdays-7 = pühapäeviti
moment-month-1 = jaanuar, jaanuaril, jaanuariks, jaanuarini, jaan
moment-month-2 = veebruar, veebruaril, veebruariks, veebruarini, veebr
moment-month-3 = märts, märtsil, märtsiks, märtsini
moment-month-4 = aprill, aprillil, aprilliks, aprillini
moment-month-5 = mai, mail, maiks, maini
moment-month-6 = juuni, juunil, juuniks, juunini
moment-month-7 = juuli, juulil, juuliks, juulini
moment-month-8 = august, augustil, augustiks, augustini
moment-month-9 = september, septembril, septembriks, septembrini
moment-month-10 = oktoober, oktoobril, oktoobriks, oktoobrini, okt
moment-month-11 = november, novembril, novembriks, novembrini
moment-month-12 = detsember, detsembril, detsembriks, detsembrini, dets

## Times

moment-at = kell, kl, kella, kellaks
# Before a time or a date alike.
moment-at-or-on = kuni
moment-oclock = paiku, ks, ni
moment-noon = keskpäev, keskpäeval, keskpäevaks
moment-midnight = kesköö, keskööl, keskööks, südaööl, südaööks
moment-morning = hommik, hommikul, hommikuks
moment-afternoon = pärastlõunal, pärast lõunat, päeval
moment-evening = õhtu, õhtul, õhtuks
moment-night = öösel, ööl
moment-and = ja
moment-less = miinus
moment-half = pool
moment-quarter = veerand
moment-half-past = pool tundi peale
moment-quarter-past = veerand tundi peale
moment-quarter-to = kolmveerand
moment-half-to = pool, poole
moment-quarter-towards = veerand

## From now

moment-in = läbi
moment-later = pärast, jooksul
moment-one = ühe
moment-half-of = poole
moment-of = aasta
moment-minutes = minuti, minutit
moment-hours = tunni, tundi
moment-days = päeva
moment-weeks = nädala, nädalat
moment-months = kuu, kuud
moment-fillers = kuni, hiljemalt, enne, alates, tähtaeg, a, palun
