### What happens at an interlocked station, and why.

station-route-entry = sissesõit { NAME($place, form: "genitive") } poolt { $line } teele
station-route-exit = väljasõit { $line } teelt { NAME($place, form: "genitive") } poole
station-throw-up = üles (vasakule)
station-throw-down = alla (paremale)

## Handles

station-commanded = Käsk: { $route }. { $cabin } pöörmepostis heliseb kell: vänt { $crank } { $throw }.
station-commanded-idle = Ükski rong seda matka ei oota.
station-released = Vabastatud: { $route }.
station-crank-turned = Vänt { $crank } lukustab matka: { $route }.
station-crank-restored = Vänt { $crank } on normaalasendis.
station-signal-cleared = Signaal { $signal } on avatud.
station-signal-dead = Hoob on ümber seatud, kuid signaal { $signal } jääb suletuks: traat on katki.
station-signal-replaced = Signaal { $signal } on suletud ja hoob normaalasendis.
station-signal-frees-line = Signaal { $signal } on suletud ja blokk näitab { $line } teed vabana.
station-lever-is-reversed = { $cabin } pöörmepost: hoob { $lever } on ümber seatud (pööre { $points }).
station-lever-is-normal = { $cabin } pöörmepost: hoob { $lever } on normaalasendis (pööre { $points }).
station-shoe-reversed = Heiteking liigub kaasa ja avab umbtee.
station-shoe-normal = Heiteking liigub kaasa ja kaitseb jälle sõiduteed.
station-hand-points-reversed = Käsipööre { $points } on ümber seatud.
station-hand-points-normal = Käsipööre { $points } on normaalasendis.
station-barrier-closed = Tõkkepuu { $barrier } on suletud.
station-barrier-opened = Tõkkepuu { $barrier } on avatud.
station-unchanged = { $part } on juba selles asendis; midagi ei muutu.

## Trains

station-booking-stops = Rong { $train }: saabub { NAME($from, form: "genitive") } poolt { $arrives }, väljub { NAME($to, form: "genitive") } poole { $departs }
station-booking-passes = Rong { $train }: sõidab { $arrives } peatuseta läbi { NAME($from, form: "genitive") } poolt { NAME($to, form: "genitive") } poole
station-booking-starts = Rong { $train }: väljub { $line } teelt { NAME($to, form: "genitive") } poole { $departs }
station-booking-ends = Rong { $train }: saabub { NAME($from, form: "genitive") } poolt { $arrives }, siin on lõppjaam
station-booking-line = { $booking }, plaani järgi { $line } tee
station-delayed = Hilinemine. { $booking }
station-entry-window-due = Rong { $train } saabub { NAME($place, form: "genitive") } poolt kell { $time }.
station-entry-window-open = Sissesõidukäsu võib anda
station-exit-window-due = Rong { $train } väljub { NAME($place, form: "genitive") } poole kell { $time }.
station-exit-window-open = Väljasõidukäsu võib anda
station-entry-warning = Rong { $train } saabub { NAME($place, form: "genitive") } poolt kell { $time } ja peab kohe ootama jääma: signaal { $signal } on suletud.
station-exit-warning = Rong { $train } peab väljuma { NAME($place, form: "genitive") } poole kell { $time }, kuid signaal { $signal } on veel suletud.
station-held = Rong { $train } ootab signaali { $signal } ees.
station-passed-entry = Rong { $train } möödub signaalist { $signal }, mis tema järel sulgub, ja sõidab { $line } teele.
station-passed-exit = Rong { $train } väljub { $line } teelt { NAME($place, form: "genitive") } poole ja möödub signaalist { $signal }.
station-berthed = Rong { $train } on terves koosseisus { $line } teel.
station-train-cleared = Rong { $train } on viimasest pöörmest üle.
station-train-stabled = Rongi { $train } koosseis on antud manöövriveduri kätte.
station-train-drawn-out = Rong { $train } seisab viimase pöörme taga ja on valmis tagurdama.
station-push-started = Pöörmed on õiges asendis: rong { $train } tagurdab aeglaselt { $line } teele.
station-train-derailed = Rong { $train } sõitis pöörmel { $points } rööbastelt maha!
station-trains-collided = Rongid { $trains } põrkasid kokku!
station-engine-struck = Rong { $trains } sõitis otsa manöövrivedurile!
station-wreck-cleared = Päästemeeskond on rongi { $train } teelt kõrvaldanud.

