### Phylax: what happened, and how things stand.

## What happened

phylax-told-booked = Lisatud: { $booking }.
phylax-told-delayed = Rong { $train } hilineb { $minutes } min.
phylax-told-cancelled = Rong { $train } on ära muudetud.
phylax-told-due = { $station }: rong { $train } väljub kell { $time } ja vajab teeluba.
phylax-told-held = { $station }: rong { $train } pidi väljuma kell { $time } ja seisab ikka jaamas.
phylax-told-asked = { $station } ({ $name }) küsib rongile { $train } teeluba, kontrollarv { $control }.
phylax-told-asked-plain = { $station } ({ $name }) küsib rongile { $train } teeluba.
phylax-told-following = See saadetakse rongi { $leader } kannul.
phylax-told-granted = { $neighbour } ({ $name }) annab rongile { $train } teeloa, kontrollarv { $control }.
phylax-told-granted-plain = { $neighbour } ({ $name }) annab rongile { $train } teeloa.
phylax-told-even-out = { NAME($neighbour, form: "genitive") } jaamas on plaatsauasid vähe. Kokkuleppe järgi viib rong neid sinna { $count } tükki.
phylax-told-refused = { $station } ei anna rongile { $train } teeluba: { $reason }.
phylax-told-grant-returned = { $station } loobub rongi { $train } teeloast: { $reason }.
phylax-told-telegram = { $station } → { $neighbour }: { $text }
phylax-told-queried = { $station } ei võta rongi { $train } telegrammi vastu. { $neighbour } peab selle uuesti saatma.
phylax-told-regime-written = Plaatsauaparaatide tegevus on katkestatud. Rongid sõidavad kirjalike teelubadega.
phylax-told-regime-tokens = Rongid sõidavad jälle plaatsauadega.
phylax-told-token-withdrawn = { $station }: aparaadist on võetud { $tokens }.
phylax-told-token-inserted = { $station }: { $tokens } on pandud aparaati.
phylax-told-given = { $station }: rongile { $train } on antud { $tokens }.
phylax-told-given-paper = { $station }: rongile { $train } on antud kirjalik teeluba märkega „Plaatsauaparaadi tegevus katkestatud“.
phylax-told-warning = Kirjalik hoiatus nr. { $number } rongile { $train }: { $about }. Rongijuht annab allkirja kontsule, vedurijuht hoiatusele.
phylax-told-written = { $station } kirjutab raamatusse rongi { $train } reale – { $cells }.
phylax-told-box-locked = { $station } lukustab aparaadi ja võtab võtme enda kätte.
phylax-told-box-unlocked = { $station } avab aparaadi luku.
phylax-told-spare-key-issued = { $station }: jaamaülem annab tagavaravõtme ja teatab kaotusest, et aparaat saaks uue luku.
phylax-told-key-lost = { $station }: aparaat on lukus ja võti on kadunud.
phylax-told-operator-called = { $station }: korraldajat kutsutakse välja, ta lahkub ametiruumist kell { $time }.
phylax-told-office-left = { $station }: korraldaja käis väljas ja on tagasi. Aparaat oli lukus.
phylax-told-office-left-open = { $station }: korraldaja käis väljas ja aparaat jäi lukustamata.
phylax-told-box-broken = { NAME($station, form: "genitive") } jaama aparaat on rikkis. Ekspluatatsiooniametile on teatatud.
phylax-told-box-repaired = { NAME($station, form: "genitive") } jaama aparaat on korda seatud.
phylax-told-token-recovered = Puudunud plaatsau on leitud või parandatud ja toodud { NAME($station, form: "genitive") } jaama.
phylax-told-departed = { $time } Rong { $train } väljub { NAME($station, form: "genitive") } jaamast.
phylax-told-left-branch = { $time } Rong { $train } väljub haruteelt { NAME($station, form: "genitive") } jaama poole.
phylax-told-halt-reached = Rong { $train } peatub { NAME($halt, form: "genitive") } peatuskohal.
phylax-told-halt-left = Rong { $train } väljub { NAME($halt, form: "genitive") } peatuskohalt.
phylax-told-plates-exchanged = Rongid { $train } ja { $other } vahetavad { NAME($halt, form: "genitive") } peatuskohal plaadid.
phylax-told-trains-met = Rongid { $train } ja { $other } sattusid jaamadevahel vastamisi. Tee on suletud.
phylax-told-banker-returned = { $time } Rongi { $train } tõukevedur on { NAME($station, form: "genitive") } jaamas tagasi, kaasas { $tokens }.
phylax-told-arrived = { $time } Rong { $train } saabub { NAME($station, form: "genitive") } jaama, kaasas { $tokens }.
phylax-told-arrived-bare = { $time } Rong { $train } on terves koosseisus { NAME($station, form: "genitive") } jaamas. Teeloaks oli { $tokens }.
phylax-told-on-branch = { $time } Rongi { $train } juht teatab, et rong on haruteel ja peatee on vaba.
phylax-told-stalled = { $time } Rong { $train } jäi { $km }. kilomeetril seisma ja palub abirongi.
phylax-told-divided = { $time } Rongi { $train } esimene pool saabub { NAME($neighbour, form: "genitive") } jaama. Ülejäänud osa jäi { $km }. kilomeetrile ja vedurijuht ei anna plaatsaua veel ära.
phylax-told-lost = Rongi { $train } vedurijuht on teeloa kaotanud ({ $tokens }). Ekspluatatsiooniametile on teatatud.
phylax-told-damaged = Rongiga { $train } tulnud { $tokens } on rikkis ega lähe aparaati. Ekspluatatsiooniametile on teatatud.

