id: overtaking
railway: titu
order: 120
title:
  en: An express overtakes
  ro: Trecerea înainte
  et: Kiirrongi möödasõit
briefing:
  en: >-
    Goods train 702 from Pitești waits on line IV for express 2, which runs through on line I. Receive the goods
    train, release its route, then give the express both its entry and its exit. The goods train gets its exit
    command only when the express has gone.
  ro: >-
    Trenul de marfă 702 de la Pitești așteaptă pe linia IV acceleratul 2, care trece fără oprire pe linia I. Primește
    trenul de marfă, despiedică parcursul, apoi dă acceleratului și intrarea, și ieșirea. Trenul de marfă primește
    comanda de ieșire numai după plecarea acceleratului.
  et: >-
    Piteștist tulev kaubarong 702 ootab IV teel kiirrongi 2, mis sõidab mööda I teed peatumata läbi. Võta kaubarong
    vastu, vabasta matk ning anna siis kiirrongile nii sisse- kui ka väljasõidukäsk. Kaubarong saab väljasõidukäsu
    alles pärast kiirrongi lahkumist.
posts: [impiegat]
start: "14:00"
passMark: 80
rules: ["titu:10", "titu:46", "titu:64", "cfr:A4", "cfr:A6"]
timetable:
  - 702 from pitesti on 4 to bucuresti arrives 14:08 departs 14:19
  - 2 from pitesti on 1 to bucuresti arrives 14:17 departs 14:17