## Shunting and defects

station-wagons-waiting = { $line } tee { NAME($place, form: "genitive") }-poolses otsas ootavad vagunid manöövrit.
station-shunt-ordered = Manöövrikorraldus on antud: { $line } tee { NAME($place, form: "genitive") }-poolne ots. Vedur hakkab liikuma, kui pöörmed on õiges asendis.
station-setback-ordered = Rong { $train } sõidab väljasõidukäsuga { NAME($place, form: "genitive") } poole ja tagurdab siis { $line } teele.
station-shunt-started = Manöövrivedur on pöörmetel kuni kella { $until }.
station-shunt-derailed = Manöövrivedur sõitis rööbastelt maha ja tõkestab pöörmeid kuni kella { $until }!
station-shunt-finished = Manööver on lõppenud ja pöörmed vabad.
station-defect-trailed = pööre { $part } lahti lõigatud
station-defect-stiff = pöörme { $part } hoob käib raskelt
station-defect-wire = signaali { $part } traat on katki
station-defect-forced = tõkkepuu { $part } jõuga avatud
station-defect-forgotten = signaali { $part } hoob tagasi panemata
station-defect-overrun = suletud signaalist { $part } mööda sõidetud
station-struck-trailed-henning = Hoova { $lever } messingsilinder lõigati läbi: pööre { $part } on lahti lõigatud.
station-struck-trailed-judel = Hoova { $lever } punane laba liikus: pööre { $part } on lahti lõigatud.
station-struck-stiff = Hoob { $lever } ei käi lõpuni: pööre { $part } käib raskelt.
station-struck-wire = Signaali { $part } traat katkes. Signaal sulgub ise ja jääb suletuks.
station-struck-forced = Tõkkepuu kell heliseb: keegi avas tõkkepuu { $part } jõuga.
station-struck-forgotten = Bloki näidik näitab, et signaali { $part } hoob on ikka tagasi panemata.
station-struck-overrun = Üksikvedur sõitis suletud signaalist { $part } mööda.
station-done-record = Kantud pöörmeposti puuduste raamatusse: { $defect }.
station-done-report = Telegraafi teel teatatud: { $defect }.
station-done-phone = Jaamakorraldaja helistab pöörmeposti: { $defect }.
station-done-repair = Puudus on kõrvaldatud: { $defect }.
station-done-repair-henning = Uus silinder on paigas: pööret { $part } võib jälle kasutada.
station-done-repair-judel = Laba on erivõtmega tagasi seatud: pööret { $part } võib jälle kasutada.
station-cell-written = Liiklusraamat, rong { $train }. { $heading }: { $value }.
station-post-relieved = Korrateenistuse üleandmise kohta on liiklusraamatusse antud allkirjad.

## The reason for each step