## How things stand

phylax-booking = rong { $train }, { $from } { $departs } → { $to } { $arrives }
phylax-detailed = { $what } ({ $details })
phylax-crosses = vahetub { NAME($halt, form: "genitive") } peatuskohal rongiga { $train }
phylax-overtakes = möödub { NAME($halt, form: "genitive") } peatuskohal rongist { $train }
phylax-status-train = • { $booking }: { $progress }
phylax-status-no-trains = Liikumine plaatsauadega. Jaamadevahel ronge ei ole.
phylax-status-occupied = Liikumine plaatsauadega. Jaamadevahe on suletud.
phylax-status-suspending = Aparaatide tegevuse katkestamise telegramm ootab vastust.
phylax-status-written = Aparaatide tegevus on katkestatud: kirjalikud teeload.
phylax-status-resuming = Plaatsauadele tagasimineku telegramm ootab vastust.
phylax-status-reconstructed = Selle jaamadevahe plaatsauade numbrid ja kontrollarvud on rekonstrueeritud.
phylax-status-failure = Rike: { $cause }.
phylax-status-more = Hilisemaid ronge: { $count }.
phylax-status-hand = { NAME($station, form: "genitive") } jaamas on laual { $tokens }.
phylax-status-locked = { NAME($station, form: "genitive") } jaama aparaat on lukus.
phylax-is-waiting = ootab
phylax-is-late = hilineb, valmis kell { $time }
phylax-is-asked = teeluba küsitud kell { $time }
phylax-is-granted = teeluba antud kell { $time }
phylax-is-authorised = väljumiseks valmis, käes { $tokens }
phylax-is-running = väljus kell { $time }, kaasas { $tokens }
phylax-is-at-halt = peatuskohal, kaasas { $tokens }
phylax-is-stalled = seisab { $km }. kilomeetril alates kella { $time }-st
phylax-is-divided = esimene pool saabus kell { $time }, ülejäänu on { $km }. kilomeetril
phylax-is-awaiting-banker = väljus kell { $left }, kaasas { $tokens }, saabus kell { $time }; tõukevedur on veel teel
phylax-is-unreported = väljus kell { $left }, kaasas { $tokens }, saabus kell { $time }; telegramm on veel saatmata
phylax-is-wrecked = sattus jaamadevahel teise rongiga vastamisi
phylax-box-shows = { NAME($station, form: "genitive") } jaama aparaat näitab kontrollarvu { $control }.
phylax-box-shows-nothing = { NAME($station, form: "genitive") } jaama aparaat ei näita kontrollarvu: vahetusplaat on väljas.
phylax-both-boxes = { $first } { $second }

## The panel

phylax-panel-heading = { $section }: { $type }-tüüpi aparaadid, { $colour } plaatsauad.
phylax-panel-box = aparaat
phylax-panel-locked = lukus
phylax-panel-broken = rikkis
phylax-panel-paper = kirjalik
phylax-panel-banker = tõukevedur
phylax-panel-waiting = { $time } rong { $train }
phylax-panel-asked = { $time } rong { $train }, küsitud
phylax-panel-granted = { $time } rong { $train }, lubatud
