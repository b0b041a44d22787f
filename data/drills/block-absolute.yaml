id: block-absolute
railway: block
order: 310
title:
  en: Absolute block
  ro: Blocul absolut
  et: Absoluutne blokeering
briefing:
  en: >-
    You work post B. A slow goods train leaves A with a passenger train close behind it. A section takes one train:
    refuse line clear while yours is blocked. Under the absolute block a train that finds your signal at stop waits
    there, however long it takes, and no order of yours may send it on.
  ro: >-
    Lucrezi la postul B. Din A pleacă un tren de marfă lent, urmat îndeaproape de un personal. Într-o secțiune se
    poate afla un singur tren: refuză calea liberă cât timp secțiunea ta este blocată. În blocul absolut, trenul care
    găsește semnalul pe oprire așteaptă oricât ar fi nevoie și niciun ordin al tău nu-l poate trimite mai departe.
  et: >-
    Töötad postil B. Jaamast A väljub aeglane kaubarong ja kohe selle järel reisirong. Piirkonnas tohib olla ainult
    üks rong: ära anna teeluba, kuni sinu piirkond on suletud. Absoluutse blokeeringu korral ootab rong suletud
    signaali ees nii kaua kui vaja ja sina ei tohi teda käsuga edasi saata.
posts: [b]
start: "10:00"
rules: ["block:absolute", "block:system", "block:line-clear"]
timetable:
  - 601 from a to d departs 10:02 goods
  - 23 from a to d departs 10:06
faults:
  - { at: "10:09", do: delay 601 6 }
