- id: block:collisions
  related: [block:absolute-working, block:permissive-working]
  title:
    en: Collisions on a single line
    ro: Ciocnirile pe linie simplă
    et: Kokkupõrked üksikteel
  text:
    en: |-
      A train may collide with an oncoming train, with a stopped train, with part of a broken train, or with wagons that have run away from a station. Two ways of dispatching guard against this: absolute and permissive working.
    ro: |-
      Un tren se poate ciocni cu unul care vine din față, cu un tren oprit, cu partea desprinsă dintr-un tren rupt sau cu vagoane scăpate din stație. Împotriva lor sunt două feluri de îndrumare: blocarea absolută și cea permisivă.
    et: |-
      Rong võib kokku põrgata vastutuleva rongi, seisva rongi, katkenud rongi osa või jaamast veerema pääsenud vagunitega. Selle vältimiseks on kaks liikluskorda: absoluutne ja lubav.
  words:
    en: kinds, types, crash, accidents
    ro: feluri, tipuri, cazuri, accidente
    et: liigid, tüübid, õnnetused

- id: block:absolute-working
  related: [block:permissive-working, block:absolute]
  title:
    en: Absolute working between stations
    ro: Blocarea absolută între stații
    et: Absoluutne liikluskord jaamade vahel
  text:
    en: |-
      A train leaves only after the one ahead has reached the next station, and only after any opposing train already sent from there has come in. It is used on lines with no intermediate posts, where safety rests wholly on the stationmasters' keeping the rules.
    ro: |-
      Un tren pleacă numai după ce trenul dinainte a ajuns în stația următoare și numai după ce a sosit trenul de sens opus expediat deja de acolo. Se folosește pe linii fără posturi intermediare, unde siguranța depinde doar de respectarea regulilor de către șefii de stație.
    et: |-
      Rong väljub alles siis, kui eelmine on jõudnud järgmisse jaama ja sealt juba teele saadetud vasturong on saabunud. Seda kasutatakse vahepostideta liinidel, kus ohutus sõltub üksnes sellest, et jaamaülemad reegleid täidavad.
  words:
    en: principles, only one train between two stations, wait until the previous one has arrived
    ro: principii, un singur tren între două stații, aștept sosirea precedentului
    et: põhimõtted, ainult üks rong kahe jaama vahel, oodata eelmise saabumist

- id: block:permissive-working
  related: [block:absolute-working, block:interval, block:system]
  title:
    en: Permissive working between stations
    ro: Blocarea permisivă între stații
    et: Lubav liikluskord jaamade vahel
  text:
    en: |-
      The stationmaster may send several trains the same way without waiting for the one ahead to arrive. An opposing train already on its way must still come in first. Following trains are kept apart by an interval of time or of distance.
    ro: |-
      Șeful stației poate trimite mai multe trenuri în același sens fără să aștepte sosirea celui dinainte. Trenul de sens opus aflat deja pe drum trebuie totuși să sosească întâi. Trenurile succesive sunt despărțite printr-un interval de timp sau de distanță.
    et: |-
      Jaamaülem võib saata mitu rongi samas suunas, ootamata eelmise kohalejõudmist. Juba teel olev vasturong peab siiski enne saabuma. Järjestikuseid ronge hoiab lahus aja- või ruumivahe.
  words:
    en: principles, several trains between two stations in one direction
    ro: principii, mai multe trenuri între două stații
    et: põhimõtted, mitu rongi kahe jaama vahel

- id: block:interval
  related: [block:interval-5, block:weather, block:interval-signals]
  title:
    en: The 10-minute interval between following trains
    ro: Intervalul de 10 minute între trenurile succesive
    et: Järjestikuste rongide 10-minutiline vahe
  text:
    en: |-
      As a rule a train or engine leaves at least 10 minutes after the one ahead left or passed, which gives time to protect that train from behind. The same gap is kept on the way. If it shrinks, station staff and crossing keepers signal the follower to slow down.
    ro: |-
      De regulă, un tren sau o locomotivă pleacă la cel puțin 10 minute după plecarea ori trecerea celui dinainte, ca să fie timp pentru acoperirea lui din spate. Același interval se păstrează și în mers. Dacă scade, agenții stațiilor și păzitorii de barieră dau semnal de încetinire.
    et: |-
      Üldjuhul väljub rong või vedur vähemalt 10 minutit pärast eelmise väljumist või läbisõitu, et oleks aega eelmist tagantpoolt kaitsta. Sama vahet hoitakse ka teel. Kui see väheneb, annavad jaamatöötajad ja ülesõiduvalvurid järgnejale märku kiirust vähendada.
  words:
    en: normal time interval, headway, how long to wait before sending the next train, minimum, how many minutes between two trains, too close behind
    ro: interval de timp normal, cât aștept până trimit următorul tren, minim, urmărire, câte minute între două trenuri, prea aproape
    et: tavaline ajavahe, kui kaua oodata järgmise rongi saatmisega, vähim, mitu minutit kahe rongi vahel, liiga lähedal

