id: berheci-far-cabin
railway: berheci
order: 155
title:
  en: "Berheci: cabin II"
  ro: "Berheci: cabina II"
  et: "Berheci: II pöörmepost"
briefing:
  en: >-
    You hold the Bârlad end, with levers 4, 5 and 6 and signals B and D. Lever 4 also works the derail shoe on the
    dead-end siding, and must lie normal for line I. A red vane shows trailed points: reset it before anything
    moves, and record it. Then set the points for the shunter.
  ro: >-
    Deservești capătul dinspre Bârlad, cu pârghiile 4, 5 și 6 și semnalele B și D. Pârghia 4 mișcă și sabotul de pe
    linia moartă și trebuie să stea în poziție normală pentru linia I. Paleta roșie arată un ac luat pe la spate:
    readu-o înainte de orice mișcare și înscrie defectul. Apoi așază acele pentru manevră.
  et: >-
    Teenindad jaama Bârladi-poolset otsa: hoovad 4, 5 ja 6 ning signaalid B ja D. Hoob 4 liigutab ka umbtee heitekinga
    ja peab I tee jaoks olema normaalasendis. Punane laba näitab lahtilõigatud pööret: enne kui midagi liikuma lased,
    sea laba tagasi ja märgi puudus üles. Siis sea pöörmed manöövri jaoks.
posts: [acar2]
start: "07:00"
passMark: 80
rules:
  [
    "judel:route-cranks",
    "judel:derail-shoe",
    "judel:trailed-points",
    "judel:lever-travel",
    "judel:shunting",
    "judel:maintenance",
  ]
timetable:
  - 44 from barlad on 1 to tecuci arrives 07:10 departs 07:14
faults:
  - { at: "07:00", do: fault trailed 5 }
  - { at: "07:15", do: fault wagons barlad on 3 }
