### Answering everyday sentences and questions. The words that are understood are in sentences/.

sentence-taken = ▸ { $command }
sentence-offer = Kas mõtlesid nii: { $commands }? Enne sinu kinnitust ma midagi ei tee.
sentence-yes = Jah
    .also = jah palun, jep, just, täpselt, olgu, okei, saada, sobib
sentence-no = Ei
    .also = ära, ei aitäh, las jääb, pole vaja
sentence-dropped = Olgu, ma ei teinud midagi.
sentence-denied = Selge, jätan kõik nii, nagu on.
sentence-unsure = Ma ei võtnud seda käsuna ega teinud midagi. Kui tahad, et teeksin, ütle lühidalt.
sentence-unread = Ma ei saanud aru lausest „{ $typed }“ ega teinud midagi. Ütle teisiti, vajuta nuppu või küsi „mis nüüd?“. Käsud leiad siit: { $help }.
start-nearest = Kõige sarnasem nimi on { $name }. Selle alustamine lõpetaks poolelioleva harjutuse.
sentence-no-drill = Siin ei käi praegu ühtki harjutust. Käskude andmiseks alusta harjutust või küsi minult mõne reegli kohta.
sentence-idle = Kuulen. Ütle oma sõnadega, mida teha, või küsi „mis nüüd?“.
sentence-other-token = Plaatsaua nr. { $token } ei ole sinu laual.
sentence-stopped = Tegemata jäi: { $commands }
sentence-form =
    Jäi saatmata: telegramm antakse ainult ettenähtud sõnastuses. Sinu andmetega kõlab see nii:
    { $form }
sentence-form-send = Kas saadan nii?
sentence-form-lacks = Veel puudub: { $lacks }. Mida ma kirjutan?
sentence-form-fill = Täida lüngad ja saada telegramm tervikuna.
sentence-form-exam = Eksamil kirjutad või ütled telegrammi ise.
telegram-means-departure = See tähendab: rong { $v1 } väljus kell { $v4 } plaatsauaga { $v3 }, sihtjaam on { $v2 }.
telegram-means-arrival = See tähendab: rong { $v1 } saabus kell { $v3 } plaatsauaga { $v2 }.
telegram-means-written-departure = See tähendab: rong { $v1 } väljus kell { $v3 } kirjaliku teeloaga, sihtjaam on { $v2 }.
telegram-means-written-arrival = See tähendab: rong { $v1 } saabus kell { $v2 } kirjaliku teeloaga.
telegram-means-hand-on = See tähendab: palun luba saata rong { $v2 } kell { $v1 } plaatsauaga, mille toob rong { $v3 }.
telegram-means-suspend = See tähendab: katkestan plaatsaualiikluse, teatan oma viimased rongid ja kontrollarvu; edasi sõidetakse kirjalike teelubadega.
telegram-means-suspend-reply = See tähendab: teatan oma viimased rongid ja kontrollarvu; edasi sõidame kirjalike teelubadega.
telegram-means-resume = See tähendab: teatan viimased kirjaliku teeloaga rongid; taastame plaatsaualiikluse.
telegram-means-resume-reply = See tähendab: teatan viimased kirjaliku teeloaga rongid; edasi sõidame plaatsauadega.
telegram-means-divided = See tähendab: osa rongist { $v1 } jäi kilomeetrile { $v2 } ja esiosa saabus kell { $v3 }; plaatsaualiiklus on katkestatud ning vedur toob ülejäänu kirjaliku teeloaga.

## Questions about the drill

answer-param-about = teema
    .ask = Mille kohta?
answer-about-time = kellaaeg
answer-about-score = punktid
answer-about-lines = teed
answer-about-trains = rongid
answer-time = Harjutuse kell on { $time }.
answer-no-trains = Ühtki rongi ei ole oodata ega teel.
answer-no-train = Selles harjutuses ei ole rongi { $train }.
answer-train-seen = Rongi { $train } viimane asukoht: { $place }, kell { $time }.
answer-train-due = Rong { $train } alles tuleb, umbes kell { $time }.
answer-free-lines = Vabad teed: { $lines }.
answer-no-free-line = Ükski tee ei ole vaba.
answer-no-score = Punkte sul veel ei ole: sa pole selles harjutuses veel töötanud.
answer-score = Seni on sul { $score } punkti 100-st; arvestuseks on vaja { $mark }. Rikkumisi: { $breaches }.

## Why, and may I

command-why = miks
    .about = Vaata, miks sulle keelduti, või proovi käsku seda täitmata
why-param-command = käsk
    .ask = Millist käsku proovin?
button-why = Miks?
why-nothing = Mul pole ühtki keeldumist, mida sulle selgitada. Sammu ohutuks proovimiseks küsi „kas ma võin…?“ või kasuta käsku { $hint }.
why-refused = { $holds } See takistas käsku { $command }
why-steps = Enne on vaja:
why-step = { $post }: { $command }
why-wait = Oota, kuni kell on { $time }.
why-free-now = Vahepeal on olukord muutunud: nüüd on see lubatud.
why-yes = Jah, võid. Veel ei ole midagi tehtud: { $command }
why-yes-if-right = Jah, kui ülejäänu õigesti valid. Veel ei ole midagi tehtud: { $command } …
why-no = Ei. { $holds }
why-incomplete = Ilma käsu lõputa ei oska ma öelda: { $command } …
