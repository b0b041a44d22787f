id: nord-arrivals
railway: gara-de-nord
order: 390
title:
  en: "Gara de Nord: arrivals"
  ro: "Gara de Nord: sosiri"
  et: "Gara de Nord: saabumised"
briefing:
  en: >-
    You work the signal lines AB and CD. Trains 4 and 22 both arrive on line 2, and 132 comes from Filaret to line 3,
    while train 127 leaves line 7 across their path. Nothing locks an arrival semaphore of AB against an occupied
    platform: that is for you to see. Hold a train short of the platform until its line is free.
  ro: >-
    Lucrezi la liniile de semnale AB și CD. Trenurile 4 și 22 sosesc amândouă la linia 2, iar 132 vine de la Filaret
    la linia 3, în timp ce trenul 127 pleacă de la linia 7 și le taie calea. Nimic nu înzăvorăște un semafor de sosire
    din AB când peronul este ocupat: de asta răspunzi tu. Ține trenul înaintea peronului până i se eliberează linia.
  et: >-
    Teenindad signaaliridu AB ja CD. Rongid 4 ja 22 saabuvad mõlemad teele 2 ning 132 tuleb Filaretist teele 3; samal
    ajal väljub rong 127 teelt 7 ja ristub nende sõiduteega. Miski ei lukusta AB saabumissemafori, kui perroonitee on
    hõivatud: seda pead ise jälgima. Hoia rongi perrooni ees, kuni tema tee vabaneb.
posts: [ab, cd]
start: "10:00"
rules: ["block:nord-regions", "block:nord-arrivals", "block:nord-lines"]
timetable:
  - 4 arrives 10:07
  - 127 departs 10:08
  - 132 arrives 10:11
  - 22 arrives 10:14
