id: berheci-platform
railway: berheci
order: 150
title:
  en: "Berheci: the platform cabin"
  ro: "Berheci: cabina de la peron"
  et: "Berheci: perroonipost"
briefing:
  en: >-
    At Berheci the impiegat also works the Tecuci end: barrier N1, levers 1 and 2, signals A and C. A crank goes
    right (down) for an entry and left (up) for an exit. Think before each command, for here it is never cancelled.
    Two trains cross.
  ro: >-
    La Berheci impiegatul deservește și capătul dinspre Tecuci: bariera N1, pârghiile 1 și 2, semnalele A și C.
    Manivela se învârtește la dreapta (jos) pentru intrare și la stânga (sus) pentru ieșire. Gândește-te bine înaintea
    fiecărei comenzi: aici o comandă dată nu se mai anulează. Se încrucișează două trenuri.
  et: >-
    Berhecis teenindab jaamakorraldaja ka Tecuci-poolset otsa: tõkkepuu N1, hoovad 1 ja 2, signaalid A ja C. Vänt käib
    sissesõiduks paremale (alla) ja väljasõiduks vasakule (üles). Mõtle iga käsk enne läbi, sest antud käsku siin ei
    tühistata. Jaamas ristub kaks rongi.
posts: [impiegat]
start: "10:00"
passMark: 80
rules:
  [
    "judel:installation",
    "judel:berheci",
    "judel:cranks",
    "judel:platform-cabin",
    "judel:line-indicator",
    "judel:entry-window",
    "judel:exit-window",
    "judel:no-cancelling",
    "judel:release",
    "judel:barrier",
    "judel:pedals",
  ]
timetable:
  - 41 from tecuci on 1 to barlad arrives 10:08 departs 10:15
  - 42 from barlad on 2 to tecuci arrives 10:12 departs 10:17
