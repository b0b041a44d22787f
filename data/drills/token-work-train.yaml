id: token-work-train
railway: liiva-saku
order: 225
title:
  en: A work train and a cancellation
  ro: Un tren de lucru și o anulare
  et: Töörong ja äramuutmine
briefing:
  en: >-
    Work train 115 goes out from Liiva with a token and a written warning, and comes back to you as 116. Report its
    return in the usual form. Then get train 133 ready; should it be cancelled, its token belongs back in the box.
  ro: >-
    Trenul de lucru 115 pleacă din Liiva cu jeton și avertisment scris și se întoarce la tine cu numărul 116. Anunță-i
    întoarcerea în forma obișnuită. Pregătește apoi trenul 133; dacă este anulat, jetonul lui se pune înapoi în
    aparat.
  et: >-
    Töörong 115 väljub Liivalt plaatsaua ja kirjaliku hoiatusega ning tuleb sinu juurde tagasi numbriga 116. Teata
    selle saabumisest harilikus korras. Seejärel valmista ette rong 133; kui see ära muudetakse, tuleb plaatsau
    aparaati tagasi panna.
posts: [liiva]
start: "12:00"
control: 20
passMark: 80
rules: ["phylax:4.4", "phylax:4.8", "phylax:9"]
timetable:
  - 115 from liiva departs 12:05 arrives 13:05 work km 5
  - 133 from liiva to saku departs 13:30 arrives 13:58
faults:
  - { at: "13:20", do: cancel 133 }
