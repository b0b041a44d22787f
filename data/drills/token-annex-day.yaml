id: token-annex-day
railway: liiva-saku
order: 290
title:
  en: A whole day at Liiva
  ro: O zi întreagă la Liiva
  et: Terve ööpäev Liival
briefing:
  en: >-
    The sample register of 1932, from morning to the next dawn: a work train, tokens handed straight on, a banker,
    evening out, a cancellation, midnight, a crossing and a following trolley. The printed page jumps four times, so
    trains 202 to 209 are reconstructed to join it up. Every train of the annex then gets the token that it had in
    1932.
  ro: >-
    Registrul-model din 1932, de dimineață până în zorii zilei următoare: tren de lucru, jetoane date mai departe,
    împingătoare, echilibrare, o anulare, miezul nopții, o încrucișare și o drezină în urmărire. În pagina tipărită,
    numerele de control nu se leagă în patru locuri; trenurile 202–209 sunt reconstituite ca să umple golurile.
    Fiecare tren din anexă primește astfel jetonul pe care l-a avut în 1932.
  et: >-
    1932. aasta näidisraamat hommikust järgmise koiduni: töörong, rongilt rongile antavad plaatsauad, tõukevedur,
    plaatsauade arvu normeerimine, rongi äramuutmine, kesköö, vahetus ja kannul saadetav dresiin. Trükitud leheküljel
    on neli lünka, mille täitmiseks on rekonstrueeritud rongid 202–209. Nii saab iga juhendi lisas toodud rong sama
    plaatsaua mis 1932. aastal.
posts: [liiva]
start: "10:10"
control: 21
passMark: 80
rules:
  [
    "phylax:annex",
    "phylax:2.2",
    "phylax:4.1",
    "phylax:4.2",
    "phylax:4.4",
    "phylax:4.5",
    "phylax:4.6",
    "phylax:4.7",
    "phylax:4.8",
  ]
timetable:
  - 41 from liiva to saku departs 10:21 arrives 10:50
  - 202 from saku to liiva departs 10:56 arrives 11:22
  - 204 from saku to liiva departs 11:30 arrives 11:56
  - 115 from liiva departs 12:05 arrives 14:25 work km 5
  - 205 from liiva to saku departs 14:40 arrives 15:08
  - 35 from liiva to saku departs 16:00 arrives 16:31
  - 38 from saku to liiva departs 16:32 arrives 17:03
  - 206 from saku to liiva departs 17:25 arrives 17:53
  - 8 from saku to liiva departs 18:12 arrives 18:43 banker km 7 back 18:30
  - 9 from liiva to saku departs 18:46 arrives 19:35
  - 133 from liiva to saku departs 21:20 arrives 21:50
  - 4 from saku to liiva departs 21:40 arrives 22:12
  - 73 from liiva to saku departs 23:12 arrives 23:42
  - 74 from saku to liiva departs 23:45 arrives 00:15
  - 209 from liiva to saku departs 00:40 arrives 01:08
  - 37 from liiva to saku departs 01:41 arrives 02:32
  - 7 from liiva to saku departs 03:00 arrives 03:41
  - 36 from saku to liiva departs 03:04 arrives 03:49 crosses 7
  - 3 from liiva to saku departs 03:52 arrives 04:22
  - dres from liiva to saku departs 04:01 arrives 04:35 follows 3
faults:
  - { at: "21:05", do: cancel 133 }