- id: block:interval-5
  related: [block:interval, block:interval-3]
  title:
    en: When 5 minutes is enough
    ro: Când ajung 5 minute
    et: Millal piisab 5 minutist
  text:
    en: |-
      The interval may be cut to 5 minutes when: the train ahead is faster; a passenger train follows a passenger train that has just run through; a goods train follows any train that has just run through; the two share the track for at most 3 km; or a snowplough has gone ahead and the line may drift over again.
      A train closer than that is signalled to stop. 5 minutes lets a man run back 600–700 m to protect the train.
    ro: |-
      Intervalul se poate reduce la 5 minute când: trenul dinainte este mai rapid; un tren de călători urmează altuia de călători abia trecut fără oprire; un tren de marfă urmează oricărui tren abia trecut fără oprire; cele două merg pe aceeași cale cel mult 3 km; sau înainte a plecat un plug de zăpadă și linia se poate înzăpezi din nou.
      Trenul aflat mai aproape primește semnal de oprire. În 5 minute un agent aleargă înapoi 600–700 m ca să acopere trenul.
    et: |-
      Ajavahet võib lühendada 5 minutini, kui: eesolev rong on kiirem; reisirong järgneb äsja peatuseta läbi sõitnud reisirongile; kaubarong järgneb mis tahes äsja läbi sõitnud rongile; ühist teed on kuni 3 km; või ees sõidab lumesahk ja tee võib uuesti täis tuisata.
      Lähemal olevale rongile antakse peatumissignaal. 5 minutiga jõuab töötaja rongi kaitsmiseks 600–700 m tagasi joosta.
  words:
    en: reduced, shortened, exceptions, send sooner, slow train after an express
    ro: redus, scurtat, excepții, trimit mai repede, tren lent după rapid
    et: vähendada, erandid, saata varem, aeglane rong kiire järel

- id: block:interval-3
  related: [block:interval-2, block:interval-5]
  title:
    en: When 3 minutes is enough
    ro: Când ajung 3 minute
    et: Millal piisab 3 minutist
  text:
    en: |-
      The interval may be cut to 3 minutes when: equally fast trains from one station share the track for at most 2 km; the follower stops within less than 2 km, long enough to restore 10 or 5 minutes; or the station must be cleared.
      In the last case the stationmaster tells the follower's guard and driver the gap, and orders them to stop within 2 km until the proper interval is restored.
    ro: |-
      Intervalul se poate reduce la 3 minute când: trenuri la fel de rapide, din aceeași gară, merg pe aceeași cale cel mult 2 km; trenul din urmă oprește la mai puțin de 2 km, destul ca să refacă 10 sau 5 minute; sau stația trebuie degajată.
      În ultimul caz, șeful gării le spune șefului de tren și mecanicului din urmă ce interval au și le cere să oprească la cel mult 2 km, până se reface intervalul reglementar.
    et: |-
      Ajavahet võib lühendada 3 minutini, kui: ühest jaamast väljuvatel võrdse kiirusega rongidel on ühist teed kuni 2 km; järgneja peatub lähemal kui 2 km nii kauaks, et taastub 10 või 5 minutit; või jaam on vaja vabastada.
      Viimasel juhul teatab jaamaülem järgneja rongi- ja vedurijuhile vahe ning käsib neil kuni 2 km kaugusel peatuda, kuni nõutav vahe taastub.
  words:
    en: reduced, shortened, congested, station overcrowded, full, send trains closer together
    ro: redus, scurtat, aglomerată, stația e plină, trimit trenurile mai des
    et: vähendada, ülekoormatud, jaam on täis, saata ronge tihedamini

