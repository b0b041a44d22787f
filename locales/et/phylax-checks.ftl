### Phylax: the checks that the instruction asks of an operator.

phylax-restricted = Sinu raamatu lahtris 7 on rongide liikumist piirav märkus: „{ $text }“. Kuni see kehtib, teeluba ei küsita ega anta.
    .next = Kui piirang enam ei kehti, märgi see samasse lahtrisse: { $command }
phylax-other-token-reported = Rongi { $train } saabumise telegrammis on teine plaatsau kui see, mis rongile anti.
    .next = Lase see enne järgmist teeluba parandada: { $command }
phylax-must-even-out = Naaberjaamas on plaatsauasid vähe ja kokkuleppe järgi viib rong { $train } neid sinna { $count }. Oled välja võtnud { $drawn }.
    .next = Võta järgmine: { $command }
phylax-even-out-first = Naaberjaamas on plaatsauad lõppemas, seega peab järgmine rong viima sinna mitu plaatsaua, mitte ainult saabuvalt rongilt saadu.
    .next = Oota saabumine ära, pane plaatsau aparaati ja küsi teeluba harilikus korras.
phylax-follows-too-close = Rong { $train } väljuks vähem kui { $minutes } minutit pärast rongi { $leader }.
    .next = Anna teeluba rongile kätte alles kell { $time }.
phylax-report-after-hand-on = Rongi { $train } plaatsau läheb kohe edasi rongiga { $other }, mis ei ole veel väljunud.
    .next = Saada enne rong { $other } teele ja teata siis nii saabumisest kui ka väljumisest.
phylax-insert-before-report = Rongi { $train } ja selle tõukeveduri plaatsauad on alles sinu laual.
    .next = Pane need enne aparaati ja teata siis saabumisest: { $command }
phylax-no-cause-to-suspend = Plaatsauade kasutamist ei takista miski: ükski plaatsau ei ole kadunud, aparaadid on korras ja ükski rong ei vaja kirjalikku teeluba.
    .next = Saada ronge edasi plaatsauadega.
phylax-cause-is-gone = Kirjalike teelubade kasutamiseks ei ole enam põhjust.
    .next = Mine telegrammiga tagasi plaatsauadele ja küsi siis teeluba.
phylax-why-lift = Sinu märkuse „{ $text }“ tõttu ei saa teeluba küsida ega anda, aga rong ootab. Kui piirang enam ei kehti, märgi see raamatusse.
phylax-told-restricted = { $station }: see märkus piirab rongide liikumist. Teeluba ei küsita ega anta, kuni oled piirangu tühistanud: { $command }
phylax-told-restricted-until = { $station }: see märkus piirab rongide liikumist. Teeluba saab jälle küsida ja anda kell { $time }.
phylax-told-restriction-lifted = { $station }: lahtrisse 7 märgitud piirang on tühistatud.
phylax-told-without-cause = Rongi { $train } ei takistanud miski. Sellest keeldumisest tulenev hilinemine läheb { NAME($station, form: "genitive") } jaama arvele.
phylax-told-overdue = { $station }: rong { $train } pidi väljuma kell { $time } ja nüüd saab sellele teeluba küsida.
phylax-told-unanswered = Rong { $train } pidi { NAME($station, form: "genitive") } jaamast väljuma kell { $time } ja ootab { NAME($neighbour, form: "genitive") } jaama vastust.
phylax-status-restricted = { NAME($station, form: "genitive") } jaama raamatu lahtris 7 on liikumist piirav märkus: „{ $text }“.
