id: token-straight-on
railway: liiva-saku
order: 230
title:
  en: A token handed straight on
  ro: Jetonul dat mai departe
  et: Saabuva rongi plaatsauaga
briefing:
  en: >-
    Train 38 leaves Saku one minute after train 35 arrives. To save time, ask Liiva by telegram, while 35 is still on
    its way, to send 38 with the same token. When 35 is in, keep the token out of the box and give it to 38. Once 38
    has left, report both trains.
  ro: >-
    Trenul 38 pleacă din Saku la un minut după sosirea trenului 35. Ca să câștigi timp, cere-i prin telegramă stației
    Liiva, cât trenul 35 este încă pe drum, aprobarea de a expedia trenul 38 cu același jeton. Când trenul 35 sosește,
    nu pune jetonul în aparat: înmânează-l trenului 38. După plecarea acestuia, anunță ambele trenuri.
  et: >-
    Rong 38 väljub Sakust minut pärast rongi 35 saabumist. Aja säästmiseks küsi Liivalt telegrammiga juba siis, kui
    rong 35 on teel, luba saata rong 38 sama plaatsauaga. Kui 35 on saabunud, ära pane plaatsaua aparaati: anna see
    rongile 38. Kui 38 on väljunud, teata mõlemast rongist.
posts: [saku]
start: "15:50"
control: 21
passMark: 80
rules: ["phylax:4.5"]
timetable:
  - 35 from liiva to saku departs 16:00 arrives 16:31
  - 38 from saku to liiva departs 16:32 arrives 17:03
