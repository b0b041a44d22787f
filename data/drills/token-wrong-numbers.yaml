id: token-wrong-numbers
railway: liiva-saku
order: 210
title:
  en: A careless neighbour
  ro: Un vecin neatent
  et: Hooletu naaber
briefing:
  en: >-
    You are at Saku, and Liiva is having a bad day. Compare every control number with your own box, and every token
    number with what the control number implies and what the train brings. Refuse whatever does not fit, be it a
    request, a grant or a telegram.
  ro: >-
    Ești la Saku, iar impiegatul de la Liiva are o zi proastă. Compară fiecare număr de control cu aparatul tău și
    fiecare număr de jeton cu ce rezultă din numărul de control și cu ce aduce trenul. Refuză tot ce nu se potrivește:
    cerere, acordare sau telegramă.
  et: >-
    Oled Sakus ja Liiva korraldajal on halb päev. Võrdle iga kontrollarvu oma aparaadi omaga. Iga plaatsaua number
    peab sobima nii kontrollarvu kui ka rongi toodud plaatsauaga. Lükka tagasi kõik, mis ei klapi, olgu see teeloa
    küsimine, teeluba või telegramm.
posts: [saku]
start: "13:00"
control: 22
passMark: 80
rules: ["phylax:1", "phylax:2.4", "phylax:3"]
timetable:
  - 51 from liiva to saku departs 13:08 arrives 13:34
  - 53 from liiva to saku departs 13:45 arrives 14:11
  - 54 from saku to liiva departs 14:50 arrives 15:16
faults:
  - { at: "13:00", do: fault wrong control }
  - { at: "13:30", do: fault wrong token }
  - { at: "14:15", do: fault wrong control }
