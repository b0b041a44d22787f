id: broken-wire
railway: titu
order: 135
title:
  en: What the block tells you
  ro: Ce îți spune blocul
  et: Mida blokkaparaat näitab
briefing:
  en: >-
    A signal wire breaks: report it by telegraph at once, or no gang will come. Someone has left hand points
    reversed, which locks the block for lines I and II. And a pointsman forgets his signal lever, so that you cannot
    release: phone him. The defect command does the reporting and the phoning.
  ro: >-
    Se rupe sârma unui semnal: raportează îndată telegrafic, altfel echipa de întreținere nu vine. Cineva a lăsat
    întors un ac de mână, așa că blocul nu dă comenzi pentru liniile I și II. Iar un acar uită pârghia semnalului
    răsturnată, așa că nu poți despiedica: telefonează-i. Raportezi și telefonezi cu comanda „defect”.
  et: >-
    Signaalitraat katkeb: teata sellest kohe telegraafi teel, muidu hooldusmeeskond ei tule. Keegi on jätnud
    käsipöörme ümberseatud asendisse ja see lukustab bloki I ja II tee jaoks. Pöörmeseadja unustab aga signaalihoova
    tagasi panna, nii et sa ei saa matka vabastada: helista talle. Teatada ja helistada saad käsuga „puudus“.
posts: [impiegat]
start: "15:00"
passMark: 80
rules: ["cfr:B8", "cfr:A7", "titu:48", "titu:49", "titu:52", "titu:78", "titu:80"]
timetable:
  - 21 from bucuresti on 2 to pitesti arrives 15:10 departs 15:14
  - 22 from pitesti on 1 to bucuresti arrives 15:24 departs 15:28
faults:
  - { at: "15:00", do: fault wire A }
  - { at: "15:00", do: fault hand 28 }
  - { at: "15:15", do: fault forgotten E }