- id: block:interval-2
  related: [block:interval-3, block:interval]
  title:
    en: When 2 minutes is enough
    ro: Când ajung 2 minute
    et: Millal piisab 2 minutist
  text:
    en: |-
      The interval may be cut to 2 minutes in the same cases as to 3, if the distance is at most 1 km instead of 2.
      Berlin's Stadtbahn runs at 3 and 2 minutes at times; New York at 2 morning and evening and 6 by day; Paris–Versailles at 3 for some hours.
    ro: |-
      Intervalul se poate reduce la 2 minute în aceleași cazuri ca la 3, dacă distanța este de cel mult 1 km în loc de 2.
      Stadtbahn din Berlin circulă uneori la 3 și 2 minute; New York la 2 dimineața și seara și la 6 ziua; Paris–Versailles la 3, câteva ore pe zi.
    et: |-
      Ajavahet võib lühendada 2 minutini samadel juhtudel nagu 3 minutini, kui vahemaa on 2 km asemel kuni 1 km.
      Berliini Stadtbahnil on vahe kohati 3 ja 2 minutit; New Yorgis hommikul ja õhtul 2, päeval 6; Pariisi–Versailles' liinil mõnel tunnil 3.
  words:
    en: shortest, smallest, reduced, send trains two minutes apart
    ro: cel mai scurt, cel mai mic, redus, trimit trenuri la două minute
    et: lühim, kõige väiksem, vähendada, saata ronge kahe minuti järel

- id: block:held-train
  related: [block:interval, block:moving-crossing]
  title:
    en: When a held train may restart
    ro: Când poate porni un tren reținut
    et: Millal tohib kinnipeetud rong edasi sõita
  text:
    en: |-
      A train was put aside to be overtaken, but the other is late. If their speeds are about equal, it may go on only if it will reach the next station at least 10 minutes ahead. A goods train before a faster passenger train needs 20 minutes, to allow for berthing it.
    ro: |-
      Un tren a fost garat ca să fie depășit, dar celălalt întârzie. Dacă au cam aceeași viteză, poate porni numai dacă va avea în stația vecină un avans de cel puțin 10 minute. Un tren de marfă înaintea unuia de călători mai rapid are nevoie de 20 de minute, ca să fie timp și de garare.
    et: |-
      Rong on möödalaskmiseks kõrvalteele võetud, kuid teine hilineb. Umbes võrdse kiiruse korral tohib ta edasi sõita ainult siis, kui jõuab järgmisse jaama vähemalt 10 minutit varem. Kaubarongil on kiirema reisirongi ees vaja 20 minutit, et jääks aega ka kõrvalteele võtmiseks.
  words:
    en: waiting, sidetracked, resume, delayed express, freight waits in the loop for a late express, may it go ahead
    ro: așteaptă, își reia mersul, întârziat, marfarul stă în abătută, acceleratul întârzie, poate pleca înainte
    et: ootav, jätkata sõitu, kaubarong ootab, kiirrong hilineb, kas võib ees minna

- id: block:weather
  related: [block:interval, block:climb]
  title:
    en: The interval in fog, wind and snow
    ro: Intervalul pe ceață, vânt și ninsoare
    et: Ajavahe udus, tuules ja lumesajus
  text:
    en: |-
      In thick fog, a gale or thick snow, lengthen the interval by at least half. If the train drops to walking pace, the man at its tail gets down and lays detonators by day, or flares by night, at every kilometre.
      If a blizzard or thick snow may delay or strand a train, the next waits until it has reached the next station; with the telegraph down, until its longest running time has passed.
    ro: |-
      Pe ceață deasă, vânt violent sau ninsoare deasă, intervalul crește cu cel puțin jumătate. Dacă trenul ajunge să meargă la pas, agentul de la coadă coboară și pune la fiecare kilometru pocnitori ziua sau fișicuri luminoase noaptea.
      Dacă viscolul sau ninsoarea deasă pot întârzia ori înzăpezi un tren, următorul așteaptă ca el să ajungă în stația vecină; cu telegraful întrerupt, așteaptă să treacă timpul lui maxim de mers.
    et: |-
      Tihedas udus, tormituules või tihedas lumesajus pikendatakse ajavahet vähemalt poole võrra. Kui rong aeglustub jalakäija kiiruseni, tuleb sabas olev töötaja maha ja paneb igale kilomeetrile päeval paugupadrunid, öösel tõrvikud.
      Kui tuisk või tihe lumesadu võib rongi hilinema panna või kinni jätta, ootab järgmine selle jõudmist naaberjaama; katkenud telegraafi korral selle pikima sõiduaja möödumist.
  words:
    en: bad weather, storm, poor visibility, snowstorm, when can the next train go, gale, increase the gap
    ro: vreme rea, furtună, vizibilitate redusă, viscol, când poate pleca trenul următor, măresc intervalul
    et: halb ilm, torm, udu, udune, halb nähtavus, tuisk, millal järgmine rong minna võib, suurendada vahet

