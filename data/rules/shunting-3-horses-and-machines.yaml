- id: shunting:21
  related: [shunting:20, shunting:22, shunting:24]
  title:
    en: Sorting with horses on the Midland
    ro: Triajul cu cai la Midland
    et: Sorteerimine hobustega Midlandis
  text:
    en: |-
      At Chaddesden, and for loaded wagons at Toton, the Midland Railway follows Shildon's one-way plan with the same groups of sidings, but horses move the wagons instead of gravity.
    ro: |-
      La Chaddesden și, pentru vagoanele încărcate, la Toton, Midland Railway urmează planul cu sens unic de la Shildon, cu aceleași fascicule, dar vagoanele sunt mișcate de cai în locul gravitației.
    et: |-
      Chaddesdenis ja laaditud vagunite puhul Totonis järgib Midland Railway Shildoni ühesuunalist plaani samade parkidega, kuid raskusjõu asemel liigutavad vaguneid hobused.

- id: shunting:22
  related: [shunting:21, shunting:23, shunting:18]
  title:
    en: The layouts of Toton and Chaddesden
    ro: Dispunerea gărilor Toton și Chaddesden
    et: Totoni ja Chaddesdeni ülesehitus
  text:
    en: |-
      Toton, almost wholly a coal yard, keeps loaded and empty wagons on opposite sides of the main line. Frequent exchanges between the sides would be slow and mean sorting twice.
      So Chaddesden, where six directions meet near Derby, lies all on one side, with one reception group and one sorting group; trains from one direction back in. It has no gridirons: engines marshal on small groups of dead ends.
    ro: |-
      Toton, aproape numai triaj de cărbune, ține vagoanele încărcate și pe cele goale de o parte și de alta a liniei principale. Schimburile dese între părți ar fi lente și ar cere două trieri.
      De aceea Chaddesden, unde se întâlnesc șase direcții lângă Derby, este toată pe o parte, cu un fascicul de primire și unul de triaj; trenurile dintr-un sens intră prin împingere. Nu are grătare: locomotivele clasează pe mici fascicule înfundate.
    et: |-
      Toton, peaaegu üksnes söejaam, hoiab laaditud ja tühje vaguneid peatee eri külgedel. Sage vahetus külgede vahel oleks aeglane ja nõuaks kaht sorteerimist.
      Seepärast asub Chaddesden, kus Derby lähedal kohtub kuus suunda, üleni ühel pool, ühe vastuvõtu- ja ühe sorteerimispargiga; ühe suuna rongid tagurdavad sisse. Reste pole: vedurid järjestavad väikestes tupikparkides.

- id: shunting:23
  related: [shunting:22, shunting:21]
  title:
    en: Toton's sidings for loaded and empty wagons
    ro: Liniile pentru vagoane încărcate și goale de la Toton
    et: Totoni laaditud ja tühjade vagunite teed
  text:
    en: |-
      Toton's sidings for loaded wagons are much like Chaddesden's. Those for empties follow continental practice: reception lines beside the sorting sidings, ending in an inclined neck.
    ro: |-
      Liniile pentru vagoane încărcate de la Toton seamănă mult cu cele de la Chaddesden. Cele pentru goale urmează practica de pe continent: linii de primire alături de cele de triaj, terminate cu un sertar în pantă.
    et: |-
      Totoni laaditud vagunite teed sarnanevad Chaddesdeni omadega. Tühjade omad järgivad mandri tava: vastuvõtuteed on sorteerimisteede kõrval ja lõpevad kaldega väljatõmbeteega.

- id: shunting:24
  related: [shunting:21, shunting:25]
  title:
    en: How many horses Chaddesden and Toton use
    ro: Câți cai folosesc Chaddesden și Toton
    et: Mitu hobust on Chaddesdenis ja Totonis
  text:
    en: |-
      Chaddesden shunts with 68 horses, and Toton with 44.
    ro: |-
      Chaddesden manevrează cu 68 de cai, iar Toton cu 44.
    et: |-
      Chaddesdenis manööverdatakse 68 hobusega, Totonis 44 hobusega.

