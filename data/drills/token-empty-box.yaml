id: token-empty-box
railway: liiva-saku
order: 255
title:
  en: The last token
  ro: Ultimul jeton
  et: Viimane plaatsau
briefing:
  en: >-
    Your box at Liiva holds one token, and two trains must go before any comes back. Send 71 with it. For 73 there is
    none, so suspend token working and write an authority. Then resume, and let train 74 bring you a fresh supply.
  ro: >-
    În aparatul tău de la Liiva a rămas un singur jeton, iar două trenuri trebuie să plece înainte să sosească
    vreunul. Expediază trenul 71 cu acest jeton. Pentru trenul 73 nu mai ai niciunul, deci suspendă circulația cu
    jetoane și dă cale liberă scrisă. Revino apoi la jetoane și lasă trenul 74 să-ți aducă altele.
  et: >-
    Sinu aparaadis Liival on üks plaatsau ja kaks rongi peavad väljuma enne, kui ükski vastu tuleb. Saada sellega
    teele rong 71. Rongile 73 plaatsaua ei jätku, seega katkesta aparaatide tegevus ja anna kirjalik teeluba. Seejärel
    mine tagasi plaatsauadele ja lase rongil 74 neid juurde tuua.
posts: [liiva]
start: "06:00"
control: 30
passMark: 80
rules: ["phylax:5.7", "phylax:6", "phylax:4.1"]
timetable:
  - 71 from liiva to saku departs 06:06 arrives 06:32
  - 73 from liiva to saku departs 06:45 arrives 07:11
  - 74 from saku to liiva departs 07:25 arrives 07:51
