### The pictures, books, answers and proof of an interlocked station.

## Panel

station-panel-title = { $station }, kell { $time }
station-panel-cabin = { $cabin } pöörmepost
station-panel-occupied = hõivatud
station-panel-clear = vaba
station-panel-stop = stopp
station-panel-closed = kinni
station-panel-open = lahti
station-panel-key-locked = lukus
station-panel-key-commanded = käsk antud
station-panel-key-reversed = hoob ümber
station-panel-hand-points = Käsipöörmed
station-layout-reconstructed = Teede skeem on rekonstrueeritud.

## Locking table and answers

station-table-title = { $station }: sõltuvustabel
station-table-entry = { NAME($place, form: "genitive") } poolt, signaal { $signal }
station-table-exit = { NAME($place, form: "genitive") } poole, signaal { $signal }
station-table-row = { $line }: { $crank } { $throw }; ümber: { $levers }{ $mark }
station-table-key = R: lukus ümberseatud asendis. +: lukus normaalasendis.
station-table-printed = * Hoovad juhendi järgi; ülejäänu on rekonstrueeritud.
station-none = mitte ükski
station-answer-route = { $station }: { $route }.
station-answer-handles = { $cabin } pöörmepost, vänt { $crank } { $throw }, signaal { $signal }.
station-answer-barrier = Esmalt suletakse tõkkepuu { $barrier }.
station-answer-reversed = Ümber seatavad hoovad: { $levers }.
station-answer-lever = { $lever } (pööre { $points })
station-answer-normal = Teede skeemi järgi normaalasendis lukustatavad hoovad: { $levers }.
station-answer-hand-points = Käsipöörmed { $points } peavad olema normaalasendis.
station-answer-derived = Selle matka hoovad ja vänt on rekonstrueeritud.
station-answer-crank-derived = Vänt on rekonstrueeritud.
station-answer-together = Jah, { NAME($station, form: "genitive") } jaamas võivad korraga olla seatud: { $routes }.
station-answer-apart = Ei, { NAME($station, form: "genitive") } jaamas ei saa korraga olla seatud: { $routes }.
station-answer-pair = Keelatud on { $route }. { $cause }
station-answer-mixed = Üheaegsete sisse- ja väljasõitude reegel on rekonstrueeritud.
station-routes-unread = Nimeta üks kuni neli matka, igaüks suuna ja teega. { NAME($station, form: "genitive") } jaama suunad on { $places }.
    .next = Näiteks: { $example }
station-station-unknown = Tsentraliseeritud jaama nimega { $name } ei ole.
    .next = Vali nende seast: { $known }.
station-signal-unknown = Nimeta signaal tähe või liigi järgi. { NAME($station, form: "genitive") } jaama signaalid on { $signals }.
    .next = Või vaata kõiki liike: { $all }
station-aspect-entry = { $station }, signaal { $signal }: sissesõit { NAME($place, form: "genitive") } poolt.
station-aspect-exit = { $station }, signaal { $signal }: väljasõit { NAME($place, form: "genitive") } poole.
station-aspect-now-clear = Praegu on see avatud.
station-aspect-now-stop = Praegu on see suletud.
station-aspect-distant = Sissesõiduketas (kaugsignaal), ümmargune
    .day = Päeval: suletuna on ketas esiküljega rongi poole, avatuna rõhtsalt.
    .night = Öösel: suletuna punane rongi ja valge jaama poole; avatuna roheline mõlemale poole.
station-aspect-home = Sissesõidusemafor
    .day = Päeval: suletuna on tiib rõhtne, avatuna tõstetud.
    .night = Öösel: suletuna punane rongi ja 5 cm valge täpp jaama poole; avatuna roheline rongi ja 5 cm roheline täpp jaama poole.
station-aspect-starter = Väljasõidusemafor
    .day = Päeval: suletuna on tiib rõhtne, avatuna tõstetud.
    .night = Öösel: suletuna punane ja avatuna roheline, jaama poole. Jaamadevahe poole ei näita see midagi.
station-aspect-shunting = Manöövriketas, ruudukujuline
    .day = Päeval: esiküljega veduri poole pööratud ketas keelab manöövri, rõhtne lubab.
    .night = Öösel: sinine mõlemale poole keelab manöövri, valge mõlemale poole lubab.

## Books

station-movements-title = { $station }: liiklusraamat
station-movements-note = Selle raamatu vorm on rekonstrueeritud.
station-defects-title = { $station }: pöörmepostide puuduste raamatud
station-report-title = { $station }: seadmete 15 päeva akt
station-report-sound = Blokk ja mõlema pöörmeposti aparaadid on töökorras.
station-report-count = Kandeid puuduste raamatutes: { $count }.
station-report-copies = Kahes eksemplaris, liiklusinspektsioonile ja hooldusjaoskonnale.
station-report-signed = Alla kirjutavad jaamaülem ja abiinsener.
station-book-empty = Veel pole midagi kirjas.
station-book-earlier = Varasemaid ridu failides: { $count }.
station-column-1 = Rong
station-column-2 = Kust
station-column-3 = Tee
station-column-4 = Saabus
station-column-5 = Väljus
station-column-6 = Kuhu
station-column-7 = Märkused
station-column-time = Kell
station-column-post = Amet
station-column-defect = Puudus
station-column-by = Kande tegi
station-column-reported = Teatatud
station-column-repaired = Parandatud
station-struck-out = { $value } (maha tõmmatud: { $old })
station-remark-accident = õnnetus
station-remark-late = hilines { $minutes } min
station-remark-handover = { $time }: korrateenistuse ({ $post }) andis üle { $from }, võttis vastu { $to }

## Proof

station-proof-count = { $station }: { $routes } matka; uuritud olekuid: { $routeStates } üksikmatkadel ja { $pairStates } teepaaridel ({ $pairs }).
station-proof-reduction = Taandamine: iga matka uuritakse kõigi tema hoobade ja käsipöörmete asenditega ning iga kaht suunda igal kahel teel kõigi nende sisse- ja väljasõitude hoobade ja väntadega. Muu matk ainult lisab lukke, seega jääb see puhkeasendisse. Eeldatakse, et igast avatud signaalist möödub rong.
station-proof-holds = Kehtib: { $property }.
station-proof-fails = Ei kehti: { $property }. Lühim tee selleni:
station-proof-step = { $number }. { $post }: { $command }
station-proof-too-large = Tõestamata: jaamal on üle { $limit } oleku. Pane igale matkale vähem pöörmeid.
station-property-conflict = vaenulikke matku ei saa korraga seada
station-property-points = ükski signaal pole avatud, kui matkas on vales asendis või lukustamata pööre
station-property-occupied = ükski sissesõidusignaal ei avane hõivatud teele
station-property-once = signaal avaneb ühe käsuga vaid korra
station-property-held = matk jääb lukku, kuni blokk selle vabastab
