### Phylax token working: command words, names of things, and the proof.

## Commands

command-box = kaas
    .about = Lukusta või ava aparaadi kaas või küsi tagavaravõti
command-cancel = tühista
    .about = Muuda ära rong, mis ei ole veel väljunud
command-token = plaatsau
    .also = sau
    .about = Vaata, millise plaatsaua saab rong antud kontrollarvu juures

## Arguments

phylax-param-station = jaam
    .ask = Milline jaam?
phylax-param-what = mida
    .ask = Mida sa rongile annad?
phylax-param-token = plaatsau
    .also = sau
    .ask = Milline plaatsau?
phylax-param-late = hiljem
    .ask = Kas kanne on hilinenud?
phylax-param-cells = lahtrid
    .ask = Mida sa kirjutad?
phylax-param-move = tegevus
    .ask = Mida sa aparaadiga teed?
phylax-param-km = km
    .ask = Mitmenda kilomeetrini?
phylax-param-back = tagasi
    .ask = Millal on tõukevedur tagasi?
phylax-param-follows = kannul
    .also = järgneb
    .ask = Millise rongi kannul see sõidab?
phylax-param-crosses = vahetub
    .also = vahetus
    .ask = Millise rongiga see peatuskohal vahetub?
phylax-param-overtakes = möödub
    .ask = Millisest rongist see peatuskohal möödub?
phylax-what-authority = teeluba
    .also = plaatsau, sau, vahetusplaat, kirjalik teeluba
phylax-what-warning = hoiatus
    .also = kirjalik hoiatus
phylax-move-lock = lukusta
    .also = lukku
phylax-move-unlock = ava
    .also = lahti
phylax-move-spare-key = tagavaravõti
    .also = võti
phylax-kind-work = töörong
phylax-kind-branch = harutee
    .also = haruteele
phylax-kind-banker = tõukevedur
    .also = tõukeveduriga
phylax-kind-through-banker = tõukevedur lõpuni
phylax-fault-lost-token = kadunud plaatsau
phylax-fault-damaged-token = rikkis plaatsau
phylax-fault-stall = seiskumine
phylax-fault-divide = katkemine
phylax-fault-broken-box = rikkis aparaat
phylax-fault-lost-key = kadunud võti
phylax-fault-call-out = väljakutse
phylax-fault-wrong-control = vale kontrollarv
phylax-fault-wrong-token = vale plaatsau
phylax-fault-repair = parandus
phylax-format-csv = CSV
phylax-format-print = trükk
    .also = prindi

## Things

phylax-token = plaatsau nr. { $tokens }
phylax-tokens = plaatsauad nr. { $tokens }
phylax-plate = vahetusplaat
phylax-written-authority = kirjalik teeluba
phylax-branch = harutee
phylax-colour-yellow = kollased
phylax-colour-red = punased
phylax-colour-green = rohelised
phylax-colour-blue = sinised
phylax-colour-white = valged
phylax-colour-black = mustad
phylax-reason-numbers = kontrollarvud ei ühtu
phylax-reason-occupied = jaamadevahe ei ole vaba
phylax-reason-station = jaamas ei ole vaba teed
phylax-reason-telegram = telegramm on vigane
phylax-cause-5-1 = plaatsau on kadunud või rikkis
phylax-cause-5-2 = peatuskohal vahetuv töörong tuleb saatejaama tagasi
phylax-cause-5-3 = rong vahetub peatuskohal rohkem kui ühe rongiga
phylax-cause-5-4 = peatuskohal möödub üks rong teisest
phylax-cause-5-5 = töörong sõidab haruteele või sealt välja
phylax-cause-5-6 = rong on jaamadevahel seisma jäänud ja vajab abirongi
phylax-cause-5-7 = aparaadis on plaatsauad otsas
phylax-cause-7 = osa rongist on jäetud jaamadevahele
phylax-cause-8 = plaatsauaparaat on rikkis

## Which token?

phylax-trains-odd = Paaritu rong
phylax-trains-even = Paarisrong
phylax-token-answer = { $trains } saab { NAME($station, form: "genitive") } jaamast kontrollarvu { $control } juures plaatsaua nr. { $token }. Aparaat näitab seejärel arvu { $leaves }.
phylax-token-none = { $trains } ei saa kontrollarvu { $control } juures plaatsaua: { NAME($station, form: "genitive") } jaama aparaat on tühi.
phylax-token-rule = Iga paaritu rong suurendab kontrollarvu ühe võrra, iga paarisrong vähendab seda.
phylax-control-of-no-section = Ükski aparaat ei näita arvu { $control }.
    .next = Kontrollarvud on: { $ranges }.

## A faulty section file

phylax-file-two-stations = kahel jaamal on sama id, nimi või alias
phylax-file-halt-with-type-b = peatuskohaga jaamadevahel on B-tüüpi ja peatuskohata jaamadevahel A-tüüpi aparaadid
phylax-file-halt-within-section = peatuskoht peab asuma kahe jaama vahel
phylax-file-painted-control = algne kontrollarv peab olema selline, mida aparaadid saavad näidata
phylax-file-tokens-apart = plaatsauade numbrid peavad kontrollarvudest erinema

## The proof

phylax-proof-method = Korraldajate kõiki toiminguid proovitakse igas järjekorras. Aega ei arvestata, nii et iga rong võib liikuda igal hetkel. Esimene uuring loendab plaatsauasid ja lubab rikkumisi; teistes on kaks või kolm rongi ja rikkumisi ei lubata. Käik lõpeb, kui rong on läbi lastud ja jaamadevahe vaba, sest see on jälle algolek; äramuutmise, rikke ja § 5 juhtude korral jätkub see viimase rongini. Kaks esimest uuringut algavad igast kontrollarvust, neli järgmist neljast ja ülejäänud ühest.
phylax-proof-study = { $study }: { $states } olekut
phylax-proof-holds = Kehtib: { $property }.
phylax-proof-fails = Ei kehti: { $property }. Samme lühimas vastunäites: { $steps }.
phylax-proof-step = { $number }. { $step }
phylax-proof-action = { $station }: { $command }
phylax-proof-start = Kõik plaatsauad on aparaatides; kontrollarvud: { $shown }.
phylax-proof-conserved = ükski plaatsau ega vahetusplaat ei teki ega kao
phylax-proof-numbers = kontrollarvud ühtuvad parajasti siis, kui kõik plaatsauad ja vahetusplaadid on aparaatides
phylax-proof-opposing = rikkumiseta ei satu rongid vastamisi: vastassuunas saab jaamadevahele ainult vahetuseks peatuskohal või abirongina
phylax-proof-passing = rikkumiseta ei saabu kannul saadetud rong enne eesolevat
phylax-proof-order = rikkumiseta püsivad plaatsauad järjekorras
phylax-study-locks = Ainult aparaadid
phylax-study-opposing = Kaks vastassuuna rongi
phylax-study-suspension = Kirjalikele teelubadele ja tagasi
phylax-study-banker = Tagasi tulev tõukevedur
phylax-study-through-banker = Tõukevedur naaberjaamani
phylax-study-work = Töörong
phylax-study-following = Kannul saatmine
phylax-study-crossing = Vahetus peatuskohal
phylax-study-cancellation = Rongi äramuutmine
phylax-study-lost-token = Kadunud plaatsau
phylax-study-stall = Teel seisma jäänud rong
phylax-study-divide = Osadeks jaotatud rong
phylax-study-branch = Töörong haruteel
phylax-study-work-crossing = Teise rongiga vahetuv töörong
phylax-study-double-crossing = Vahetus kahe rongiga
phylax-study-overtaking = Möödasõit peatuskohal
