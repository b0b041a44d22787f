id: first-token
railway: liiva-saku
order: 20
title:
  en: Your first token
  ro: Primul tău jeton
  et: Sinu esimene plaatsau
briefing:
  en: >-
    You are on duty at Liiva. The line to Saku is single, so a train may go only with a token from your box. Send
    train 41: look at your box, ask Saku for line clear with the number that it shows, draw a token and give it to the
    train. When it has left, tell Saku by telegram. The line is in Estonia and its rulebook of 1932 prescribes the
    telegram word for word, so it stays in Estonian: “Rong nr. … läks … jaama plaatsauaga nr. … kell …”, meaning
    “Train no. … has left for … station with token no. … at …”. You need no Estonian: just fill in the train, station,
    token and time. A hint is always there.
  ro: >-
    Ești de serviciu la Liiva. Linia spre Saku este simplă, așa că un tren pleacă numai cu un jeton din aparatul tău.
    Expediază trenul 41: uită-te la aparat, cere cale liberă de la Saku cu numărul pe care îl arată, scoate un jeton
    și înmânează-l trenului. După plecare, anunță stația Saku printr-o telegramă. Linia este în Estonia, iar
    instrucțiunea din 1932 prescrie telegrama cuvânt cu cuvânt, de aceea ea rămâne în estonă: „Rong nr. … läks … jaama
    plaatsauaga nr. … kell …”, adică „Trenul nr. … a plecat spre stația … cu jetonul nr. … la ora …”. Nu trebuie să
    știi estonă: completezi doar trenul, stația, jetonul și ora. Poți cere oricând un indiciu.
  et: >-
    Oled Liiva jaama korraldaja. Sakku viib üksiktee, seega tohib rong väljuda ainult sinu aparaadist võetud
    plaatsauaga. Saada teele rong 41: vaata aparaati, küsi Sakult teeluba ja ütle oma kontrollarv, võta plaatsau ning
    anna see rongile. Kui rong on väljunud, teata Sakule telegrammiga. Vihjet saad küsida alati.
posts: [liiva]
start: "10:15"
control: 21
passMark: 60
rules: ["phylax:1", "phylax:3"]
timetable:
  - 41 from liiva to saku departs 10:21 arrives 10:50
