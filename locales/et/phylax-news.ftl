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
phylax-told-even-out = { $neighbour } jaamas on plaatsauasid vähe. Kokkuleppel võib rong tuua neid { $count }.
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
phylax-told-written = { $station } kirjutab rongi { $train } reale: { $cells }
phylax-told-box-locked = { $station } lukustab aparaadi ja võtab võtme enda kätte.
phylax-told-box-unlocked = { $station } avab aparaadi luku.
phylax-told-spare-key-issued = { $station }: jaamaülem annab tagavaravõtme ja teatab kaotusest, et aparaat saaks uue luku.
phylax-told-key-lost = { $station }: aparaat on lukus ja võti on kadunud.
phylax-told-operator-called = { $station }: korraldajat kutsutakse välja, ta lahkub ametiruumist kell { $time }.
phylax-told-office-left = { $station }: korraldaja käis väljas ja on tagasi. Aparaat oli lukus.
phylax-told-office-left-open = { $station }: korraldaja käis väljas ja aparaat jäi lukustamata.
phylax-told-box-broken = { $station } jaama aparaat on rikkis. Ekspluatatsiooniametile on teatatud.
phylax-told-box-repaired = { $station } jaama aparaat on korda seatud.
phylax-told-token-recovered = Puudunud plaatsau on toodud korras kujul { $station } jaama.
phylax-told-departed = { $time } Rong { $train } väljub { $station } jaamast.
phylax-told-left-branch = { $time } Rong { $train } väljub haruteelt { $station } jaama poole.
phylax-told-halt-reached = Rong { $train } peatub { $halt } peatuskohal.
phylax-told-halt-left = Rong { $train } väljub { $halt } peatuskohalt.
phylax-told-plates-exchanged = Rongid { $train } ja { $other } vahetavad { $halt } peatuskohal plaadid.
phylax-told-trains-met = Rongid { $train } ja { $other } sattusid jaamadevahel vastamisi. Tee on suletud.
phylax-told-banker-returned = { $time } Rongi { $train } tõukevedur on { $station } jaamas tagasi, kaasas { $tokens }.
phylax-told-arrived = { $time } Rong { $train } saabub { $station } jaama, kaasas { $tokens }.
phylax-told-arrived-bare = { $time } Rong { $train } on terves koosseisus { $station } jaamas. Teeloaks oli { $tokens }.
phylax-told-on-branch = { $time } Rongi { $train } juht teatab, et rong on haruteel ja peatee on vaba.
phylax-told-stalled = { $time } Rong { $train } jäi { $km }. kilomeetril seisma ja palub abirongi.
phylax-told-divided = { $time } Rongi { $train } esimene pool saabub { $neighbour } jaama. Ülejäänud osa jäi { $km }. kilomeetrile ja vedurijuht ei anna plaatsaua veel ära.
phylax-told-lost = Rongi { $train } vedurijuhil on kadunud { $tokens }. Ekspluatatsiooniametile on teatatud.
phylax-told-damaged = Rongiga { $train } tulnud { $tokens } on rikkis ega lähe aparaati. Ekspluatatsiooniametile on teatatud.

## How things stand

phylax-booking = rong { $train }, { $from } { $departs } → { $to } { $arrives }
phylax-detailed = { $what } ({ $details })
phylax-crosses = vahetub { $halt } peatuskohal rongiga { $train }
phylax-overtakes = möödub { $halt } peatuskohal rongist { $train }
phylax-status-train = • { $booking }: { $progress }
phylax-status-no-trains = Liikumine plaatsauadega. Jaamadevahel ronge ei ole.
phylax-status-occupied = Liikumine plaatsauadega. Jaamadevahe on kinni.
phylax-status-suspending = Aparaatide tegevuse katkestamise telegramm ootab vastust.
phylax-status-written = Aparaatide tegevus on katkestatud: kirjalikud teeload.
phylax-status-resuming = Plaatsauadele tagasimineku telegramm ootab vastust.
phylax-status-reconstructed = Selle jaamadevahe plaatsauade numbrid ja kontrollarvud on rekonstrueeritud.
phylax-status-failure = Rike: { $cause }.
phylax-status-more = Hilisemaid ronge: { $count }.
phylax-status-hand = { $station } jaamas on laual { $tokens }.
phylax-status-locked = { $station } jaama aparaat on lukus.
phylax-is-waiting = ootab
phylax-is-late = hilineb, valmis kell { $time }
phylax-is-asked = teeluba küsitud kell { $time }
phylax-is-granted = teeluba antud kell { $time }
phylax-is-authorised = väljumiseks valmis, käes { $tokens }
phylax-is-running = väljus kell { $time }, kaasas { $tokens }
phylax-is-at-halt = peatuskohal, kaasas { $tokens }
phylax-is-stalled = seisab { $km }. kilomeetril kella { $time }-st
phylax-is-divided = esimene pool saabus kell { $time }, ülejäänu on { $km }. kilomeetril
phylax-is-awaiting-banker = väljus kell { $left }, kaasas { $tokens }, saabus kell { $time }; tõukevedur on veel teel
phylax-is-unreported = väljus kell { $left }, kaasas { $tokens }, saabus kell { $time }; telegramm on veel saatmata
phylax-is-wrecked = sattus jaamadevahel teise rongiga vastamisi
phylax-box-shows = { $station } jaama aparaat näitab kontrollarvu { $control }.
phylax-box-shows-nothing = { $station } jaama aparaat ei näita kontrollarvu: vahetusplaat on väljas.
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
