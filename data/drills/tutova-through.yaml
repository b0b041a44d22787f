id: tutova-through
railway: tutova
order: 160
title:
  en: "Tutova: trains that do not stop"
  ro: "Tutova: trenuri fără oprire"
  et: "Tutova: läbisõitvad rongid"
briefing:
  en: >-
    At Tutova you work the Bârlad end yourself, and the cranks go the other way: left (up) for an entry, right
    (down) for an exit. A train that stops 2 minutes or less gets its exit command only after it has passed the
    distant signal, and in a crossing only after the other train is in. Report by telegraph any engine that passes a
    signal at stop.
  ro: >-
    La Tutova deservești tu capătul dinspre Bârlad, iar manivelele se învârtesc invers: la stânga (sus) pentru
    intrare, la dreapta (jos) pentru ieșire. Trenul care staționează cel mult 2 minute primește comanda de ieșire
    numai după ce a trecut de semnalul de distanță, iar la încrucișare numai după gararea celuilalt. Raportează
    telegrafic orice mașină care depășește un semnal pe oprire.
  et: >-
    Tutovas teenindad Bârladi-poolset otsa ise ja vändad käivad vastupidi: sissesõiduks vasakule (üles),
    väljasõiduks paremale (alla). Kuni 2 minutit peatuv rong saab väljasõidukäsu alles pärast kaugsignaalist
    möödumist, ristumisel aga alles siis, kui teine rong on kohal. Teata telegraafi teel igast vedurist, mis suletud
    signaalist möödub.
posts: [impiegat]
start: "18:00"
passMark: 80
rules:
  [
    "judel:tutova",
    "judel:through-trains",
    "judel:crossing",
    "judel:overtaking",
    "judel:simultaneous-entries",
    "judel:line-clear",
    "judel:timetable",
    "judel:reports",
  ]
timetable:
  - 706 from barlad on 3 to tecuci arrives 18:08 departs 18:27
  - 45 from tecuci on 1 to barlad arrives 18:14 departs 18:21
  - 4 from barlad on 2 to tecuci arrives 18:18 departs 18:18
faults:
  - { at: "18:23", do: fault overrun A }
