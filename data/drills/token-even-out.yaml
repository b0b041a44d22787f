id: token-even-out
railway: liiva-saku
order: 215
title:
  en: Evening out the tokens
  ro: Echilibrarea jetoanelor
  et: Plaatsauade arvu normeerimine
briefing:
  en: >-
    Traffic has run one way all day, and Saku is down to three tokens. Once line clear is granted, the stations agree
    that train 9 takes several. Draw as many as were agreed, one by one, hand them over together, and name the first
    and the last in the telegram.
  ro: >-
    Toată ziua s-a circulat într-un singur sens, iar la Saku au rămas trei jetoane. Odată cu calea liberă, stațiile
    convin ca trenul 9 să ducă mai multe. Scoate pe rând atâtea câte s-au convenit, înmânează-le împreună și trece în
    telegramă numărul primului și al ultimului jeton.
  et: >-
    Liiklus on olnud kogu päeva ühesuunaline ja Sakku on jäänud kolm plaatsaua. Teeloa andmisel lepivad jaamad kokku,
    et rong 9 viib kaasa mitu plaatsaua. Võta kokkulepitud arv plaatsauasid aparaadist ükshaaval, anna üle korraga
    ning nimeta telegrammis esimese ja viimase number.
posts: [liiva]
start: "18:40"
control: 19
passMark: 95
rules: ["phylax:4.1"]
timetable:
  - 9 from liiva to saku departs 18:46 arrives 19:35
