id: token-keys
railway: liiva-saku
order: 245
title:
  en: Keys and a broken box
  ro: Cheile și un aparat defect
  et: Võtmed ja rikkis aparaat
briefing:
  en: >-
    The box is in your care. Lock it whenever you leave the office. If the key is lost, the stationmaster has the
    spare. If the box fails, suspend token working by telegram, send trains on written authorities, and resume once it
    is repaired.
  ro: >-
    Aparatul este în grija ta. Încuie-l ori de câte ori ieși din birou. Dacă se pierde cheia, cea de rezervă este la
    șeful stației. Dacă aparatul se defectează, suspendă prin telegramă circulația cu jetoane, expediază trenurile cu
    cale liberă scrisă și revino la jetoane după reparație.
  et: >-
    Aparaat on sinu hoole all. Lukusta see alati, kui ametiruumist lahkud. Kui võti kaob, on tagavaravõti jaamaülemal.
    Kui aparaat läheb rikki, katkesta telegrammiga aparaatide tegevus, saada ronge kirjalike teelubadega ja mine
    pärast parandamist tagasi plaatsauadele.
posts: [liiva]
start: "08:00"
control: 22
passMark: 80
rules: ["phylax:1", "phylax:3", "phylax:8", "phylax:6"]
timetable:
  - 61 from liiva to saku departs 08:40 arrives 09:06
  - 63 from liiva to saku departs 09:50 arrives 10:16
faults:
  - { at: "08:00", do: fault call out liiva minutes 5 }
  - { at: "08:07", do: fault lost key liiva }
  - { at: "09:15", do: fault broken box liiva minutes 70 }
