id: token-busy-halt
railway: liiva-saku
order: 265
title:
  en: Too much for two plates
  ro: Prea mult pentru două plăci
  et: Kahest plaadist ei piisa
briefing:
  en: >-
    Exchange plates serve one plain crossing and no more. Today Männiku sees three things that they cannot do: a work
    train that crosses and turns back, a train that crosses two others, and an overtaking. Suspend token working, run
    them all on written authorities, and resume at the end.
  ro: >-
    Plăcile ajung pentru o singură încrucișare simplă. Azi apar la Männiku trei situații în care ele nu pot fi
    folosite: un tren de lucru care se încrucișează și se întoarce, un tren care se încrucișează cu alte două și o
    depășire. Suspendă circulația cu jetoane, expediază toate trenurile cu cale liberă scrisă și revino la jetoane la
    sfârșit.
  et: >-
    Vahetusplaatidest piisab ainult üheks lihtsaks vahetuseks. Täna tuleb Männikul ette kolm olukorda, milleks need ei
    sobi: töörong vahetub ja tuleb tagasi, üks rong vahetub kahega ning üks rong möödub teisest. Katkesta aparaatide
    tegevus, saada kõik rongid kirjalike teelubadega ja mine lõpuks tagasi plaatsauadele.
posts: [liiva]
start: "11:00"
control: 23
passMark: 80
rules: ["phylax:5.2", "phylax:5.3", "phylax:5.4", "phylax:6"]
timetable:
  - 119 from liiva departs 11:12 arrives 11:55 work km 4
  - 48 from saku to liiva departs 11:14 arrives 11:40 crosses 119
  - 55 from liiva to saku departs 12:10 arrives 13:05
  - 56 from saku to liiva departs 12:10 arrives 12:36 crosses 55
  - 58 from saku to liiva departs 12:32 arrives 12:58 crosses 55
  - 57 from liiva to saku departs 13:20 arrives 14:20
  - 5 from liiva to saku departs 13:35 arrives 14:00 overtakes 57
