id: token-register
railway: liiva-saku
order: 205
title:
  en: Keeping the register
  ro: Ținerea registrului
  et: Raamatu pidamine
briefing:
  en: >-
    Now you write the register yourself, straight after each exchange: columns 3 and 4 for the request, 5 and 6 for
    the grant, 8 and 9 for the token and the departure, 10 and 11 for the arrival, and 12 for the neighbour's name. No
    new line clear is asked or granted while a row is incomplete.
  ro: >-
    De acum completezi tu registrul, imediat după fiecare convorbire: rubricile 3 și 4 pentru cerere, 5 și 6 pentru
    acordare, 8 și 9 pentru jeton și plecare, 10 și 11 pentru sosire, 12 pentru numele vecinului. Cât timp un rând
    este incomplet, nu se cere și nu se acordă altă cale liberă.
  et: >-
    Nüüd pead rongitelegrammide raamatut ise. Tee sissekanne kohe pärast iga läbirääkimist: lahtritesse 3 ja 4 märgi
    teeloa küsimine, 5 ja 6 selle andmine, 8 ja 9 plaatsau ja väljumine, 10 ja 11 saabumine ning lahtrisse 12
    naaberjaama korraldaja nimi. Kuni rida on poolik, uut teeluba ei küsita ega anta.
posts: [liiva]
start: "07:00"
control: 23
book: self
passMark: 80
rules: ["phylax:2", "phylax:2.3", "phylax:2.4", "phylax:3"]
timetable:
  - 21 from liiva to saku departs 07:08 arrives 07:34
  - 22 from saku to liiva departs 07:45 arrives 08:11
