id: titu-day
railway: titu
order: 900
title:
  en: A whole day at Titu
  ro: O zi întreagă la Titu
  et: Terve päev Titus
briefing:
  en: >-
    Twenty-four trains, from the first local to the night goods after midnight: the morning and evening crossings, an
    overtaking, and the Târgoviște trains that start, end or turn back here. A train that starts here is brought to
    its line ten minutes before it leaves. Expect delays and a fault. Between trains, move the clock on, or hand the
    post over to a colleague.
  ro: >-
    Douăzeci și patru de trenuri, de la primul local până la marfarul de după miezul nopții: încrucișările de dimineață
    și de seară, o trecere înainte și trenurile de Târgoviște care se formează, rămân sau se întorc aici. Garnitura unui
    tren care se formează în stație este trasă la linie cu zece minute înainte de plecare. Vei avea întârzieri și un
    deranjament. Între trenuri, dă ceasul înainte sau predă serviciul unui coleg.
  et: >-
    Kakskümmend neli rongi esimesest kohalikust rongist kuni öise kaubarongini: hommikused ja õhtused ristumised,
    möödasõit ning Târgoviște rongid, mis siit alustavad, siin lõpetavad või tagasi pöörduvad. Siit alustava rongi
    koosseis tuuakse teele kümme minutit enne väljumist. Ette tuleb hilinemisi ja üks rike. Rongide vahel keri kella
    edasi või anna korrateenistus kolleegile üle.
posts: [impiegat]
start: "04:50"
standing: 0
passMark: 80
timetable:
  - 120 on 1 to bucuresti departs 05:00
  - 52 from targoviste on 5 arrives 05:35
  - 22 from pitesti on 1 to bucuresti arrives 05:44 departs 05:48
  - 51 on 5 to targoviste departs 05:55
  - 21 from bucuresti on 2 to pitesti arrives 07:05 departs 07:12
  - 24 from pitesti on 1 to bucuresti arrives 07:08 departs 07:14
  - 62 from targoviste on 3 to bucuresti arrives 07:40 departs 07:44
  - 701 from bucuresti on 4 to pitesti arrives 09:10 departs 09:36
  - 1 from bucuresti on 2 to pitesti arrives 09:24 departs 09:24
  - 54 from targoviste on 6 to targoviste arrives 11:15 departs 11:40
  - 23 from bucuresti on 2 to pitesti arrives 11:26 departs 11:31
  - 702 from pitesti on 4 to bucuresti arrives 13:02 departs 13:20
  - 61 from bucuresti on 3 to targoviste arrives 14:35 departs 14:39
  - 26 from pitesti on 1 to bucuresti arrives 15:50 departs 15:54
  - 56 from targoviste on 5 arrives 16:48
  - 25 from bucuresti on 2 to pitesti arrives 17:20 departs 17:28
  - 28 from pitesti on 1 to bucuresti arrives 17:24 departs 17:30
  - 55 on 5 to targoviste departs 17:42
  - 2 from pitesti on 1 to bucuresti arrives 19:06 departs 19:06
  - 121 from bucuresti on 4 arrives 20:15
  - 27 from bucuresti on 2 to pitesti arrives 21:32 departs 21:36
  - 57 on 6 to targoviste departs 21:48
  - 30 from pitesti on 1 to bucuresti arrives 23:56 departs 24:02
  - 703 from bucuresti on 4 to pitesti arrives 24:20 departs 24:32
faults:
  - { at: "06:50", do: delay 24 5 }
  - { at: "12:45", do: fault wire E }
  - { at: "17:00", do: delay 25 6 }
