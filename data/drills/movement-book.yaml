id: movement-book
railway: titu
order: 125
title:
  en: The night book
  ro: Registrul de noapte
  et: Liiklusraamat öises vahetuses
briefing:
  en: >-
    Two trains cross around midnight, and one runs late. This time you keep the movement book: once a train is in,
    write its line in column 3 and the time in column 4; once it has left, write the time in column 5. Write what
    happened, not what was booked, within 10 minutes. The form of the book is reconstructed.
  ro: >-
    Două trenuri se încrucișează în jurul miezului nopții, iar unul întârzie. De data aceasta ții tu registrul de
    mișcare: după garare scrie linia în rubrica 3 și ora în rubrica 4; după plecare scrie ora în rubrica 5. Scrie ce
    s-a petrecut, nu ce era prevăzut, în cel mult 10 minute. Forma registrului este reconstituită.
  et: >-
    Kesköö paiku ristuvad kaks rongi ja üks neist hilineb. Seekord pead liiklusraamatut ise: kui rong on kohal,
    kirjuta tee number lahtrisse 3 ja kellaaeg lahtrisse 4; kui ta on väljunud, kirjuta aeg lahtrisse 5. Tee
    sissekanne 10 minuti jooksul ja märgi tegelikud, mitte sõiduplaani andmed. Raamatu vorm on rekonstrueeritud.
posts: [impiegat]
start: "23:45"
book: self
passMark: 80
rules: ["titu:39", "titu:60", "titu:62"]
timetable:
  - 29 from bucuresti on 2 to pitesti arrives 23:55 departs 00:06
  - 30 from pitesti on 1 to bucuresti arrives 23:59 departs 00:04
faults:
  - { at: "23:48", do: delay 30 3 }
