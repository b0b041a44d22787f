- id: block:nord-lines
  related: [block:nord-regions, block:nord-departures, block:nord-arrivals]
  title:
    en: What each line at Gara de Nord is for
    ro: La ce servesc liniile Gării de Nord
    et: Gara de Nordi teede otstarve
  text:
    en: |-
      It is really two stations: Nord for passengers and fast goods, B.M. for slow goods. Only 2 main tracks, also used for shunting, serve 4 arrival or departure lines and 3 directions.
      Line 1: royal trains, departures to Kitila and Mogoșoaia, one arrival from Kitila. 2: trains to and from both. 3: arrivals from Kitila and Filaret. 7: departures in all three directions.
      F1: Nord–Filaret. F2: royal trains between Cotroceni and Kitila or Mogoșoaia. M: Mogoșoaia. K, line 1 prolonged: Kitila.
      To the sheds: Ru and 10 for passenger engines, Rv and 11 for goods engines.
      Coaches: 4–6, 8, 9, 15–17 (8, 9 and 17 also fast goods). Making up goods trains: 12–14, 24–26 (the last three also transit). Warehouse and quay: 18, 35, 38, 39. Direct unloading: 19–22, 27–31, 33, 34 (34 also the tobacco factory). Defective wagons: 32, 37.
    ro: |-
      Sunt de fapt două stații: Nord pentru călători și mărfuri de mare viteză, B.M. pentru mărfuri de mică viteză. Doar 2 linii principale, folosite și la manevră, deservesc 4 linii de sosire sau plecare și 3 direcții.
      Linia 1: trenuri regale, plecări spre Kitila și Mogoșoaia, o sosire de la Kitila. 2: trenuri spre și dinspre amândouă. 3: sosiri de la Kitila și Filaret. 7: plecări în toate cele trei direcții.
      F1: Nord–Filaret. F2: trenuri regale între Cotroceni și Kitila sau Mogoșoaia. M: Mogoșoaia. K, prelungirea liniei 1: Kitila.
      Spre remiză: Ru și 10 pentru locomotivele de călători, Rv și 11 pentru cele de marfă.
      Vagoane de călători: 4–6, 8, 9, 15–17 (8, 9 și 17 și mărfuri de mare viteză). Compunerea trenurilor de marfă: 12–14, 24–26 (ultimele trei și tranzit). Magazie și chei: 18, 35, 38, 39. Descărcare directă: 19–22, 27–31, 33, 34 (34 și fabrica de tutun). Vagoane defecte: 32, 37.
    et: |-
      Tegelikult on see kaks jaama: Nord reisijatele ja kiirkaubale, B.M. aeglasele kaubale. Ainult 2 peateed, millel ka manööverdatakse, teenindavad 4 saabumis- või väljumisteed ja 3 suunda.
      Tee 1: kuninglikud rongid, väljumised Kitila ja Mogoșoaia poole, üks saabumine Kitilast. 2: mõlema suuna saabuvad ja väljuvad rongid. 3: saabumised Kitilast ja Filaretist. 7: väljumised kõigis kolmes suunas.
      F1: Nord–Filaret. F2: kuninglikud rongid Cotroceni ja Kitila või Mogoșoaia vahel. M: Mogoșoaia. K, tee 1 pikendus: Kitila.
      Depoosse: Ru ja 10 reisiveduritele, Rv ja 11 kaubaveduritele.
      Reisivagunid: 4–6, 8, 9, 15–17 (8, 9 ja 17 ka kiirkaup). Kaubarongide koostamine: 12–14, 24–26 (kolm viimast ka transiit). Ladu ja kai: 18, 35, 38, 39. Otsene mahalaadimine: 19–22, 27–31, 33, 34 (34 ka tubakavabrik). Rikkis vagunid: 32, 37.
  words:
    en: use of the tracks, purpose
    ro: destinația liniilor
    et: milleks teid kasutatakse

