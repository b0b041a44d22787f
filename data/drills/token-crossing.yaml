id: token-crossing
railway: liiva-saku
order: 235
title:
  en: Crossing at Männiku
  ro: Încrucișare la Männiku
  et: Vahetus Männikul
briefing:
  en: >-
    Trains 7 and 36 cross at the unstaffed halt of Männiku. Settle line clear for both while the boxes still show
    their numbers. Then each train takes its station's exchange plate, written V; they swap plates at the halt, and 36
    brings yours home.
  ro: >-
    Trenurile 7 și 36 se încrucișează în halta fără personal Männiku. Stabilește calea liberă pentru amândouă cât timp
    aparatele își mai arată numerele. Fiecare tren ia apoi placa stației lui, notată V; plăcile se schimbă în haltă,
    iar trenul 36 o aduce înapoi pe a ta.
  et: >-
    Rongid 7 ja 36 vahetuvad teenimata Männiku peatuskohal. Lepi mõlema rongi teeluba kokku, kuni aparaadid veel
    kontrollarve näitavad. Siis saab kumbki rong oma jaama vahetusplaadi (märk V); peatuskohal plaadid vahetatakse ja
    rong 36 toob sinu oma tagasi.
posts: [liiva]
start: "02:45"
control: 25
passMark: 80
rules: ["phylax:4.6", "phylax:1"]
timetable:
  - 7 from liiva to saku departs 03:00 arrives 03:41
  - 36 from saku to liiva departs 03:04 arrives 03:49 crosses 7