- id: block:climb
  related: [block:descent, block:interval]
  title:
    en: The interval behind a heavy train on a climb
    ro: Intervalul după un tren greu pe rampă
    et: Ajavahe raske rongi järel tõusul
  text:
    en: |-
      If the train ahead is very heavily loaded and faces a climb longer than 1 km or steeper than 20 mm/m, it is bound to slow down. Lengthen the interval by at least half.
    ro: |-
      Dacă trenul dinainte este foarte încărcat și are de urcat o rampă mai lungă de 1 km sau mai mare de 20 mm/m, va încetini sigur. Intervalul crește cu cel puțin jumătate.
    et: |-
      Kui eesolev rong on väga raske ja sellel on ees üle 1 km pikkune või üle 20 mm/m järsk tõus, aeglustub see kindlasti. Ajavahet pikendatakse vähemalt poole võrra.
  words:
    en: uphill, ascent
    ro: suiș, urcuș, la deal
    et: ülesmäge, tõusu

- id: block:descent
  related: [block:catch-sidings, block:climb]
  title:
    en: The interval on a steep descent
    ro: Intervalul pe o pantă mare
    et: Ajavahe järsul langul
  text:
    en: |-
      On a descent steeper than 25 mm/m a runaway might catch the train ahead. Take the heaviest goods train with brakes off, steam shut off and no counter-pressure, and find its mean speed U = (V0 + V) / 2 from its weight, coupled axles and the slope's length, gradient and curves. The normal running time less this runaway time is the interval to keep at the top.
      The formulas are approximate: it is better to measure U in a trial, with a speed recorder on the engine or gauges at top and foot.
    ro: |-
      Pe o pantă mai mare de 25 mm/m, un tren scăpat l-ar putea ajunge pe cel dinainte. Se ia cel mai greu tren de marfă, cu frânele slăbite, regulatorul închis și fără contrapresiune, și i se află viteza medie U = (V0 + V) / 2 din greutate, osiile cuplate și lungimea, înclinarea și curbele pantei. Timpul normal de mers minus acest timp este intervalul de păstrat la vârf.
      Formulele sunt aproximative: mai bine se măsoară U la o probă, cu un înregistrator pe locomotivă sau cu aparate la vârf și la picior.
    et: |-
      Langul, mis on järsem kui 25 mm/m, võib pidurdamatu rong eesolevale järele jõuda. Võetakse raskeim kaubarong lahtiste pidurite ja suletud regulaatoriga, vastuauruta, ning leitakse selle keskmine kiirus U = (V0 + V) / 2 kaalu, veotelgede arvu ning langu pikkuse, kalde ja kõverate järgi. Tavaline sõiduaeg miinus see aeg ongi langu tipus hoitav ajavahe.
      Valemid on ligikaudsed: parem on mõõta U katsesõidul veduri kiirusmeerikuga või mõõturitega langu tipus ja jalamil.
  words:
    en: downhill, calculate, brake failure, long hill down, brakes fail, speed formula
    ro: coborâre, scoboriș, la vale, calcul, vale lungă, cedează frânele, formula vitezei
    et: allamäge, langus, arvutada, pikk laskumine, pidurid ütlevad üles, kiiruse valem
  reconstructed:
    en: The printed equations mix units and count the gradient twice; the calculator solves a corrected form.
    ro: Ecuațiile tipărite amestecă unitățile și socotesc panta de două ori; calculatorul rezolvă o formă corectată.
    et: Trükitud võrrandites on ühikud segamini ja kalle arvestatud kaks korda; kalkulaator lahendab parandatud kuju.

- id: block:catch-sidings
  related: [block:descent]
  title:
    en: Catch sidings
    ro: Liniile de scăpare
    et: Püüdeteed
  text:
    en: |-
      Instead of a longer interval, a descent may have 1 or 2 catch sidings, according to its length, which turn a runaway aside, slow it and stop it. They are costly, and used only on long descents.
    ro: |-
      În locul unui interval mai mare, o pantă poate avea 1 sau 2 linii de scăpare („linii pierdute”), după lungime, care abat trenul scăpat, îl încetinesc și îl opresc. Sunt scumpe și se folosesc doar pe pante lungi.
    et: |-
      Pikema ajavahe asemel võib langule selle pikkuse järgi ehitada 1 või 2 püüdeteed, mis juhivad pidurdamatu rongi kõrvale, aeglustavad ja peatavad selle. Need on kallid ja neid kasutatakse ainult pikkadel langudel.
  words:
    en: escape track, lost lines, trap, how to stop a runaway on a descent
    ro: linii perdute, de evitare, cum opresc un tren scăpat pe pantă
    et: püüdetupik, kaitsetupik, kuidas peatada pidurdamatut rongi langul

