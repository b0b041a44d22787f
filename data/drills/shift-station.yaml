id: shift-station
railway: titu
order: 500
title:
  en: Coming on duty at Titu
  ro: Intrarea în serviciu la Titu
  et: Teenistusse asumine Titus
briefing:
  en: >-
    You relieve the computer in mid-shift. Its summary has one error: compare it with /status, name the wrong item with
    /dispute, and sign with /takeover once it is corrected. Then work the trains. Write down with /note whatever the
    next operator should know, and when train 22 has left, hand over with /handover computer.
  ro: >-
    Schimbi calculatorul în mijlocul turei. Situația pe care ți-o predă are o greșeală: compar-o cu /stare, arată
    punctul greșit cu /contesta și semnează cu /preluare după corectare. Apoi primește și expediază trenurile. Scrie cu
    /nota ce trebuie să știe schimbul următor, iar după plecarea trenului 22 predă serviciul cu /predare calculator.
  et: >-
    Vahetad arvuti välja keset vahetust. Tema ülevaates on üks viga: vaata tegelikku seisu käsuga /seis, nimeta vale
    punkt käsuga /vaidlusta ja anna pärast parandust allkiri käsuga /vastuvott. Seejärel võta rongid vastu ja saada
    ära. Kirjuta käsuga /markus üles, mida järgmine korraldaja peab teadma, ja kui rong 22 on lahkunud, anna teenistus
    üle käsuga /uleandmine arvuti.
posts: [impiegat]
start: "21:52"
takeover: "22:00"
passMark: 95
timetable:
  - 21 from bucuresti on 2 to pitesti arrives 22:06 departs 22:09
  - 22 from pitesti on 1 to bucuresti arrives 22:20 departs 22:23
  - 23 from bucuresti on 2 to pitesti arrives 22:45 departs 22:48