- id: block:nord-regions
  related: [block:nord-lines, block:nord-departures, block:german-system]
  title:
    en: The 4 danger regions of Gara de Nord
    ro: Cele 4 regiuni periculoase ale Gării de Nord
    et: Gara de Nordi 4 ohupiirkonda
  text:
    en: |-
      Region 1: from the end of lines 1–6 to the platform ends at Vespasian Street.
      Region 2: from there to Basarab Road.
      Region 3: from Basarab Road to the level crossing by B.M. station. Its three sub-regions are: viaduct to the B.M. crossing; viaduct to Basarab Road's crossing of the Filaret line; and that crossing to the B.M. crossing.
      Region 4: from the B.M. crossing to the linemen's huts at km 2+153.
    ro: |-
      Regiunea 1: de la capătul liniilor 1–6 până la capătul peroanelor, în dreptul străzii Vespasian.
      Regiunea 2: de acolo până la șoseaua Basarab.
      Regiunea 3: de la șoseaua Basarab până la pasajul de lângă stația B.M. Cele trei subregiuni: viaduct – pasajul B.M.; viaduct – pasajul șoselei Basarab peste linia Filaret; acest pasaj – pasajul B.M.
      Regiunea 4: de la pasajul B.M. până la cantoanele de la km 2+153.
    et: |-
      Piirkond 1: teede 1–6 otsast perroonide lõpuni Vespasiani tänava kohal.
      Piirkond 2: sealt Basarabi maanteeni.
      Piirkond 3: Basarabi maanteest B.M. jaama ülesõidukohani. Kolm alampiirkonda: viaduktist B.M. ülesõiduni; viaduktist Basarabi maantee ülesõiduni Filareti liinil; sealt B.M. ülesõiduni.
      Piirkond 4: B.M. ülesõidust vahimajadeni km 2+153.
  words:
    en: zones, divided, how many
    ro: zone, primejdioase, împărțită, câte
    et: tsoonid, ohtlikud alad, jagatud, mitu

- id: block:nord-departures
  related: [block:nord-arrivals, block:nord-regions]
  title:
    en: "Leaving Gara de Nord: the signal lines"
    ro: "Plecarea din Gara de Nord: liniile de semnale"
    et: "Gara de Nordist väljumine: signaaliread"
  text:
    en: |-
      AB has three semaphores, for lines 2, 1 and 7, and admits to region 2. From line 2: to the shed, Kitila, Mogoșoaia or the old sidings. From 1 and 7: the same, or Filaret by F1.
      CD has four. F1: through sub-region 2 on F1. R: an engine to the shed. 2: into region 3, leaving it by line 1. 1: through all of region 3 on line 1.
      EF has two, into region 4. 36: to Kitila by line 1, to Mogoșoaia by M, or shunting on 36. 1: on to Kitila, or to Mogoșoaia by M.
    ro: |-
      AB are trei semafoare, pentru liniile 2, 1 și 7, și dă intrarea în regiunea 2. De pe linia 2: spre remiză, Kitila, Mogoșoaia sau liniile vechi. De pe 1 și 7: la fel sau spre Filaret, pe F1.
      CD are patru. F1: prin subregiunea 2, pe F1. R: locomotiva la remiză. 2: în regiunea 3, cu ieșire pe linia 1. 1: prin toată regiunea 3, pe linia 1.
      EF are două, spre regiunea 4. 36: spre Kitila pe linia 1, spre Mogoșoaia pe M sau manevră pe 36. 1: înainte spre Kitila sau spre Mogoșoaia pe M.
    et: |-
      Reas AB on kolm semafori teedele 2, 1 ja 7; see lubab piirkonda 2. Teelt 2: depoosse, Kitilasse, Mogoșoaiasse või vanadele teedele. Teedelt 1 ja 7: samuti või F1 kaudu Filareti.
      Reas CD on neli. F1: läbi alampiirkonna 2 teed F1 mööda. R: vedur depoosse. 2: piirkonda 3, väljudes sealt teed 1 mööda. 1: läbi kogu piirkonna 3 teel 1.
      Reas EF on kaks, piirkonda 4. 36: Kitilasse tee 1 kaudu, Mogoșoaiasse M kaudu või manööver teel 36. 1: edasi Kitilasse või M kaudu Mogoșoaiasse.

