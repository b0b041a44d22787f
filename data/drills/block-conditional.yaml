id: block-conditional
railway: block
order: 320
title:
  en: Conditional block
  ro: Blocul condițional
  et: Tingimuslik blokeering
briefing:
  en: >-
    You work post B under the conditional block. Train 21 will be held up beyond your post, and train 23 will stop at
    your signal. After it has stood for 5 minutes, give it a written order to go on at sight. The wait and the order
    are reconstructed: each company had its own.
  ro: >-
    Lucrezi la postul B în bloc condițional. Trenul 21 va fi reținut dincolo de postul tău, iar trenul 23 va opri la
    semnalul tău. După ce a stat 5 minute, înmânează-i un ordin scris de mers la vedere. Așteptarea și ordinul sunt
    reconstituite: fiecare companie le avea pe ale ei.
  et: >-
    Töötad postil B, kehtib tingimuslik blokeering. Rong 21 jääb pärast sinu posti teel seisma ja rong 23 peatub sinu
    signaali ees. Kui see on 5 minutit seisnud, anna talle kirjalik käsk ettevaatlikult edasi sõita. Ooteaeg ja käsk
    on rekonstrueeritud: igal raudteeseltsil oli oma kord.
posts: [b]
start: "10:00"
rules: ["block:conditional", "block:system"]
timetable:
  - 21 from a to d departs 10:02
  - 23 from a to d departs 10:08
faults:
  - { at: "10:00", do: regime conditional }
  - { at: "10:07", do: delay 21 14 }