station-why-entry = Rong { $train } saabub { NAME($place, form: "genitive") } poolt kell { $time }, seega on aeg anda sissesõidukäsk.
station-why-exit = Rong { $train } väljub { NAME($place, form: "genitive") } poole kell { $time } ega pea kedagi ootama.
station-why-draw-out = Tee vahetamiseks sõidab rong { $train } esmalt { NAME($place, form: "genitive") } poole, nagu ta väljuks.
station-why-free-line = { $line } tee on tühi, kuid blokk vabastab selle alles siis, kui väljasõidusignaal on avatud ja suletud.
station-why-hand-points = Blokk ei anna { $line } tee jaoks käsku enne, kui käsipööre { $points } on normaalasendis.
station-why-release-entry = Kogu rong on kohal, seega võib pöörmed vabastada.
station-why-release-exit = Kogu rong on viimasest pöörmest üle, seega võib pöörmed vabastada.
station-why-release-unused = Ükski rong ei saa seda käsku kasutada ja see hõivab asjata suuna.
station-why-barrier-close = Tõkkepuu { $barrier } suletakse enne, kui signaal rongi ülesõidule lubab.
station-why-barrier-open = Ülesõidule ei lähene ükski rong, seega avatakse tõkkepuu { $barrier }.
station-why-lever = Pööre { $points } peab olema õiges asendis: { $route }.
station-why-lever-derived = Pööre { $points } peab olema õiges asendis: { $route } (hoobade loend on rekonstrueeritud).
station-why-lever-shunt = Manöövrijuht palub seada pöörme { $points } { $line } teele ja ootab, kuni see on tehtud.
station-why-lever-back = Pööre { $points } ei pea enam ümber seatud olema, seega pane hoob tagasi.
station-why-crank = Pöörmed on õiges asendis. Vänt lukustab need ({ $route }) ja vabastab signaalihoova.
station-why-crank-back = Matk on vabastatud. Vända tagasipanek vabastab pöörmehoovad.
station-why-signal = Matk on seatud ja lukus ({ $route }), seega võib signaali avada.
station-why-signal-back = Rong on signaalist { $signal } möödas, seega pane hoob kohe tagasi.
station-why-signal-unused = Signaali { $signal } poole ei tule ühtki rongi, seega see suletakse.
station-why-record = Iga korratus kantakse pöörmeposti puuduste raamatusse: { $defect }.
station-why-repair = Hooba ei saa kasutada enne, kui see on parandatud: { $defect }.
station-why-report = Sellest tuleb telegraafi teel teatada: { $defect }.
station-why-phone = Jaamakorraldaja jälgib signaalihoobasid ja teatab pöörmeposti telefoni teel: { $defect }.
station-why-setback = Rong { $other } tohib kasutada ainult seda teed, kus seisab rong { $train }.
station-why-setback-stranded = Rongi { $train } teelt ei vii tema sihtkoha poole ühtki matka.
station-why-shunt = { $line } teel ootavad vagunid ja lähiminutitel ei vaja pöörmeid ükski rong.
station-why-write = Rongi { $train } kohta on liiklusraamatus täitmata lahter „{ $heading }“.

## How things stand

station-no-trains = Ronge ei ole.
station-more-trains = Hilisemaid ronge: { $count }.
station-is-held = { $booking }. Ootab sissesõidusignaali ees.
station-is-entering = { $booking }. Sõidab { $line } teele.
station-is-standing = { $booking }. Seisab { $line } teel.
station-is-leaving = { $booking }. Väljub { $line } teelt.
station-is-drawn-out = { $booking }. Seisab pöörmete taga.
station-is-pushing = { $booking }. Tagurdab { $line } teele.
station-is-wrecked = { $booking }. Sattus õnnetusse.
station-no-routes = Ühtki matka pole seatud ja kõik signaalid on suletud.
station-stage-commanded = Käsk antud, veel lukustamata: { $route }.
station-stage-locked = Lukus, signaal { $signal } suletud: { $route }.
station-stage-clear = Lukus, signaal { $signal } avatud: { $route }.
station-stage-dropped = Signaal { $signal } suletud, hoob veel tagasi panemata: { $route }.
station-stage-released = Vabastatud, vänt veel tagasi keeramata: { $route }.
station-lines-barred = Hõivatuna näidatud teed: { $list }.
station-levers-reversed = { $cabin } pöörmeposti ümberseatud hoovad: { $list }.
station-barriers-closed = Suletud tõkkepuud: { $list }.
station-open-defects = Kõrvaldamata puudused: { $list }.