- id: block:nord-arrivals
  related: [block:nord-departures, block:nord-regions]
  title:
    en: "Arriving at Gara de Nord: the signal lines"
    ro: "Sosirea în Gara de Nord: liniile de semnale"
    et: "Gara de Nordi saabumine: signaaliread"
  text:
    en: |-
      GH has two semaphores, M (from Mogoșoaia) and 2 (from Kitila): through region 4, then by line 2 to Nord or the shed, or by 36 to Filaret or the Lp and Lm sidings.
      EF has two, into region 3. 2: passenger trains straight on, goods to Lp, engines to the shed by R. 36: to Filaret by F2, goods to Lm, engines by line 11.
      CD has five. 2: to platform 1, 2 or 3. Lp: a goods engine to the shed. Lv: coaches to platform 1, 2 or 7. R: an engine to its train, to B.M. or to Filaret. F1: from Filaret to platform 1 or 3.
      IK has three, from Filaret. Lm: goods to Lm. F2: through sub-region 3 to line 36. F1: an engine to the shed, or a train through sub-region 2.
      AB has four, showing whether a train may draw up to the platform or must stop short.
    ro: |-
      GH are două semafoare, M (de la Mogoșoaia) și 2 (de la Kitila): prin regiunea 4, apoi pe linia 2 spre Nord sau remiză ori pe 36 spre Filaret sau liniile Lp și Lm.
      EF are două, spre regiunea 3. 2: călătorii drept înainte, marfa pe Lp, locomotivele la remiză pe R. 36: spre Filaret pe F2, marfa pe Lm, locomotivele pe linia 11.
      CD are cinci. 2: la peron pe 1, 2 sau 3. Lp: locomotiva de marfă la remiză. Lv: garnitura la peron pe 1, 2 sau 7. R: locomotiva la trenul ei, spre B.M. sau spre Filaret. F1: de la Filaret la peron pe 1 sau 3.
      IK are trei, dinspre Filaret. Lm: marfa pe Lm. F2: prin subregiunea 3 spre linia 36. F1: locomotiva la remiză sau trenul prin subregiunea 2.
      AB are patru, care arată dacă trenul poate trage la peron sau oprește mai înapoi.
    et: |-
      Reas GH on kaks semafori, M (Mogoșoaiast) ja 2 (Kitilast): läbi piirkonna 4, siis teed 2 mööda Nordi või depoosse või teed 36 mööda Filareti või teedele Lp ja Lm.
      Reas EF on kaks, piirkonda 3. 2: reisirongid otse, kaubarongid teele Lp, vedurid R kaudu depoosse. 36: F2 kaudu Filareti, kaubarongid teele Lm, vedurid tee 11 kaudu.
      Reas CD on viis. 2: perrooniteele 1, 2 või 3. Lp: kaubavedur depoosse. Lv: vagunid perrooniteele 1, 2 või 7. R: vedur oma rongi ette, B.M. või Filareti poole. F1: Filaretist perrooniteele 1 või 3.
      Reas IK on kolm, Filareti poolt. Lm: kaubarong teele Lm. F2: läbi alampiirkonna 3 teele 36. F1: vedur depoosse või rong läbi alampiirkonna 2.
      Reas AB on neli; need näitavad, kas rong võib perrooni äärde sõita või peab varem peatuma.

- id: block:german-system
  related: [block:nord-regions]
  title:
    en: Signalling large stations the German way
    ro: Semnalizarea gărilor mari în sistemul german
    et: Suurte jaamade signaliseerimine Saksa moodi
  text:
    en: |-
      German stations have only entry signals, signals at the platform ends, and one or two signal lines. A central post, told that all is ready, frees each signal electrically, and the local cabin clears it, for regular trains only.
      This needs far fewer signals than in France, Belgium or England, but hampers shunting, and would hardly cope with traffic like London Bridge's or Brussels-Nord's.
    ro: |-
      Gările germane au doar semnale de intrare, semnale la capetele peroanelor și una sau două linii de semnale. Un post central, anunțat că totul este gata, eliberează electric fiecare semnal, iar cabina locală îl deschide, numai pentru trenurile regulate.
      Sunt necesare mult mai puține semnale decât în Franța, Belgia sau Anglia, dar manevra este stânjenită, iar un trafic ca la London Bridge sau Bruxelles-Nord ar fi greu de asigurat.
    et: |-
      Saksa jaamades on ainult sissesõidusignaalid, signaalid perroonide otstes ja üks-kaks signaalirida. Keskpost, saanud teate, et kõik on valmis, vabastab iga signaali elektriliselt ja kohalik post avab selle, üksnes regulaarrongidele.
      Signaale on vaja palju vähem kui Prantsusmaal, Belgias või Inglismaal, kuid manöövrid on takistatud ning London Bridge'i või Brüsseli põhjajaama liiklusega vaevalt toime tuldaks.
  words:
    en: Germany, how do the Germans signal big stations
    ro: Germania, cum semnalizează nemții, germanii
    et: Saksamaa, kuidas sakslased signaliseerivad

