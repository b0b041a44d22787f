id: block-post
railway: block
order: 300
title:
  en: A first train at a block post
  ro: Primul tren la un post de bloc
  et: Esimene rong blokkpostil
briefing:
  en: >-
    You are the signalman at post B, between station A and post C. Your signals stand at stop; B1 is the one for
    trains from A. When A asks, give line clear. Once the train is on its way, ask C for line clear and clear B1. When
    it has passed, put B1 back to stop, and free the section behind once the train is 700 m on.
  ro: >-
    Ești semnalistul postului B, între stația A și postul C. Semnalele tale stau pe oprire; B1 este cel pentru
    trenurile dinspre A. Acordă cale liberă când o cere stația A. După ce trenul a plecat, cere cale liberă de la
    postul C și pune semnalul B1 pe liber. După trecerea trenului, pune semnalul pe oprire și deblochează secțiunea
    din urmă când trenul s-a depărtat 700 m.
  et: >-
    Oled signalist postil B, jaama A ja posti C vahel. Sinu signaalid on suletud; B1 on jaamast A tulevate rongide
    jaoks. Kui A küsib, anna teeluba. Kui rong on teel, küsi postilt C teeluba ja ava B1. Rongi möödumise järel sulge
    B1. Kui rong on jõudnud 700 m kaugusele, vabasta läbitud piirkond.
posts: [b]
start: "10:00"
rules: ["block:normal-stop", "block:line-clear", "block:system", "block:pedal", "block:signal-meaning"]
timetable:
  - 21 from a to d departs 10:02
