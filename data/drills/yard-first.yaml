id: yard-first
railway: edge-hill
order: 400
title:
  en: Six wagons through the gridirons
  ro: Șase vagoane prin grătare
  et: Kuue vaguni sorteerimine
briefing:
  en: >-
    You are the shunter. Six wagons stand on siding T, each numbered with its place in the finished train. They roll
    one at a time, and only downhill: into the first gridiron (G1–G3), into the second (H1–H3), then on to the
    departure line D. Put 1–3 on G1 and 4–6 on G2. Then give each wagon of G1 its own H track, do the same with G2,
    and let them out in order.
  ro: >-
    Ești manevrantul. Pe linia T stau șase vagoane, fiecare numerotat cu locul lui în trenul gata format. Ele coboară
    pe rând și numai la vale: în primul grătar (G1–G3), în al doilea (H1–H3), apoi pe linia de plecare D. Coboară
    vagoanele 1–3 pe G1 și vagoanele 4–6 pe G2. Dă apoi fiecărui vagon de pe G1 câte o linie H, fă la fel cu G2 și
    scoate-le în ordine.
  et: >-
    Oled rongikoostaja. Teel T seisab kuus vagunit, igaühe number näitab tema kohta valmis rongis. Need veerevad
    ükshaaval ja ainult allamäge: esimesse resti (G1–G3), teise resti (H1–H3) ja siis väljumisteele D. Pane 1–3 teele
    G1 ja 4–6 teele G2. Lase siis iga vagun teelt G1 eraldi H-teele, korda sama teega G2 ja lase vagunid järjekorras
    välja.
posts: [shunter]
start: "10:00"
rules: ["shunting:16", "shunting:20"]
timetable:
  - 601 departs 10:10 wagons 5 3 6 1 4 2
