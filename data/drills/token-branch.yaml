id: token-branch
railway: liiva-saku
order: 260
title:
  en: A work train on the branch
  ro: Tren de lucru pe ramificație
  et: Töörong haruteel
briefing:
  en: >-
    Work train 117 spends the morning on a branch off the section, and train 46 must pass meanwhile. A token cannot
    stay on the branch, so 117 goes out on a written authority. Resume tokens for 46, then suspend them again to bring
    the work train home as 118.
  ro: >-
    Trenul de lucru 117 lucrează toată dimineața pe o ramificație din linia curentă, iar între timp trebuie să treacă
    trenul 46. Jetonul nu poate rămâne pe ramificație, deci trenul 117 pleacă cu cale liberă scrisă. Revino la jetoane
    pentru trenul 46, apoi suspendă-le din nou ca să aduci înapoi trenul de lucru, cu numărul 118.
  et: >-
    Töörong 117 töötab kogu hommiku jaamadevahelisel haruteel ja vahepeal peab läbi sõitma rong 46. Plaatsau ei saa
    haruteele jääda, seega väljub 117 kirjaliku teeloaga. Rongi 46 jaoks mine tagasi plaatsauadele, siis katkesta
    aparaatide tegevus uuesti, et töörong numbriga 118 tagasi tuua.
posts: [liiva]
start: "09:00"
control: 23
passMark: 80
rules: ["phylax:4.4", "phylax:5.5", "phylax:6"]
timetable:
  - 117 from liiva departs 09:12 arrives 11:00 branch km 6
  - 46 from saku to liiva departs 09:45 arrives 10:11