- id: shunting:25
  related: [shunting:24, shunting:29]
  title:
    en: Where else horses shunt
    ro: Unde se mai manevrează cu cai
    et: Kus veel hobustega manööverdatakse
  text:
    en: |-
      Horses also work sidings joined by points at Cologne St Gereon, at Mochbern near Breslau and in a few other stations. Most railways use them chiefly on turntables.
    ro: |-
      Caii lucrează pe fascicule legate prin ace și la Köln St. Gereon, la Mochbern lângă Breslau și în alte câteva gări. Cele mai multe rețele îi folosesc mai ales la plăcile învârtitoare.
    et: |-
      Hobused töötavad pöörmetega ühendatud parkides ka Kölni St. Gereonis, Breslau lähedal Mochbernis ja veel mõnes jaamas. Enamik raudteid kasutab neid peamiselt pöördlavadel.

- id: shunting:26
  related: [shunting:27, shunting:29, shunting:30]
  title:
    en: What turntables are used for
    ro: La ce se folosesc plăcile învârtitoare
    et: Milleks pöördlavasid kasutatakse
  text:
    en: |-
      Turntables usually stand in rows, and the spacing of the tracks limits their diameter. Where wheelbases allow, they are very useful for class III: sheds, quays, yards and workshops. They are rarer for classes I and II, but can help sort on dead ends, and tracks radiating from them suit geographical marshalling, as at Cologne St Gereon and Speldorf.
    ro: |-
      Plăcile stau de obicei în baterii, iar distanța dintre linii le limitează diametrul. Unde ampatamentul permite, sunt foarte utile la clasa III: magazii, cheiuri, curți și ateliere. Sunt mai rare la clasele I și II, dar pot ajuta triajul pe linii înfundate, iar liniile radiale din jurul lor sunt bune la clasarea geografică, ca la Köln St. Gereon și Speldorf.
    et: |-
      Pöördlavad paiknevad harilikult reas ja teede vahe piirab nende läbimõõtu. Kui telgede vahe lubab, on need väga kasulikud klassis III: ladudes, kaidel, õuedel ja töökodades. Klassides I ja II on need haruldasemad, kuid aitavad sorteerida tupikteedel, ning neist kiirtena lähtuvad teed sobivad geograafiliseks järjestamiseks, nagu Kölni St. Gereonis ja Speldorfis.

- id: shunting:27
  related: [shunting:26, shunting:28]
  title:
    en: "Turntables or engines: the Belgian view"
    ro: "Plăci sau locomotive: părerea belgiană"
    et: "Pöördlavad või vedurid: Belgia seisukoht"
  text:
    en: |-
      Turntables are too slow and dangerous for making up trains. They suit goods sheds and loading yards, since they move single wagons without disturbing or endangering the staff.
      Large stations may mix both: turntables by day, engines in the evening to draw out whole rakes. Where that is not possible and the yard would need an engine of its own, turntables are cheaper and safer. In small stations whose engine can do it all, do without them.
    ro: |-
      Plăcile sunt prea lente și periculoase pentru compunerea trenurilor. Se potrivesc magaziilor și parcurilor de încărcare, căci mișcă vagoane izolate fără să stânjenească sau să pună în pericol personalul.
      Gările mari le pot îmbina: plăci ziua, locomotive seara, pentru scoaterea șirurilor întregi. Unde nu se poate și parcul ar cere o locomotivă proprie, plăcile sunt mai ieftine și mai sigure. În stațiile mici, unde locomotiva le poate face pe toate, se renunță la plăci.
    et: |-
      Rongide koostamiseks on pöördlavad liiga aeglased ja ohtlikud. Need sobivad kaubaladudesse ja laadimisplatsidele, sest liigutavad üksikuid vaguneid töötajaid segamata ja ohustamata.
      Suured jaamad võivad kasutada mõlemat: päeval pöördlavasid, õhtul vedureid tervete vaguniridade väljatoomiseks. Kui see pole võimalik ja plats vajaks oma vedurit, on pöördlavad odavamad ja ohutumad. Väikestes jaamades, kus vedur jõuab kõike, loobutakse neist.
  words:
    en: mixed system, drawbacks
    ro: sistem mixt, dezavantaje
    et: segasüsteem, puudused

