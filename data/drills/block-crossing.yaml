id: block-crossing
railway: block
order: 360
title:
  en: A crossing
  ro: O încrucișare
  et: Rongide ristumine
briefing:
  en: >-
    You are the stationmaster at D, where passenger train 21 crosses express 2. They reach your entry signals, D3 and
    D4, together. Let the higher rank in first, and the other only when the first is berthed. Speak to both crews,
    beginning with the last to arrive, then send the trains on by D1 and D2.
  ro: >-
    Ești șeful stației D, unde personalul 21 se încrucișează cu acceleratul 2. Ele ajung deodată la semnalele de
    intrare D3 și D4. Primește întâi trenul de rang superior, iar pe celălalt numai după gararea primului. Vorbește cu
    agenții ambelor trenuri, începând cu cel sosit ultimul, apoi expediază trenurile cu semnalele D1 și D2.
  et: >-
    Oled jaama D ülem. Siin ristuvad reisirong 21 ja kiirrong 2, mis jõuavad sissesõidusignaalide D3 ja D4 juurde
    korraga. Võta kõigepealt vastu kõrgemat järku rong ja teine alles siis, kui esimene on jaamas. Räägi mõlema rongi
    meeskonnaga, alustades viimasena saabunust, ning saada rongid edasi signaalidega D1 ja D2.
posts: [d]
start: "10:00"
rules: ["block:crossing-order", "block:absolute-working", "block:line-clear"]
timetable:
  - 21 from a to f departs 10:02
  - 2 from f to a departs 10:05 express
