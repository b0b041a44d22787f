id: token-both-ways
railway: tallinn-liiva
order: 200
title:
  en: Receive one, send one
  ro: Primești unul, trimiți unul
  et: Üks tuleb, teine läheb
briefing:
  en: >-
    Liiva again, but on the section to Tallinn-Väike, with red tokens and numbers of their own (reconstructed). Grant
    line clear for train 11 only if the neighbour's number equals yours. When it is in, put its token into the box and
    report the arrival. Then send train 12 the other way.
  ro: >-
    Ești tot la Liiva, dar pe intervalul spre Tallinn-Väike, cu jetoane roșii și alte numere (reconstituite). Acordă
    cale liberă trenului 11 numai dacă numărul vecinului este egal cu al tău. După sosire, introdu jetonul în aparat
    și anunță sosirea. Apoi expediază trenul 12 în sens opus.
  et: >-
    Oled jälle Liival, seekord Tallinn-Väikese-poolsel jaamadevahel, kus on punased plaatsauad ja omaette
    kontrollarvud (rekonstrueeritud). Anna rongile 11 teeluba ainult siis, kui naaberjaama kontrollarv ühtub sinu
    omaga. Kui rong on saabunud, pane plaatsau aparaati ja teata saabumisest. Seejärel saada rong 12 vastassuunas.
posts: [liiva]
start: "09:00"
control: 63
passMark: 80
rules: ["phylax:1", "phylax:3"]
timetable:
  - 11 from tallinn to liiva departs 09:06 arrives 09:16
  - 12 from liiva to tallinn departs 09:25 arrives 09:35