- id: shunting:28
  related: [shunting:27, shunting:2]
  title:
    en: Shunting with standby engines
    ro: Manevra cu locomotive de rezervă
    et: Manööver varuveduritega
  text:
    en: |-
      In many small and medium stations, relief or standby engines can shunt very cheaply, since they must be kept in steam anyway.
    ro: |-
      În multe gări mici și mijlocii, locomotivele de ajutor sau de rezervă pot manevra foarte ieftin, fiindcă oricum trebuie ținute sub presiune.
    et: |-
      Paljudes väikestes ja keskmistes jaamades saavad abi- või varuvedurid manööverdada väga odavalt, sest neid tuleb niikuinii auru all hoida.
  words:
    en: reserve, spare
    ro: economic
    et: reservvedur

- id: shunting:29
  related: [shunting:26, shunting:33, shunting:25]
  title:
    en: Men, horses or capstans at turntables
    ro: Oameni, cai sau cabestane la plăci
    et: Inimesed, hobused või kepslid pöördlavadel
  text:
    en: |-
      Shunting by hand is too dear, unless men with other work do it on the side. Horses are cheaper for a modest number of wagons; they also haul inside sheds and yards, and can pre-sort at busy times. With many moves they are too slow, and capstans are better.
    ro: |-
      Manevra cu brațele este prea scumpă, afară de cazul când o fac în plus oameni cu altă treabă. Caii sunt mai ieftini la un număr mic de vagoane; trag și în magazii și parcuri și pot face o clasare pregătitoare la nevoie. La manevre multe sunt prea înceți, iar cabestanele sunt mai bune.
    et: |-
      Käsitsi manööverdamine on liiga kallis, kui seda ei tee muu töö kõrvalt. Väikese vagunite arvu korral on hobused odavamad; nad veavad ka ladudes ja platsidel ning võivad kiirel ajal eelsorteerida. Paljude käikude jaoks on nad liiga aeglased ja kepslid on paremad.
  words:
    en: manual, manpower
    ro: manuală, cu mâna
    et: inimjõul

- id: shunting:30
  related: [shunting:31, shunting:32, shunting:26]
  title:
    en: Traversers
    ro: Cărucioarele transbordoare
    et: Siirdeplatvormid
  text:
    en: |-
      Traversers, common in England, as in London's three largest coal depots, are moved by men, horses or water pressure. Those with a pit serve repair shops and some goods halls; only pitless ones may lie in running lines and train sidings.
      They replace turntables where wheelbases are too long, but move one wagon at a time against two or three. To match two or three horses they need a steam motor.
    ro: |-
      Transbordoarele, frecvente în Anglia, ca în cele trei mari gări de cărbuni din Londra, sunt mișcate de oameni, de cai sau hidraulic. Cele cu groapă servesc atelierele și unele hale de mărfuri; pe liniile de circulație și de garare sunt admise doar cele fără groapă.
      Înlocuiesc plăcile unde ampatamentul este prea mare, dar mișcă un singur vagon odată, față de două sau trei. Ca să egaleze doi sau trei cai, le trebuie motor cu abur.
    et: |-
      Siirdeplatvorme, mis on levinud Inglismaal, näiteks Londoni kolmes suurimas söejaamas, liigutavad inimesed, hobused või veesurve. Süvendiga platvormid on töökodades ja mõnes kaubahallis; liiklus- ja seisuteedel on lubatud ainult süvendita.
      Need asendavad pöördlavasid liiga pika teljevahe korral, kuid liigutavad korraga üht vagunit kahe-kolme asemel. Et teha ära kahe-kolme hobuse töö, vajavad need aurumootorit.

- id: shunting:31
  related: [shunting:30, shunting:34]
  title:
    en: Steam traversers
    ro: Transbordoarele cu abur
    et: Aurusiirdeplatvormid
  text:
    en: |-
      Carriage and motor share one platform, usually with a winch that hauls wagons on by cable. Its reach is short, so it pays only for very heavy work at one spot, in large stations. It suits class III, and can serve class I on dead ends and in transfer sheds. No traverser suits class II.
    ro: |-
      Căruciorul și motorul sunt pe aceeași platformă, de obicei cu un troliu care trage vagoanele cu un cablu. Raza de lucru este mică, deci merită doar la un trafic foarte mare într-un punct, în gări mari. Se potrivește clasei III și poate servi clasei I pe linii înfundate și în halele de transbordare. Niciun transbordor nu se potrivește clasei II.
    et: |-
      Vanker ja mootor on ühel platvormil, harilikult koos vintsiga, mis tõmbab vagunid trossiga peale. Ulatus on väike, nii et see tasub end vaid väga suure töö korral ühes kohas, suurtes jaamades. See sobib klassile III ning võib teenindada klassi I tupikteedel ja ümberlaadimishallides. Klassile II ei sobi ükski siirdeplatvorm.

