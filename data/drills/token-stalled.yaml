id: token-stalled
railway: liiva-saku
order: 275
title:
  en: An assisting engine
  ro: Locomotiva de ajutor
  et: Abirong
briefing:
  en: >-
    Train 67 will stall on its way to you at Saku, with the token on board. Suspend token working, and send the
    assisting engine on a written authority. When both are in, report them, put the token into the box and tell Liiva
    that tokens are in use again.
  ro: >-
    Trenul 67 va rămâne defect în linie curentă în drum spre tine, la Saku, cu jetonul pe locomotivă. Suspendă
    circulația cu jetoane și trimite locomotiva de ajutor cu cale liberă scrisă. Anunță sosirea amândurora, introdu
    jetonul în aparat și înștiințează stația Liiva că se revine la jetoane.
  et: >-
    Oled Sakus. Sinu poole sõitev rong 67 jääb jaamadevahel seisma ja plaatsau on vedurijuhi käes. Katkesta aparaatide
    tegevus ja saada abivedur välja kirjaliku teeloaga. Kui mõlemad on jaamas, teata nende saabumisest, pane plaatsau
    aparaati ja anna Liivale teada, et rongid sõidavad jälle plaatsauadega.
posts: [saku]
start: "20:00"
control: 24
passMark: 80
rules: ["phylax:5.6", "phylax:6", "phylax:7"]
timetable:
  - 67 from liiva to saku departs 20:06 arrives 20:34
faults:
  - { at: "20:00", do: fault stall 67 }
