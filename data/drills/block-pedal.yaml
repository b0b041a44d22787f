id: block-pedal
railway: block
order: 340
title:
  en: The pedal and the sealed key
  ro: Pedala și cheia plumbuită
  et: Pedaal ja plommitud võti
briefing:
  en: >-
    You work post C, and snow has put your pedal out of order. You can free the section behind you only with the
    sealed key, which works whether or not the train has passed. Train 21 is slow in coming and another is waiting
    behind it. At Weerde a signalman turned the key out of habit. See the train go by first.
  ro: >-
    Lucrezi la postul C, iar zăpada ți-a deranjat pedala. Poți debloca secțiunea din urmă numai cu cheia plumbuită,
    care funcționează fie că trenul a trecut, fie că nu. Trenul 21 se lasă așteptat, iar în urma lui stă altul. La
    Weerde, un semnalist a folosit cheia din obișnuință. Convinge-te întâi că trenul a trecut.
  et: >-
    Töötad postil C ja pedaal on lume tõttu rikkis. Piirkonda saad vabastada ainult plommitud võtmega, mis töötab ka
    siis, kui rong pole möödunud. Rong 21 laseb end oodata ja selle taga ootab teine. Weerdes keeras signalist võtit
    harjumusest. Veendu kõigepealt, et rong on möödunud.
posts: [c]
start: "10:00"
rules: ["block:pedal", "block:sealed-key"]
timetable:
  - 21 from a to d departs 10:02
  - 23 from a to d departs 10:08
faults:
  - { at: "10:00", do: regime absolute snow }
  - { at: "10:00", do: fault pedal c }
  - { at: "10:07", do: delay 21 8 }
