id: setting-back
railway: titu
order: 145
title:
  en: Setting back
  ro: Împingerea pe altă linie
  et: Tagurdamine teisele teele
briefing:
  en: >-
    Goods train 701 stands on line III until 16:30, but through train 61 for Târgoviște may use no other line. Order
    701 set back onto another line. Give it an exit command as if it were leaving, and release once it is beyond the
    points; it is then pushed back without a signal, and line III is free for train 61.
  ro: >-
    Trenul de marfă 701 stă pe linia III până la 16:30, dar trenul direct 61 spre Târgoviște nu poate folosi altă
    linie. Ordonă împingerea trenului 701 pe altă linie. Dă-i comandă de ieșire ca și cum ar pleca și despiedică
    parcursul după ce a trecut de ace; apoi trenul este împins înapoi fără semnal, iar linia III rămâne liberă pentru
    trenul 61.
  et: >-
    Kaubarong 701 seisab III teel kella 16:30-ni, kuid Târgoviște otserong 61 ei tohi muud teed kasutada. Lase rongil
    701 teisele teele tagurdada. Anna talle väljasõidukäsk, nagu ta lahkuks, ja vabasta matk, kui ta on pöörmetest
    üle; siis tagurdab ta ilma signaalita ja III tee vabaneb rongile 61.
posts: [impiegat]
start: "16:00"
passMark: 80
rules: ["titu:10", "titu:59", "titu:68"]
timetable:
  - 701 on 3 to pitesti departs 16:30
  - 61 from bucuresti on 3 to targoviste arrives 16:09 departs 16:13
