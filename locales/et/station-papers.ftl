### The pictures, books, answers and proof of an interlocked station.

## Panel

station-panel-title = { $station }, kell { $time }
station-panel-cabin = Pöörmepost { $cabin }
station-panel-occupied = hõivatud
station-panel-clear = vaba
station-panel-stop = stopp
station-panel-closed = kinni
station-panel-open = lahti
station-panel-key-locked = lukus
station-panel-key-commanded = käsk antud
station-panel-key-reversed = hoob ümber
station-panel-hand-points = Käsipöörmed
station-layout-reconstructed = Teede skeem on taastatud.

## Locking table and answers

station-table-title = { $station }: sõltuvustabel
station-table-entry = Suunast { $place }, signaal { $signal }
station-table-exit = Suunda { $place }, signaal { $signal }
station-table-row = { $line }: { $crank } { $throw }; ümber: { $levers }{ $mark }
station-table-key = R: lukus ümberasendis. +: lukus normaalasendis.
station-table-printed = * Hoovad juhendi järgi; ülejäänu on taastatud.
station-none = mitte ükski
station-answer-route = { $station }: { $route }.
station-answer-handles = Pöörmepost { $cabin }, vänt { $crank } { $throw }, signaal { $signal }.
station-answer-barrier = Esmalt suletakse tõkkepuu { $barrier }.
station-answer-reversed = Ümber seatavad hoovad: { $levers }.
station-answer-lever = { $lever } (pööre { $points })
station-answer-normal = Teede skeemi järgi normaalasendis lukustatavad hoovad: { $levers }.
station-answer-hand-points = Käsipöörmed { $points } peavad olema normaalasendis.
station-answer-derived = Selle matka hoovad ja vänt on taastatud.
station-answer-crank-derived = Vänt on taastatud.
station-answer-together = Jah, jaamas { $station } võivad korraga kehtida: { $routes }.
station-answer-apart = Ei, jaamas { $station } ei saa korraga kehtida: { $routes }.
station-answer-pair = Keelatud on { $route }. { $cause }
station-answer-mixed = Sisse- ja väljasõitude koos kehtimise reegel on taastatud.
station-routes-unread = Nimeta üks kuni neli matka, igaüks suuna ja teega. Jaama { $station } suunad on { $places }.
    .next = Näiteks: { $example }
station-station-unknown = Tsentraliseeritud jaama nimega { $name } ei ole.
    .next = Vali nende seast: { $known }.
station-signal-unknown = Nimeta signaal tähe või liigi järgi. Jaamas { $station } on { $signals }.
    .next = Või vaata kõiki liike: { $all }
station-aspect-entry = { $station }, signaal { $signal }: sissesõit suunast { $place }.
station-aspect-exit = { $station }, signaal { $signal }: väljasõit suunda { $place }.
station-aspect-now-clear = Praegu on see avatud.
station-aspect-now-stop = Praegu on see suletud.
station-aspect-distant = Sissesõiduketas (kaugsignaal), ümmargune
    .day = Päeval: suletuna on ketas näoga rongi poole, avatuna rõhtsalt.
    .night = Öösel: suletuna punane rongi ja valge jaama poole; avatuna roheline mõlemale poole.
station-aspect-home = Sissesõidusemafor
    .day = Päeval: suletuna on tiib rõhtne, avatuna tõstetud.
    .night = Öösel: suletuna punane rongi ja 5 cm valge täpp jaama poole; avatuna roheline rongi ja 5 cm roheline täpp jaama poole.
station-aspect-starter = Väljasõidusemafor
    .day = Päeval: suletuna on tiib rõhtne, avatuna tõstetud.
    .night = Öösel: suletuna punane ja avatuna roheline, jaama poole. Jaamavahe poole ei näita see midagi.
station-aspect-shunting = Manöövriketas, ruudukujuline
    .day = Päeval: keelab manöövri näoga veduri poole ja lubab rõhtsalt.
    .night = Öösel: sinine mõlemale poole keelab manöövri, valge mõlemale poole lubab.

## Books

station-movements-title = { $station }: liiklusraamat
station-movements-note = Selle raamatu vorm on taastatud.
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
station-remark-handover = { $time }: ameti { $post } andis üle { $from }, võttis vastu { $to }

## Proof

station-proof-count = { $station }: { $routes } matka; uuritud olekuid: { $routeStates } üksikmatkadel ja { $pairStates } teepaaridel ({ $pairs }).
station-proof-reduction = Taandamine: iga matka uuritakse kõigi tema hoobade ja käsipöörmete asenditega ning iga kaht suunda igal kahel teel kõigi nende sisse- ja väljasõitude käepidemetega. Muu matk ainult lisab lukke, seega jääb see puhkeasendisse. Eeldatakse, et igast avatud signaalist möödub rong.
station-proof-holds = Kehtib: { $property }.
station-proof-fails = Ei kehti: { $property }. Lühim tee selleni:
station-proof-step = { $number }. { $post }: { $command }
station-proof-too-large = Tõestamata: jaamal on üle { $limit } oleku. Pane igale matkale vähem pöörmeid.
station-property-conflict = vastuolulised matkad ei kehti korraga
station-property-points = ükski signaal pole avatud vale või lukustamata pöörme kohal
station-property-occupied = ükski sissesõidusignaal ei avane hõivatud teele
station-property-once = signaal avaneb ühe käsuga vaid korra
station-property-held = matk jääb lukku, kuni blokk selle vabastab
