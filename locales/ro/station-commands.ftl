### The words of the commands at an interlocked station.

command-points = ac
    .also = acul, macaz, macazul
    .about = Manevrează un ac de mână
command-shunt = manevră
    .about = Ordonă o manevră
command-setback = împinge
    .about = Mută un tren pe altă linie, prin împingere
command-defect = defect
    .about = Înscrie, repară sau raportează un defect ori telefonează în cabină
command-route = parcurs
    .also = parcursuri
    .about = Află pârghiile unui parcurs sau dacă parcursurile sunt compatibile
command-locking = tablou
    .also = împiedicări
    .about = Desenează tabloul de împiedicări al unei stații
command-aspect = lumini
    .also = indicație
    .about = Află ce arată un semnal ziua și noaptea

post-impiegat = impiegat
    .also = impiegatul, impiegat de mișcare, IDM
post-acar1 = acar cabina I
    .also = acarul 1, acarul I, cabina 1, cabina I
post-acar2 = acar cabina II
    .also = acarul 2, acarul II, cabina 2, cabina II

## Arguments

station-param-barrier = barieră
    .ask = Ce barieră?
station-param-lever = pârghie
    .ask = Ce pârghie?
station-param-crank = manivelă
    .ask = Ce manivelă?
station-param-points = ac
    .also = acul, macazul
    .ask = Ce ac?
station-param-position = poziție
    .ask = În ce poziție?
station-param-cabin = cabina
    .ask = În ce cabină?
station-param-duty = acțiune
    .ask = Ce măsură iei?
station-param-part = piesă
    .also = ac, acul, semnal, semnalul, bariera
    .ask = La ce ac, semnal sau barieră?
station-param-cells = rubrici
    .ask = Ce scrii în registru? Rubrica 3 este linia, 4 sosirea, iar 5 plecarea.
station-param-book = registru
    .ask = Ce registru?
station-param-routes = parcursuri
    .ask = Ce parcursuri? De exemplu: intrare București 2, ieșire Târgoviște 4
station-param-station = stație
    .ask = Ce stație?

station-barrier-close = închide
    .also = închis, închisă, coboară
station-barrier-open = deschide
    .also = deschis, deschisă, ridică
station-lever-reverse = răstoarnă
    .also = răsturnat, răsturnată, restoarnă
station-lever-normal = normal
    .also = normală, readu, la loc
station-crank-up = sus
    .also = stânga
station-crank-down = jos
    .also = dreapta
station-crank-normal = normal
    .also = normală, readu, la loc
station-duty-record = înscrie
station-duty-repair = repară
station-duty-report = raportează
station-duty-phone = telefonează
station-fault-trailed = talonat
    .also = talonare, luat pe la spate
station-fault-stiff = înțepenită
    .also = înțepenit
station-fault-wire = sârmă
    .also = sîrmă
station-fault-forced = forțată
    .also = forțat
station-fault-forgotten = uitată
    .also = uitat
station-fault-overrun = depășit
station-fault-hand = mână
station-fault-wagons = vagoane
station-book-movements = mișcare
station-book-defects = defecte
station-book-report = proces-verbal
    .also = raport

## Words that a question about routes or signals may hold

station-words-entry = intrări, intrarea, de la, dinspre
station-words-exit = ieșiri, ieșirea, spre, către
station-words-distant = disc, discul, distanță, disc de intrare
station-words-home = semafor de intrare, semaforul de intrare
station-words-starter = ieșire, eșire, semaforul
station-words-shunting = manevră, disc de manevră, discul de manevră
