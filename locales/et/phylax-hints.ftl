### Phylax: hints.

## Why a step is right

phylax-why-ask = Rong { $train } väljub kell { $time }. Vaata oma aparaati, küsi teeluba ja ütle oma kontrollarv.
phylax-why-ask-plain = Rong { $train } väljub kell { $time }. Küsi teeluba; kontrollarvu seekord ei öelda.
phylax-why-grant = Vaata oma aparaati. Ühtuvad arvud näitavad, et kõik plaatsauad on aparaatides; anna rongile { $train } teeluba ja ütle oma kontrollarv.
phylax-why-grant-following = Rong { $train } saadetakse teise kannul, seega erinevad arvud väljas olevate plaatsauade võrra (rekonstrueeritud). Anna teeluba oma kontrollarvuga.
phylax-why-grant-plain = Rongi { $train } ei takista miski. Anna teeluba; kontrollarvu seekord ei öelda.
phylax-why-refuse-numbers = Rongi { $train } kohta öeldud kontrollarv ei ühtu sinu aparaadi omaga. Kuni arvud ei ühtu, loetakse jaamadevahe suletuks.
phylax-why-refuse-occupied = Rongi { $train } ei saa praegu jaamadevahele lubada. Keeldu ja ütle põhjus.
phylax-why-query = Naabri telegramm rongi { $train } kohta on vigane. Ära võta seda vastu, siis saadab naaber uue.
phylax-why-withdraw-3 = Rongil { $train } on teeluba, seega võid võtta ülemise plaatsaua.
phylax-why-withdraw-4-1 = Naabril on plaatsauasid vähe. Võta neid ükshaaval, kuni rongi { $train } jaoks on koos { $count }.
phylax-why-withdraw-4-2 = Rongi { $train } tõukevedur tuleb üksi tagasi ja vajab oma plaatsaua. Võta järgmine.
phylax-why-withdraw-4-3 = Rongi { $train } kumbki vedurijuht saab plaatsaua. Võta järgmine tõukevedurile.
phylax-why-withdraw-4-6 = Mõlemal vahetuval rongil on teeluba. Võta rongi { $train } jaoks vahetusplaat.
phylax-why-warning = Rong { $train } peab enne teeloa kättesaamist saama allkirja vastu kirjaliku hoiatuse.
phylax-why-give = Rong { $train } ei tohi väljuda ilma plaatsauata (vahetusele minnes vahetusplaadita). Anna see vedurijuhile.
phylax-why-give-paper = Aparaatide tegevus on katkestatud, seega väljub rong { $train } kirjaliku teeloaga.
phylax-why-insert = Sinu käes on { $tokens }. Jaamadevahe on vaba alles siis, kui kõik plaatsauad ja vahetusplaadid on jälle aparaatides.
phylax-why-write = Kanded tehakse kohe. Rongi { $train } real on vaja täita lahtrid: { $columns }.
phylax-why-lock = Enne ametiruumist lahkumist lukusta aparaat ja võta võti kaasa.
phylax-why-unlock = Sul on aparaati vaja, aga see on lukus.
phylax-why-spare-key = Võti on kadunud. Tagavaravõti on jaamaülema hoiul.
phylax-why-telegram = { $why } Vorm:
    { $form }
phylax-why-our-telegram = { $why } Vorm (rekonstrueeritud):
    { $form }
phylax-why-departure = Rong { $train } on väljunud. Teata sellest kohe naabrile koos väljumise ajaga.
phylax-why-arrival = Teata naabrile rongi { $train } või selle tõukeveduri saabumisest koos saabumise ajaga.
phylax-why-hand-on = Rong { $train } väljub kohe pärast rongi { $other } saabumist. Küsi juba nüüd luba saata see saabuva rongi plaatsauaga.
phylax-why-suspend = Plaatsauasid ei saa kasutada: { $cause }. Katkesta aparaatide tegevus. Kui rongi ei ole olnud, kirjuta 0.
phylax-why-suspend-reply = Naaber katkestab aparaatide tegevuse. Võrdle tema andmeid oma raamatuga ja vasta. Kui rongi ei ole olnud, kirjuta 0.
phylax-why-resume = Jaamadevahe on vaba ja plaatsauade kasutamist ei takista enam miski. Tee ettepanek neile tagasi minna. Kui rongi ei ole olnud, kirjuta 0.
phylax-why-resume-reply = Naaber tahab plaatsauadele tagasi minna ja jaamadevahe on vaba. Vasta. Kui rongi ei ole olnud, kirjuta 0.
phylax-why-divided = Osa rongist jäi jaamadevahele. Vedurijuht annab plaatsaua ära ainult selle telegrammi ärakirja vastu.
phylax-why-restored = Jaamadevahe on vabastatud ja plaatsau on jälle aparaadis. Teata sellest naabrile.
