id: shift-token
railway: liiva-saku
order: 510
title:
  en: Taking over with a train in the section
  ro: Preluarea serviciului cu un tren pe interval
  et: Teenistuse vastuvõtt, kui rong on teel
briefing:
  en: >-
    You come on duty at Liiva while train 4 is on its way. The computer's summary has one error: compare it with
    /status and name the wrong item with /dispute. Read the box with /apparatus, and sign for the duty and the keys with
    /takeover and the control number. Then receive train 4 and send train 73.
  ro: >-
    Intri în serviciu la Liiva în timp ce trenul 4 este pe drum. Situația predată de calculator are o greșeală:
    compar-o cu /stare și arată punctul greșit cu /contesta. Citește aparatul cu /aparat și semnează pentru serviciu și
    chei cu /preluare și numărul de control. Apoi primește trenul 4 și expediază trenul 73.
  et: >-
    Asud Liival teenistusse ajal, mil rong 4 on teel. Arvuti ülevaates on üks viga: vaata tegelikku seisu käsuga /seis
    ja nimeta vale punkt käsuga /vaidlusta. Loe kontrollarv käsuga /aparaat ning võta korrateenistus ja võtmed allkirja
    vastu üle, saates /vastuvott ja kontrollarvu. Seejärel võta vastu rong 4 ja saada välja rong 73.
posts: [liiva]
start: "21:35"
takeover: "22:00"
control: 24
passMark: 95
rules: ["phylax:2", "phylax:3"]
timetable:
  - 4 from saku to liiva departs 21:40 arrives 22:12
  - 73 from liiva to saku departs 23:12 arrives 23:42
