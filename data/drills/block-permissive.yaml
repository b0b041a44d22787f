id: block-permissive
railway: block
order: 330
title:
  en: Permissive block
  ro: Blocul permisiv
  et: Lubav blokeering
briefing:
  en: >-
    You work post C under the permissive block. A train that finds a block signal at stop does not halt, but goes on
    at sight, so two trains may be in the section behind you at once. Cover each train and free the section for each:
    it is clear only when the last has left it.
  ro: >-
    Lucrezi la postul C în bloc permisiv. Trenul care găsește un semnal de bloc pe oprire nu oprește, ci merge la
    vedere, așa că în secțiunea din urma ta pot fi două trenuri deodată. Acoperă fiecare tren și deblochează secțiunea
    după fiecare: secțiunea este liberă abia după ieșirea ultimului.
  et: >-
    Töötad postil C, kehtib lubav blokeering. Suletud blokksignaali ees rong ei peatu, vaid sõidab ettevaatlikult
    edasi, nii et sinu posti eelses piirkonnas võib korraga olla kaks rongi. Sulge iga rongi järel signaal ja vabasta
    piirkond: vabaks saab see alles siis, kui viimane rong on sealt lahkunud.
posts: [c]
start: "10:00"
rules: ["block:permissive", "block:pedal", "block:system"]
timetable:
  - 601 from a to d departs 10:02 goods
  - 1 from a to d departs 10:09 express
faults:
  - { at: "10:00", do: regime permissive }
  - { at: "10:10", do: delay 601 3 }