- id: shunting:32
  related: [shunting:30, shunting:33]
  title:
    en: Hydraulic traversers
    ro: Transbordoarele hidraulice
    et: Hüdraulilised siirdeplatvormid
  text:
    en: |-
      A station that has water under pressure for its lifting gear can haul traversers with it, by chains or cables. London's Liverpool Street uses two hydraulic capstans and no pit; Paris Saint-Lazare uses two crane-type machines and a pit.
    ro: |-
      O gară care are apă sub presiune pentru aparatele de ridicat poate trage cu ea și transbordoarele, prin lanțuri sau cabluri. Liverpool Street din Londra folosește două cabestane hidraulice, fără groapă; Paris Saint-Lazare, două aparate ca ale macaralelor, cu groapă.
    et: |-
      Jaam, kus tõsteseadmete jaoks on survevesi, saab sellega kettide või trosside abil vedada ka siirdeplatvorme. Londoni Liverpool Street kasutab kaht hüdraulilist kepslit ilma süvendita; Pariisi Saint-Lazare kaht kraanatüüpi masinat ja süvendit.

- id: shunting:33
  related: [shunting:29, shunting:34]
  title:
    en: Hydraulic and electric capstans
    ro: Cabestane hidraulice și electrice
    et: Hüdraulilised ja elektrilised kepslid
  text:
    en: |-
      So far only hydraulic capstans have moved wagons on rows of turntables, but the French Nord is trying electricity at Paris La Chapelle. Either way the power comes from a stationary steam engine.
    ro: |-
      Până acum doar cabestanele hidraulice au mișcat vagoane pe bateriile de plăci, dar Nordul francez încearcă electricitatea la Paris La Chapelle. În ambele cazuri, forța vine de la o mașină cu abur fixă.
    et: |-
      Seni on pöördlavade ridadel vaguneid liigutanud ainult hüdraulilised kepslid, kuid Prantsuse Nord katsetab Pariisi La Chapelle'is elektrit. Mõlemal juhul tuleb jõud paiksest aurumasinast.

- id: shunting:34
  related: [shunting:35, shunting:31, shunting:33]
  title:
    en: Steam winches
    ro: Troliurile cu abur
    et: Auruvintsid
  text:
    en: |-
      Unlike a fixed capstan, a steam winch travels on one platform with the small engine that drives it. Of standard gauge, it can use every track and cross-track, working on the move like a shunter or standing like a capstan: this is the handling engine. Of another gauge, it keeps to its own cross-track with a traverser, usually pitless: this is the steam traverser.
    ro: |-
      Spre deosebire de cabestanul fix, troliul cu abur se deplasează pe aceeași platformă cu mica locomotivă care îl acționează. Cu ecartament normal, poate merge pe toate liniile și transversalele, lucrând din mers ca o locomotivă sau pe loc ca un cabestan: este mașina de manutențiune. Cu alt ecartament, rămâne pe transversala lui, cu un cărucior de obicei fără groapă: este transbordorul cu abur.
    et: |-
      Erinevalt paiksest kepslist liigub auruvints ühel platvormil väikese veduriga, mis seda käitab. Normaalrööpmelisena pääseb see kõigile teedele ja põikteedele ning töötab liikudes nagu manöövrivedur või seistes nagu kepsel: see on teisaldusmasin. Muu rööpmelaiusega jääb see oma põikteele koos enamasti süvendita platvormiga: see on aurusiirdeplatvorm.

