id: first-train
railway: titu
order: 10
title:
  en: Your first train
  ro: Primul tău tren
  et: Sinu esimene rong
briefing:
  en: >-
    You are the impiegat at Titu; the computer works the points and signals. Train 21 comes from București onto line
    II at 10:08, and leaves for Pitești at 10:11. Give the entry command now, and release it once the train is in.
    Then give the exit command, 2 minutes before departure, and release it once the train has gone. Ask for a hint
    whenever you like.
  ro: >-
    Ești impiegat la Titu; acele și semnalele le manevrează calculatorul. Trenul 21 vine de la București pe linia II
    la 10:08 și pleacă spre Pitești la 10:11. Dă acum comanda de intrare și despiedică parcursul după ce trenul s-a
    garat. Dă apoi comanda de ieșire, cu 2 minute înainte de plecare, și despiedică parcursul după ce trenul a ieșit.
    Poți cere oricând un indiciu.
  et: >-
    Oled Titu jaamakorraldaja; pöörmeid ja signaale seab arvuti. Rong 21 tuleb Bukarestist II teele kell 10:08 ja
    väljub Pitești poole kell 10:11. Anna kohe sissesõidukäsk ja vabasta matk, kui rong on kohal. Seejärel anna 2
    minutit enne väljumist väljasõidukäsk ja vabasta matk, kui rong on läinud. Vihjet võid küsida igal ajal.
posts: [impiegat]
start: "10:00"
passMark: 60
rules: ["titu:39", "titu:42", "titu:53", "titu:62"]
timetable:
  - 21 from bucuresti on 2 to pitesti arrives 10:08 departs 10:11
