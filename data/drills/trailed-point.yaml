id: trailed-point
railway: titu
order: 130
title:
  en: Trouble in the cabin
  ro: Defecte în cabină
  et: Rikked pöörmepostis
briefing:
  en: >-
    You hold cabin I on a bad morning. Points have been trailed, a lever goes stiff, and a carter forces the
    barrier. Nothing may run over trailed points until a new cylinder is in. Use the defect command to repair each
    fault and to record it in the cabin's book, close the barrier again, and keep the trains moving.
  ro: >-
    Ești acar în cabina I într-o dimineață cu ghinion. Un ac a fost luat pe la spate, o pârghie merge greu, iar un
    căruțaș forțează bariera. Peste acul talonat nu trece nimic până nu se pune un cilindru nou. Cu comanda „defect”
    repară și înscrie fiecare neregulă în registrul cabinei, închide bariera la loc și nu reține trenurile.
  et: >-
    Töötad I pöörmepostis ja täna hommikul läheb kõik viltu. Pööre on lahti lõigatud, üks hoob hakkab raskelt käima ja
    voorimees murrab tõkkepuu lahti. Lahtilõigatud pöörmest ei tohi miski üle sõita enne, kui uus silinder on paigas.
    Kõrvalda iga rike ja märgi see raamatusse (käsk „puudus“), sulge tõkkepuu uuesti ning vaata, et rongid ootama ei
    jääks.
posts: [acar1]
start: "08:00"
passMark: 80
rules: ["titu:71", "titu:73", "titu:74", "cfr:C4", "cfr:C5"]
timetable:
  - 21 from bucuresti on 2 to pitesti arrives 08:10 departs 08:13
  - 23 from bucuresti on 3 to pitesti arrives 08:22 departs 08:25
faults:
  - { at: "08:00", do: fault trailed 2 }
  - { at: "08:12", do: fault stiff 3a/b }
  - { at: "08:16", do: fault forced N1 }
