id: cabin-one
railway: titu
order: 100
title:
  en: In cabin I
  ro: În cabina I
  et: I pöörmepostis
briefing:
  en: >-
    You are the pointsman at the București end. When the bell rings, close the barrier, reverse the point levers,
    turn the route crank and clear the signal. Behind the train, put the signal lever back and open the barrier.
    After the release, put back the crank and the levers. One train comes in and one goes out.
  ro: >-
    Ești acar la capătul dinspre București. Când sună soneria, închide bariera, răstoarnă pârghiile de ace,
    manevrează manivela de parcurs și pune semnalul pe liber. În urma trenului readu pârghia semnalului și deschide
    bariera. După despiedicare readu manivela și pârghiile. Un tren intră și unul iese.
  et: >-
    Oled pöörmeseadja jaama Bukaresti-poolses otsas. Kui kell heliseb, sulge tõkkepuu, sea pöörmehoovad ümber, keera
    matkavänta ja ava signaal. Rongi järel pane signaalihoob tagasi ja ava tõkkepuu. Pärast vabastamist pane tagasi
    vänt ja hoovad. Üks rong saabub ja üks väljub.
posts: [acar1]
start: "10:00"
passMark: 80
rules: ["titu:28", "titu:29", "titu:30", "titu:33", "titu:39", "titu:43", "titu:50"]
timetable:
  - 21 from bucuresti on 2 to pitesti arrives 10:08 departs 10:15
  - 22 from pitesti on 3 to bucuresti arrives 10:14 departs 10:17
