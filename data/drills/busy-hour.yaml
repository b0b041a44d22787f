id: busy-hour
railway: titu
order: 190
title:
  en: A busy hour at Titu
  ro: O oră de vârf la Titu
  et: Tipptund Titus
briefing:
  en: >-
    Ten trains in an hour: crossings, an overtaking, the Târgoviște local and a through train for the branch, with
    delays and a fault. Keep to the booked lines. An entry command holds its direction, so do not give one that
    would shut in a train due out first. Release each route as soon as you may.
  ro: >-
    Zece trenuri într-o oră: încrucișări, o trecere înainte, localul de Târgoviște și un tren direct spre ramificație,
    cu întârzieri și un deranjament. Respectă liniile din tabloul stației. O comandă de intrare ține direcția ocupată,
    așa că nu o da dacă ar închide drumul unui tren care pleacă mai întâi. Despiedică fiecare parcurs îndată ce se
    poate.
  et: >-
    Kümme rongi tunnis: ristumised, möödasõit, Târgoviște kohalik rong ja otserong haruteele, lisaks hilinemised ja
    rike. Kasuta ettenähtud teid. Sissesõidukäsk hõivab suuna, seega ära anna seda, kui samale poole peab enne väljuma
    teine rong. Vabasta iga matk niipea, kui tohib.
posts: [impiegat]
start: "17:00"
passMark: 80
rules: ["titu:14", "titu:19", "titu:47", "titu:57", "titu:59", "titu:60", "titu:62", "titu:63", "titu:64"]
timetable:
  - 51 on 5 to targoviste departs 17:04
  - 21 from bucuresti on 2 to pitesti arrives 17:08 departs 17:13
  - 22 from pitesti on 1 to bucuresti arrives 17:11 departs 17:14
  - 701 from bucuresti on 4 to pitesti arrives 17:20 departs 17:34
  - 52 from targoviste on 6 to targoviste arrives 17:22 departs 17:40
  - 1 from bucuresti on 2 to pitesti arrives 17:29 departs 17:29
  - 24 from pitesti on 1 to bucuresti arrives 17:39 departs 17:44
  - 61 from bucuresti on 3 to targoviste arrives 17:42 departs 17:47
  - 702 from pitesti on 4 to bucuresti arrives 17:50 departs 17:58
  - 23 from bucuresti on 2 to pitesti arrives 17:54 departs 17:57
faults:
  - { at: "17:10", do: delay 52 4 }
  - { at: "17:24", do: fault wire E }
  - { at: "17:36", do: delay 702 3 }