- id: shunting:35
  related: [shunting:34, shunting:33]
  title:
    en: The handling engine
    ro: Mașina de manutențiune
    et: Teisaldusmasin
  text:
    en: |-
      Coupled to any traverser, it can serve several cross-tracks in turn, hence its popularity. But wherever turntables are possible, horses or capstans can replace it. At Paris La Chapelle it had only just displaced horses when electric capstans were planned in its place, so its future between the two is doubtful, save in special cases such as the coal depot there.
    ro: |-
      Cuplată cu orice cărucior, poate deservi pe rând mai multe transversale, de unde trecerea de care se bucură. Dar oriunde sunt posibile plăci, o pot înlocui caii sau cabestanele. La Paris La Chapelle abia luase locul cailor când s-au plănuit cabestane electrice în locul ei, deci viitorul ei între cele două este îndoielnic, afară de cazuri speciale ca gara de cărbuni de acolo.
    et: |-
      Mis tahes siirdeplatvormiga haagituna saab see teenindada järjest mitut põikteed, sellest ka tema menu. Kuid kõikjal, kus pöördlavad on võimalikud, võivad seda asendada hobused või kepslid. Pariisi La Chapelle'is oli see vaevalt hobused välja vahetanud, kui asemele kavandati elektrikepsleid, nii et selle tulevik nende kahe vahel on kahtlane, välja arvatud erijuhtudel nagu sealne söejaam.
  words:
    en: maintenance machine
    ro: mașina de mentenanță
    et: hooldusmasin

- id: shunting:36
  related: [shunting:37, shunting:16]
  title:
    en: "Gravity for class III: Tyne Dock"
    ro: "Gravitația la clasa III: Tyne Dock"
    et: "Raskusjõud klassis III: Tyne Dock"
  text:
    en: |-
      At South Shields, coal is shipped from staithes 9 m high, each with ten spouts 30 m apart. One man, and a boy at the points, spread the full wagons over 14 tracks at 1/133, twice as steep on points and sharp curves.
      These join and split into 6 tracks at 1/100 to 1/132, and 1/90 to 1/20 just before the spouts. Empties roll back by two side tracks falling 1/100 the other way. 6 wagons are handled at once.
    ro: |-
      La South Shields, cărbunele se încarcă în nave de pe estacade înalte de 9 m, fiecare cu zece guri la 30 m una de alta. Un om și un copil la ace răspândesc vagoanele pline pe 14 linii cu panta 1/133, dublă pe ace și în curbele strânse.
      Ele se unesc și se despart în 6 linii cu 1/100 până la 1/132 și cu 1/90 până la 1/20 chiar înaintea gurilor. Vagoanele goale revin pe două linii laterale cu 1/100 în sens invers. Se manevrează 6 vagoane deodată.
    et: |-
      South Shieldsis laaditakse süsi laevadele 9 m kõrgustelt estakaadidelt, millest igaühel on kümme renni 30 m vahedega. Üks mees ja pöörmeid seadev poiss jaotavad täis vagunid 14 teele kaldega 1/133, pöörmetel ja järskudes kõverates kaks korda järsemaga.
      Need ühinevad ja hargnevad 6 teeks kaldega 1/100 kuni 1/132, vahetult rennide ees 1/90 kuni 1/20. Tühjad veerevad tagasi kaht külgteed mööda vastupidise kaldega 1/100. Korraga käideldakse 6 vagunit.
  words:
    en: port, harbour
    ro: port, doc
    et: sadam, kivisüsi, söe

- id: shunting:37
  related: [shunting:1, shunting:2]
  title:
    en: "Summary: which means for which class"
    ro: "Rezumat: ce mijloc pentru fiecare clasă"
    et: "Kokkuvõte: milline vahend millisele klassile"
  text:
    en: |-
      Every known system can sort (class I). For geographical marshalling (class II) there are almost only engines, turntables with radiating tracks, and the Edge Hill gridirons. Within stations (class III), engines, turntables and traversers are usual, and in special cases gravity serves well.
    ro: |-
      Toate sistemele cunoscute pot face triaj (clasa I). Pentru clasarea geografică (clasa II) sunt aproape numai locomotiva, plăcile cu linii radiale și grătarele de la Edge Hill. În interiorul gărilor (clasa III) se folosesc de obicei locomotive, plăci și transbordoare, iar în cazuri speciale este bună și gravitația.
    et: |-
      Sorteerida (klass I) saab iga tuntud süsteemiga. Geograafiliseks järjestamiseks (klass II) sobivad peaaegu ainult vedur, radiaalteedega pöördlavad ja Edge Hilli restid. Jaama sees (klass III) on tavalised vedurid, pöördlavad ja siirdeplatvormid ning erijuhtudel sobib hästi ka raskusjõud.
  words:
    en: conclusion, overview, which shunting method suits which job
    ro: concluzie, privire înapoi, concluzia despre manevre, ce metodă se potrivește
    et: järeldus, ülevaade, milline manöövriviis millekski sobib
