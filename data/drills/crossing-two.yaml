id: crossing-two
railway: titu
order: 110
title:
  en: Two trains cross
  ro: Încrucișarea a două trenuri
  et: Kaks rongi ristuvad
briefing:
  en: >-
    Trains 21 and 22 come from opposite ends, and may be received together on different lines. Train 21 is booked
    out at 12:13, but its exit command must wait until train 22 is in and its route is released. Use the booked
    lines.
  ro: >-
    Trenurile 21 și 22 vin din capete opuse și pot fi primite deodată, pe linii diferite. Trenul 21 pleacă la 12:13,
    dar comanda lui de ieșire se dă numai după ce trenul 22 s-a garat și parcursul acestuia a fost despiedicat.
    Folosește liniile din tabloul stației.
  et: >-
    Rongid 21 ja 22 tulevad vastassuundadest ja neid võib korraga eri teedele vastu võtta. Rong 21 väljub kell 12:13,
    kuid väljasõidukäsu saad talle anda alles siis, kui rong 22 on kohal ja selle matk vabastatud. Kasuta ettenähtud
    teid.
posts: [impiegat]
start: "12:00"
passMark: 80
rules: ["titu:9", "titu:11", "titu:15", "titu:44", "titu:60", "titu:63"]
timetable:
  - 21 from bucuresti on 2 to pitesti arrives 12:09 departs 12:13
  - 22 from pitesti on 1 to bucuresti arrives 12:12 departs 12:15
