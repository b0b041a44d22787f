id: cabin-two
railway: titu
order: 105
title:
  en: In cabin II
  ro: În cabina II
  et: II pöörmepostis
briefing:
  en: >-
    Cabin II serves two directions. Pitești has cranks P1 to P6, signals E and F and barrier N2; Târgoviște has the
    primed cranks, signals C and D and barrier N3. Work the three routes that the instruction spells out: an exit to
    Pitești from III, an entry from Pitești on IV, and an entry from Târgoviște on III.
  ro: >-
    Cabina II deservește două direcții. Pentru Pitești ai manivelele P1–P6, semnalele E și F și bariera N2; pentru
    Târgoviște, manivelele notate cu prim ('), semnalele C și D și bariera N3. Execută cele trei parcursuri descrise
    în instrucțiune: ieșirea spre Pitești de pe linia III, intrarea de la Pitești pe linia IV și intrarea de la
    Târgoviște pe linia III.
  et: >-
    II pöörmepost teenindab kaht suunda. Pitești suunal on vändad P1–P6, signaalid E ja F ning tõkkepuu N2; Târgoviște
    suunal priimiga vändad, signaalid C ja D ning tõkkepuu N3. Valmista ette kolm juhendis kirjeldatud matka:
    väljasõit III teelt Pitești poole, sissesõit Piteștist IV teele ja sissesõit Târgoviștest III teele.
posts: [acar2]
start: "11:00"
passMark: 80
rules: ["titu:35", "titu:37", "titu:40", "titu:41", "titu:42"]
timetable:
  - 7 on 3 to pitesti departs 11:03
  - 24 from pitesti on 4 to bucuresti arrives 11:13 departs 11:16
  - 52 from targoviste on 3 arrives 11:23
