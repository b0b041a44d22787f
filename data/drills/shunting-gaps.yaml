id: shunting-gaps
railway: titu
order: 140
title:
  en: Shunting between trains
  ro: Manevră între trenuri
  et: Manööver rongide vahel
briefing:
  en: >-
    Wagons wait on lines V and I. Lines III to VI may be shunted while a train is signalled on I or II; lines I and
    II only when every signal is at stop. A move takes 3 minutes, and no command that forbids it may be given
    meanwhile. Fit both moves in without holding a train.
  ro: >-
    Pe liniile V și I așteaptă vagoane. Pe liniile III–VI se poate manevra cât timp este deschis un semnal pentru
    linia I sau II; pe liniile I și II, numai cu toate semnalele pe oprire. O manevră ține 3 minute, timp în care nu
    se dă nicio comandă care o interzice. Fă amândouă manevrele fără să reții vreun tren.
  et: >-
    V ja I teel ootavad vagunid. III–VI teel tohib manööverdada ka siis, kui signaal on avatud I või II teele; I ja
    II teel ainult siis, kui kõik signaalid on suletud. Manööver kestab 3 minutit ja sel ajal ei tohi anda käsku,
    mis selle keelaks. Tee mõlemad manöövrid ronge kinni pidamata.
posts: [impiegat]
start: "09:00"
passMark: 80
rules: ["titu:32", "titu:65", "titu:66", "titu:67", "titu:69", "titu:70"]
timetable:
  - 21 from bucuresti on 2 to pitesti arrives 09:08 departs 09:18
faults:
  - { at: "09:01", do: fault wagons pitesti on 5 }
  - { at: "09:02", do: fault wagons bucuresti on 1 }