- id: block:level-crossings
  related: [block:flat-crossings, judel:barrier]
  title:
    en: Protecting a level crossing
    ro: Acoperirea trecerilor de nivel
    et: Ülesõidukoha kaitsmine
  text:
    en: |-
      Signals are needed only if traffic is exceptionally heavy, or trains cannot be seen or heard. Then a distant signal stands on each side, locked so that it cannot clear while the road is open.
      A guarded crossing gets warning bells on the circuit between the stations, with a repeater in the keeper's house, or a bell rung by a pedal at the greatest protection distance. An unguarded one needs only a barrier worked from afar, with a bell.
      Near a cabin, the signals are worked there and locked with the barrier winch, unless the line has no night service.
    ro: |-
      Semnale se pun doar dacă circulația este neobișnuit de intensă sau trenurile nu se văd ori nu se aud. Atunci de fiecare parte stă un semnal de distanță, care nu se poate deschide cât șoseaua este liberă.
      Trecerea păzită primește clopote de anunțare pe circuitul dintre gări, cu o sonerie și în canton, sau o sonerie pornită de o pedală aflată la distanța maximă de protecție. La cea nepăzită ajunge o barieră manevrată de la distanță, cu sonerie.
      Lângă o cabină, semnalele se manevrează de acolo, legate de vârtejul barierei, afară de liniile fără serviciu de noapte.
    et: |-
      Signaale on vaja ainult erakordselt tiheda liikluse korral või kui ronge pole näha ega kuulda. Siis on kummalgi pool eelsignaal, mida ei saa avada, kuni maantee on lahti.
      Valvatav ülesõit saab jaamadevahelisse ahelasse hoiatuskellad koos lisakellaga vahimajas või kella, mille käivitab suurimal kaitsekaugusel asuv pedaal. Valveta ülesõidul piisab kaugjuhitavast tõkkepuust koos kellaga.
      Pöörmeposti lähedal juhitakse signaale sealt ja lukustatakse tõkkepuu vintsiga, välja arvatud öise teenistuseta liinil.
  words:
    en: how is the gatekeeper warned of a train, road traffic, carts
    ro: cum e anunțat păzitorul, cantonierul, drum
    et: kuidas valvur rongist teada saab, maantee

- id: block:flat-crossings
  related: [block:nicolina, block:level-crossings]
  title:
    en: Protecting a flat crossing of two lines
    ro: Acoperirea traversării a două linii
    et: Kahe raudtee lõikumiskoha kaitsmine
  text:
    en: |-
      Each of the 4 directions gets a distant signal, and the crossing itself a stop signal with 4 arms, all locked against conflicting moves. The semaphore alone, as on some German lines, is unsafe on a line of any importance.
      Where a tramway crosses (30 km/h at most, 20 on average), its distant signals stand at least 150–200 m away, and barriers about 10 m to each side. One movement closes the barriers and the tram signals and clears the railway's.
    ro: |-
      Fiecare dintre cele 4 direcții are un semnal de distanță, iar traversarea un semnal de oprire cu 4 aripi, toate înzăvorâte împotriva mișcărilor potrivnice. Semaforul singur, ca pe unele linii germane, este periculos pe o linie cât de cât importantă.
      Unde traversează un tramvai (cel mult 30 km/h, în medie 20), semnalele lui de distanță stau la cel puțin 150–200 m, iar barierele la vreo 10 m de fiecare parte. O singură manevră închide barierele și semnalele tramvaiului și le deschide pe ale căii ferate.
    et: |-
      Kõik 4 suunda saavad eelsignaali ja lõikumiskoht ise 4 tiivaga peatussignaali; vastuolulised sõidud on omavahel lukustatud. Ainult semaforist, nagu mõnel Saksa liinil, vähegi tähtsamal liinil ei piisa.
      Trammiteega lõikumisel (kuni 30 km/h, keskmiselt 20) on trammi eelsignaalid vähemalt 150–200 m kaugusel ja tõkkepuud umbes 10 m kummalgi pool. Üks liigutus sulgeb tõkkepuud ja trammi signaalid ning avab raudtee omad.
  words:
    en: diamond, two railways intersect, tram, tracks cross at grade, junction on the level
    ro: intersecția a două căi ferate, se intersectează, două linii se taie la nivel
    et: kaks raudteed ristuvad, lõikuvad, tramm, teed ristuvad samal tasandil

