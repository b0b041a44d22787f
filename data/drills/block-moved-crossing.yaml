id: block-moved-crossing
railway: block
order: 370
title:
  en: Moving a crossing
  ro: Mutarea încrucișării
  et: Ristumise üleviimine
briefing:
  en: >-
    You are the stationmaster at D. Express 1 is booked to cross goods train 602 here, but the goods train is still at
    F, half an hour late. Do not keep the express waiting, and do not simply send it: ask F to take the crossing, tell
    the crew, and only then ask for line clear.
  ro: >-
    Ești șeful stației D. Acceleratul 1 are aici încrucișare cu trenul de marfă 602, dar acesta este încă în F, cu o
    jumătate de oră întârziere. Nu ține acceleratul pe loc, dar nici nu-l expedia pur și simplu: cere stației F
    mutarea încrucișării, previne agenții trenului și abia apoi cere cale liberă.
  et: >-
    Oled jaama D ülem. Kiirrong 1 peab siin ristuma kaubarongiga 602, kuid see on alles jaamas F ja hilineb pool
    tundi. Ära hoia kiirrongi kinni, aga ära seda ka niisama teele saada: lepi jaamaga F kokku ristumise üleviimine,
    teata sellest meeskonnale ja alles siis küsi teeluba.
posts: [d]
start: "10:00"
rules: ["block:moving-crossing", "block:crossing-order"]
timetable:
  - 1 from a to f departs 10:10 express
  - 602 from f to a departs 10:02 goods
faults:
  - { at: "10:00", do: delay 602 30 }