- id: block:interval-signals
  related: [block:interval, block:interval-drawbacks]
  title:
    en: Signals that keep the time interval
    ro: Semnalele care păstrează intervalul de timp
    et: Ajavahet hoidvad signaalid
  text:
    en: |-
      The interval is kept with flags, lamps, detonators and flares, or with a semaphore of 2 arms, one for each direction. The semaphore is normally at stop. The signalman clears it for an approaching train only if the interval has passed, and restores it behind the train. The arm should rise for clear, and fall by itself when the lever is let go.
    ro: |-
      Intervalul se păstrează cu stegulețe, felinare, pocnitori și fișicuri sau cu un semafor cu 2 aripi, câte una de sens. Semaforul stă normal pe oprire. Semnalistul îl deschide la apropierea trenului numai dacă a trecut intervalul și îl închide în urma lui. Aripa trebuie să se ridice pentru liber și să cadă singură când pârghia este lăsată.
    et: |-
      Ajavahet hoitakse lippude, laternate, paugupadrunite ja tõrvikutega või 2 tiivaga semaforiga, kummagi suuna jaoks üks. Semafor on põhiasendis suletud. Signalist avab selle lähenevale rongile ainult siis, kui ajavahe on möödunud, ja sulgeb rongi järel. Tiib peab avamisel tõusma ja hoova lahtilaskmisel ise langema.
  words:
    en: how is the gap between trains enforced along the line
    ro: cum se ține distanța în timp dintre trenuri
    et: kuidas rongide vahet liinil tagatakse

- id: block:interval-drawbacks
  related: [block:system, block:interval]
  title:
    en: Why the time interval is not enough
    ro: De ce nu ajunge intervalul de timp
    et: Miks ajavahest ei piisa
  text:
    en: |-
      Keepers must be ever present and judge time, often with no clock. Time is not distance, so a fast train can catch up, even from 10 minutes behind. Between huts the driver has only his eyes. It upsets the timetable and stops trains on the line; old detonators delay the next train; the rear guard may doze, or be slow to go back and protect.
      CFR's own books disagreed: 15 minutes behind a slower train, or a whole station's distance. The latter, unlike the rule before 1892, cuts capacity, slows goods, wastes fuel and needs more engines and wagons.
    ro: |-
      Cantonierii trebuie să fie mereu la post și să aprecieze timpul, adesea fără ceas. Timpul nu este distanță, deci un tren rapid îl poate ajunge pe altul, chiar de la 10 minute. Între cantoane, mecanicul se bizuie doar pe ochii lui. Mersul se dereglează și trenurile opresc în linie; pocnitorile rămase întârzie trenul următor; conductorul de la coadă poate ațipi sau întârzia acoperirea.
      Instrucțiile CFR se contraziceau: 15 minute după un tren mai lent sau distanța dintre stații. Aceasta din urmă, spre deosebire de regula dinainte de 1892, scade capacitatea, încetinește marfa, risipește combustibil și cere mai multe locomotive și vagoane.
    et: |-
      Valvurid peavad alati kohal olema ja aega hindama, sageli ilma kellata. Aeg ei ole vahemaa, nii et kiire rong võib järele jõuda isegi 10 minuti tagant. Vahimajade vahel saab vedurijuht loota vaid oma silmadele. Sõiduplaan läheb segi ja rongid peatuvad teel; teele jäänud paugupadrunid hoiavad järgmist rongi kinni; sabakonduktor võib tukkuda või kaitsmisega viivitada.
      CFR-i juhendid olid vastuolus: aeglasema rongi järel 15 minutit või terve jaamadevahe. Viimane vähendab erinevalt enne 1892. aastat kehtinud korrast läbilaskevõimet, aeglustab kaubavedu, raiskab kütust ning nõuab rohkem vedureid ja vaguneid.
  words:
    en: drawbacks, disadvantages, problems, weaknesses, unsafe
    ro: neajunsuri, dezavantaje, probleme, nesigur
    et: puudused, miinused, probleemid, ohtlik