- id: block:nicolina
  related: [block:flat-crossings]
  title:
    en: The Nicolina tram crossing at Iași
    ro: Traversarea cu tramvaiul de la Nicolina, Iași
    et: Nicolina trammiülesõit Iașis
  text:
    en: |-
      The electric tramway crosses 3 railway lines, covered on each side by one distant signal 300 m away. That is too near: with 1/7 braking, a gradient of 8 mm/m and 29 km/h (24 plus 5 for making up time), at least 500 m is needed.
      One signal suffices on the Iași side; the other side needs 3 one-armed semaphores. The tramway's two lit barriers should be visible from afar, and it lacks distant signals. The railway lacks a stop signal at the crossing, which is also a halt.
    ro: |-
      Tramvaiul electric traversează 3 linii ferate, acoperite de fiecare parte de un semnal de distanță la 300 m. Este prea aproape: cu frânare de 1/7, declivitate de 8 mm/m și 29 km/h (24 plus 5 pentru recuperarea întârzierii) trebuie cel puțin 500 m.
      Dinspre Iași ajunge un semnal; în partea opusă trebuie 3 semafoare cu câte o aripă. Cele două bariere luminate ale tramvaiului ar trebui să se vadă de departe, iar el nu are semnale de distanță. Căii ferate îi lipsește un semnal de oprire la traversare, unde este și haltă.
    et: |-
      Elektritramm ületab 3 raudteeliini, mida katab kummaltki poolt üks eelsignaal 300 m kaugusel. See on liiga lähedal: pidurdusega 1/7, kaldega 8 mm/m ja kiirusega 29 km/h (24 pluss 5 hilinemise tasategemiseks) on vaja vähemalt 500 m.
      Iași pool piisab ühest signaalist; teisel pool on vaja 3 ühe tiivaga semafori. Trammi kaks valgustatud tõkkepuud peaksid kaugelt paistma ja eelsignaale trammil pole. Raudteel puudub peatussignaal lõikumiskohas, mis on ühtlasi peatuskoht.
  words:
    en: what is wrong with the junction, problems
    ro: ce e greșit la intersecție, probleme
    et: mis on ristmikul valesti, probleemid

- id: block:swing-bridges
  related: [block:tunnels, block:flat-crossings]
  title:
    en: Protecting a swing bridge
    ro: Acoperirea podurilor învârtitoare
    et: Pöördsilla kaitsmine
  text:
    en: |-
      A swing bridge is a simple danger point, with a stop semaphore and a distant signal on each side. Bridge and signals are interlocked, so that the bridge cannot begin to open until some time after the signals went to stop.
    ro: |-
      Podul învârtitor este un punct periculos simplu: la ambele capete îl apără un semnal de distanță, urmat de un semafor de oprire. Podul și semnalele sunt înzăvorâte între ele, astfel că deschiderea podului nu poate începe decât la un timp după punerea semnalelor pe oprire.
    et: |-
      Pöördsild on lihtne ohukoht, mille kummalgi pool on peatussemafor ja eelsignaal. Sild ja signaalid on omavahel lukustatud, nii et silda saab avama hakata alles mõni aeg pärast signaalide sulgemist.
  words:
    en: movable, drawbridge
    ro: mobil, rotativ, turnant
    et: avatav, pööratav sild

- id: block:tunnels
  related: [block:swing-bridges, block:system]
  title:
    en: Protecting a tunnel
    ro: Acoperirea tunelurilor
    et: Tunneli kaitsmine
  text:
    en: |-
      A tunnel that is 1 km long or more, or curved, gets a stop signal at each end: two trains in the same direction must never be in it together. On a line with block working it forms a block section.
    ro: |-
      Tunelul lung de 1 km sau mai mult ori aflat în curbă are câte un semnal de oprire la fiecare capăt: în el nu trebuie să fie niciodată două trenuri de același sens. Pe o linie cu bloc, el formează o secțiune de bloc.
    et: |-
      Vähemalt 1 km pikkune või kõveras asuv tunnel saab kummassegi otsa peatussignaali: selles ei tohi kunagi olla korraga kaht samasuunalist rongi. Blokeeringuga liinil moodustab tunnel omaette blokkpiirkonna.
