id: nord-departures
railway: gara-de-nord
order: 380
title:
  en: "Gara de Nord: departures"
  ro: "Gara de Nord: plecări"
  et: "Gara de Nord: väljumised"
briefing:
  en: >-
    You work the signal lines AB, at the platform ends, and CD, at the Basarab viaduct. Three trains leave: 21 from
    line 1, 131 from line 7 for Filaret, and 15 from line 2. Clear the semaphore of the train's own line, and put it
    back behind the train. A p in a name marks a departure semaphore, an s an arrival one. A danger region takes one
    movement at a time (reconstructed).
  ro: >-
    Lucrezi la liniile de semnale AB, de la capătul peroanelor, și CD, de la viaductul Basarab. Pleacă trei trenuri:
    21 de la linia 1, 131 de la linia 7 spre Filaret și 15 de la linia 2. Deschide semaforul liniei pe care este
    trenul și închide-l în urma lui. Litera p din nume arată un semafor de plecare, iar s unul de sosire. Într-o
    regiune primejdioasă se face o singură mișcare odată (reconstituit).
  et: >-
    Teenindad signaaliridu AB (perroonide otsas) ja CD (Basarabi viadukti juures). Väljub kolm rongi: 21 teelt 1, 131
    teelt 7 Filareti poole ja 15 teelt 2. Ava selle tee semafor, millel rong on, ja sulge see rongi järel. Täht p
    nimes tähistab väljumise, s saabumise semafori. Ohualas tohib korraga liikuda ainult üks rong (rekonstrueeritud).
posts: [ab, cd]
start: "10:00"
rules: ["block:nord-lines", "block:nord-regions", "block:nord-departures"]
timetable:
  - 21 departs 10:02
  - 131 departs 10:03
  - 15 departs 10:07
