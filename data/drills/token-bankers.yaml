id: token-bankers
railway: liiva-saku
order: 220
title:
  en: Two bankers
  ro: Două împingătoare
  et: Kaks tõukevedurit
briefing:
  en: >-
    Two heavy trains leave Saku. The banker of train 8 drops off on the way and comes back, so it needs a token of its
    own and a written warning; report its return like an arrival. The banker of train 10 goes all the way: two tokens,
    and no warning. Each departure telegram names both tokens, as 9/8.
  ro: >-
    Din Saku pleacă două trenuri grele. Împingătoarea trenului 8 se desprinde pe drum și se întoarce, deci îi trebuie
    jeton propriu și avertisment scris; anunță-i întoarcerea ca pe o sosire. Împingătoarea trenului 10 merge până la
    capăt: două jetoane, fără avertisment. În telegrama de plecare se trec ambele jetoane, de pildă 9/8.
  et: >-
    Sakust väljub kaks rasket rongi. Rongi 8 tõukevedur tõukab rongi osa teed ja tuleb tagasi, seega vajab see oma
    plaatsaua ja kirjalikku hoiatust; teata selle tagasitulekust nagu saabumisest. Rongi 10 tõukevedur sõidab
    naaberjaamani: anna kaks plaatsaua, hoiatust pole vaja. Väljumise telegrammis nimeta mõlemad plaatsauad, näiteks
    9/8.
posts: [saku]
start: "18:05"
control: 25
passMark: 80
rules: ["phylax:4.2", "phylax:4.3", "phylax:9"]
timetable:
  - 8 from saku to liiva departs 18:12 arrives 18:43 banker km 7 back 18:30
  - 10 from saku to liiva departs 18:55 arrives 19:26 through banker
