### The words of the commands at an interlocked station.

command-points = pööre
    .also = pöörang
    .about = Sea käsipööret
command-shunt = manööver
    .about = Anna manöövrikorraldus
command-setback = tagurda
    .about = Lase seisev rong teisele teele tagurdada
command-defect = puudus
    .about = Märgi puudus üles, paranda see, teata sellest või helista pöörmeposti
command-route = matk
    .also = matkad
    .about = Vaata matka hoobasid või seda, kas matkad sobivad kokku
command-locking = sõltuvused
    .also = sõltuvustabel
    .about = Joonista jaama sõltuvustabel
command-aspect = tuled
    .also = näit
    .about = Vaata, mida signaal näitab päeval ja öösel

post-impiegat = jaamakorraldaja
    .also = korraldaja
post-acar1 = I posti pöörmeseadja
    .also = pöörmeseadja 1, pöörmeseadja I, pöörmepost 1, pöörmepost I
post-acar2 = II posti pöörmeseadja
    .also = pöörmeseadja 2, pöörmeseadja II, pöörmepost 2, pöörmepost II

## Arguments

station-param-barrier = tõkkepuu
    .ask = Milline tõkkepuu?
station-param-lever = hoob
    .ask = Milline hoob?
station-param-crank = vänt
    .ask = Milline vänt?
station-param-points = pööre
    .ask = Milline pööre?
station-param-position = asend
    .ask = Millisesse asendisse?
station-param-cabin = pöörmepost
    .also = pöörmepostis
    .ask = Millises pöörmepostis?
station-param-duty = toiming
    .ask = Mida sa sellega teed?
station-param-part = seade
    .also = pööre, signaal, tõkkepuu
    .ask = Milline pööre, signaal või tõkkepuu?
station-param-cells = lahtrid
    .ask = Mida raamatusse kirjutad? Lahter 3 on tee, 4 saabumise aeg ja 5 väljumise aeg.
station-param-book = raamat
    .ask = Milline raamat?
station-param-routes = matkad
    .ask = Millised matkad? Näiteks: sissesõit București 2, väljasõit Târgoviște 4
station-param-station = jaam
    .ask = Milline jaam?

station-barrier-close = sulge
    .also = kinni, suletud
station-barrier-open = ava
    .also = lahti, avatud
station-lever-reverse = ümber
station-lever-normal = normaal
    .also = normaalne, normaalasendisse, algasendisse, tagasi
station-crank-up = üles
    .also = vasakule
station-crank-down = alla
    .also = paremale
station-crank-normal = normaal
    .also = normaalne, normaalasendisse, algasendisse, tagasi
station-duty-record = märgi
station-duty-repair = paranda
station-duty-report = teata
station-duty-phone = helista
station-fault-trailed = lahtilõigatud
    .also = lahtilõige
station-fault-stiff = kange
station-fault-wire = traat
station-fault-forced = murtud
station-fault-forgotten = unustatud
station-fault-overrun = möödasõit
station-fault-hand = käsipööre
station-fault-wagons = vagunid
station-book-movements = liiklus
station-book-defects = puudused
station-book-report = akt

## Words that a question about routes or signals may hold

station-words-entry = sissesõidud, sisse, suunast, poolt
station-words-exit = väljasõidud, välja, suunda, poole
station-words-distant = ketas, kaugsignaal, sissesõiduketas
station-words-home = sissesõidusemafor
station-words-starter = väljasõidusemafor, väljasõit, semafor
station-words-shunting = manöövriketas, manööver, manöövrisignaal
