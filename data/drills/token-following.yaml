id: token-following
railway: liiva-saku
order: 240
title:
  en: A trolley follows
  ro: O drezină în urmărire
  et: Dresiin kannul
briefing:
  en: >-
    A motor trolley, dres, is to follow train 3 without waiting for it to reach Saku. Ask for it once train 3 has
    left. The two control numbers then differ by the token that is out (reconstructed). The trolley gets the next
    token and a written warning, and leaves at least 5 minutes behind (reconstructed).
  ro: >-
    O drezină cu motor, notată „dres”, va merge în urma trenului 3 fără să aștepte sosirea lui la Saku. Cere cale
    liberă pentru ea după plecarea trenului 3. Cele două numere de control vor diferi cu unu, fiindcă un jeton este pe
    linie (reconstituit). Drezina primește jetonul următor și un avertisment scris și pleacă la cel puțin 5 minute
    după tren (reconstituit).
  et: >-
    Mootordresiin (tähis „dres“) saadetakse rongi 3 kannul, ootamata selle Sakku jõudmist. Küsi dresiinile teeluba,
    kui rong 3 on väljunud. Kontrollarvud erinevad siis väljas oleva plaatsaua võrra (rekonstrueeritud). Dresiin saab
    järgmise plaatsaua ja kirjaliku hoiatuse ning väljub vähemalt 5 minutit pärast rongi (rekonstrueeritud).
posts: [liiva]
start: "03:48"
control: 25
passMark: 80
rules: ["phylax:4.7", "phylax:9"]
timetable:
  - 3 from liiva to saku departs 03:52 arrives 04:22
  - dres from liiva to saku departs 04:01 arrives 04:35 follows 3
