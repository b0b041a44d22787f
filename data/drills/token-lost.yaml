id: token-lost
railway: liiva-saku
order: 250
title:
  en: A lost token
  ro: Un jeton pierdut
  et: Kadunud plaatsau
briefing:
  en: >-
    Train 43 will reach you at Saku without its token. Report it in, then suspend token working with the telegram of
    §6 and send train 44 on a written authority. When the token is found, put it into the box and resume. Number your
    telegrams from 1 and sign them with your name.
  ro: >-
    Trenul 43 va ajunge la tine, la Saku, fără jeton. Anunță-i sosirea, suspendă apoi circulația cu jetoane cu
    telegrama din §6 și expediază trenul 44 cu cale liberă scrisă. Când jetonul este găsit, introdu-l în aparat și
    revino la jetoane. Numerotează-ți telegramele de la 1 și semnează-le cu numele tău.
  et: >-
    Rong 43 jõuab sinu juurde Sakku ilma plaatsauata. Teata selle saabumisest, katkesta siis § 6 järgi telegrammiga
    aparaatide tegevus ja saada rong 44 kirjaliku teeloaga. Kui plaatsau leitakse, pane see aparaati ja mine tagasi
    plaatsauadele. Nummerda telegrammid alates ühest ja kirjuta alla oma nimega.
posts: [saku]
start: "14:00"
control: 22
passMark: 80
rules: ["phylax:5.1", "phylax:6", "phylax:8"]
timetable:
  - 43 from liiva to saku departs 14:06 arrives 14:32
  - 44 from saku to liiva departs 14:45 arrives 15:11
faults:
  - { at: "14:00", do: fault lost token 43 minutes 50 }
