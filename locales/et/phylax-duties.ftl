### Phylax: duties. A message says what was left undone, `.next` what to do, and `.what` names the duty in a list.

phylax-owes-departure = Rongi { $train } väljumisest ei teatatud kohe.
    .next = Saada väljumise telegramm ja märgi selles rongi tegelik väljumisaeg.
    .what = rongi { $train } väljumise telegramm
phylax-owes-arrival = Rongi { $train } saabumisest ei teatatud kohe.
    .next = Võrdle plaatsaua numbrit teatatuga ja saada saabumise telegramm rongi tegeliku saabumisajaga.
    .what = rongi { $train } saabumise telegramm
phylax-owes-banker = Rongi { $train } tõukeveduri tagasitulekust ei teatatud kohe.
    .next = Teata sellest nagu saabumisest: nimeta tõukeveduri plaatsau ja tagasituleku aeg.
    .what = telegramm rongi { $train } tõukeveduri tagasituleku kohta
phylax-owes-suspension = Plaatsauasid ei saanud enam kasutada, kuid aparaatide tegevust ei katkestatud kohe.
    .next = Saada aparaatide tegevuse katkestamise telegramm.
    .what = aparaatide tegevuse katkestamise telegramm
phylax-owes-answer = Naaberjaama telegrammile liikumiskorra muutmise kohta ei vastatud kohe.
    .next = Võrdle seda oma raamatuga ja vasta.
    .what = vastus naaberjaama telegrammile
phylax-owes-resumption = Plaatsauadele ei mindud tagasi, kuigi see oli juba võimalik.
    .next = Saada plaatsauadele tagasimineku telegramm.
    .what = plaatsauadele tagasimineku telegramm
phylax-owes-token = Aparaati jäi panemata { $tokens }, seega loeti jaamadevahe endiselt suletuks.
    .next = Pane aparaati see, mis sul käes on: { $command }
    .what = laual oleva plaatsaua aparaati panemine
phylax-owes-lock = aparaadi lukustamine enne ametiruumist lahkumist
phylax-owes-cells = Rongi { $train } real jäid kohe täitmata lahtrid: { $columns }.
    .next = Täida need nüüd hilinemise märkega: { $command }
    .what = rongi { $train } rida, lahtrid { $columns }

## The briefing

phylax-scored-telegram = Teata igast väljumisest ja saabumisest telegrammiga { $minutes } minuti jooksul. Sama palju on aega rikke korral aparaatide tegevus katkestada või naabrile vastata; plaatsauadele tagasiminekuks on aega { $resume } minutit.
phylax-scored-box = Pane sinu kätte jäänud plaatsau { $minutes } minuti jooksul aparaati. Kui sind kutsutakse välja, lukusta aparaat.
phylax-scored-register = Täida raamatut ise, { $minutes } minuti jooksul pärast iga toimingut. Lahtrid 3 ja 4: teeloa küsimise aeg ja kontrollarv; 5 ja 6: teeloa andmise aeg ja kontrollarv; 8 ja 9: plaatsau ja väljumine; 10 ja 11: plaatsau ja saabumine; 12: naaberjaama korraldaja nimi. Näiteks: { $command }

## What keeps a drill from ending

phylax-unfinished-telegrams = saatmata või vigaseid telegramme ({ $trains })
phylax-unfinished-rows = poolikuid või vigaseid ridu { NAME($station, form: "genitive") } jaama raamatus ({ $trains })
phylax-unfinished-desk = aparaati panemata plaatsau { NAME($station, form: "genitive") } jaamas
phylax-unfinished-loss = leidmata või parandamata plaatsau
phylax-unfinished-regime = vaja plaatsauadele tagasi minna
