id: crossing-three
railway: titu
order: 115
title:
  en: Three trains at once
  ro: Trei trenuri deodată
  et: Kolm rongi korraga
briefing:
  en: >-
    Trains come from all three directions within two minutes. The block takes three routes together only when the
    Târgoviște one lies on the highest line. Afterwards comes a through train from București to Târgoviște, which
    may use line III alone.
  ro: >-
    În decurs de două minute sosesc trenuri din toate cele trei direcții. Blocul permite trei parcursuri deodată numai
    dacă cel de Târgoviște este pe linia cu numărul cel mai mare. Urmează un tren direct de la București la
    Târgoviște, care poate folosi numai linia III.
  et: >-
    Kahe minuti jooksul saabub rong kõigist kolmest suunast. Blokk lubab kolm matka korraga ainult siis, kui
    Târgoviște matk on suurima numbriga teel. Hiljem tuleb otserong Bukarestist Târgoviștesse, mis tohib kasutada
    ainult III teed.
posts: [impiegat]
start: "13:00"
passMark: 80
rules:
  [
    "titu:12",
    "titu:13",
    "titu:14",
    "titu:16",
    "titu:17",
    "titu:18",
    "titu:19",
    "titu:45",
    "titu:47",
    "titu:58",
    "titu:59",
  ]
timetable:
  - 23 from bucuresti on 1 to pitesti arrives 13:09 departs 13:16
  - 24 from pitesti on 2 to bucuresti arrives 13:10 departs 13:16
  - 52 from targoviste on 4 to targoviste arrives 13:11 departs 13:17
  - 61 from bucuresti on 3 to targoviste arrives 13:26 departs 13:29
