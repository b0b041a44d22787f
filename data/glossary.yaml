- id: impiegat
  rule: cfr:A1
  words:
    en: impiegat, duty officer, dispatcher, traffic officer
    ro: impiegat, impiegat de mișcare, IDM
    et: jaamakorraldaja, korraldaja
  meaning:
    en: The official on duty who directs the station's trains and answers for their safety.
    ro: Agentul de serviciu care conduce circulația din stație și răspunde de siguranța ei.
    et: Valves olev ametnik, kes juhib jaama rongiliiklust ja vastutab selle ohutuse eest.

- id: pointsman
  rule: titu:39
  words:
    en: pointsman, switchman, signaller
    ro: acar, macagiu, cabinier
    et: pöörmeseadja, pöörmemees
  meaning:
    en: Works the points, signals and barrier from a cabin, on the impiegat's command.
    ro: Manevrează din cabină acele, semnalele și bariera, la comanda impiegatului.
    et: Seab jaamakorraldaja käsul pöörmepostist pöörmeid, signaale ja tõkkepuud.

- id: signalman
  rule: block:system
  words:
    en: signalman, block keeper
    ro: semnalist
    et: signalist
  meaning:
    en: Works the signal and the instruments of a block post.
    ro: Manevrează semnalul și aparatele unui post de bloc.
    et: Käsitseb blokkposti signaali ja aparaate.

- id: stationmaster
  rule: titu:74
  words:
    en: stationmaster, station master
    ro: șef de stație, șef de gară
    et: jaamaülem
  meaning:
    en: The head of a station.
    ro: Conducătorul unei stații.
    et: Jaama juht.

- id: driver
  rule: phylax:1
  words:
    en: driver, engineman
    ro: mecanic
    et: vedurijuht
  meaning:
    en: Drives the engine, and carries the token through the section.
    ro: Conduce locomotiva și duce jetonul prin interval.
    et: Juhib vedurit; jaamadevahel on plaatsau tema käes.

- id: guard
  rule: phylax:9
  words:
    en: guard, train conductor
    ro: șef de tren
    et: rongijuht
  meaning:
    en: In charge of a train; takes its token and warnings for the driver.
    ro: Răspunde de tren; primește jetonul și avertismentele pentru mecanic.
    et: Vastutab rongi eest; võtab vedurijuhi jaoks vastu saua ja hoiatused.

- id: cabin
  rule: cfr:C1
  words:
    en: cabin, signal box, tower
    ro: cabină
    et: pöörmepost, kabiin
  meaning:
    en: The building that holds the levers for one end of a station.
    ro: Clădirea cu pârghiile unui capăt al stației.
    et: Hoone, kus on jaama ühe otsa hoovad.

- id: interlocking
  rule: titu:1
  words:
    en: interlocking
    ro: centralizare
    et: tsentralisatsioon, tsentraliseerimine
  meaning:
    en: Apparatus that ties points and signals together, so that only a safe route can be signalled.
    ro: Instalație care leagă acele de semnale, ca să se poată semnaliza doar un parcurs sigur.
    et: Seadmestik, mis seob pöörmed ja signaalid nii, et signaali saab avada ainult ohutule matkale.

- id: block
  rule: titu:3
  words:
    en: block, block apparatus
    ro: bloc, aparat de bloc
    et: blokk, blokkaparaat, blokeering
  meaning:
    en: In a station, the impiegat's apparatus for commands. On the line, the system of one train to a section.
    ro: În stație, aparatul cu care impiegatul dă comenzile. În linie, sistemul cu un singur tren pe secțiune.
    et: Jaamas aparaat, millega jaamakorraldaja käske annab. Liinil süsteem, kus piirkonnas on üks rong.

- id: frame
  rule: titu:22
  words:
    en: lever frame, frame
    ro: aparat de manevră
    et: hoovaaparaat
  meaning:
    en: The row of levers and cranks in a cabin.
    ro: Șirul de pârghii și manivele dintr-o cabină.
    et: Pöörmeposti hoobade ja väntade rida.

- id: points
  rule: cfr:C1
  words:
    en: points, switch, turnout
    ro: ac, macaz, schimbător
    et: pööre, pöörang
  meaning:
    en: Movable rails that lead a train from one line to another.
    ro: Șine mobile care trec trenul de pe o linie pe alta.
    et: Liikuvad rööpad, mis suunavad rongi ühelt teelt teisele.

- id: lever
  rule: titu:33
  words:
    en: lever
    ro: pârghie, manetă, levier
    et: hoob, kang
  meaning:
    en: Moves one set of points or one signal. It is either normal or reversed.
    ro: Mișcă un ac sau un semnal. Stă în poziție normală sau răsturnată.
    et: Liigutab üht pööret või signaali. On kas põhiasendis või ümber seatud.

- id: crank
  rule: titu:28
  words:
    en: crank, handle
    ro: manivelă
    et: vänt
  meaning:
    en: A block crank gives a command; the route crank that it frees locks the points and frees the signal.
    ro: Manivela de bloc dă comanda; manivela de parcurs eliberată de ea încuie acele și descuie semnalul.
    et: Blokivänt annab käsu; sellega vabanev matkavänt lukustab pöörmed ja vabastab signaali.

- id: route
  rule: cfr:A10
  words:
    en: route
    ro: parcurs, traseu
    et: matk, marsruut
  meaning:
    en: A train's path into or out of one line, with all its points.
    ro: Drumul unui tren la intrarea pe o linie sau la ieșirea de pe ea, cu toate acele lui.
    et: Rongi sõidutee ühele teele või sealt välja koos kõigi pöörmetega.

- id: command
  rule: titu:39
  words:
    en: command
    ro: comandă, ordin
    et: käsk, korraldus
  meaning:
    en: The impiegat's order, sent from the block, to set one entry or exit.
    ro: Ordinul impiegatului, trimis de la bloc, de a pregăti o intrare sau o ieșire.
    et: Jaamakorraldaja blokkaparaadiga saadetud korraldus üks sisse- või väljasõit ette valmistada.

- id: release
  rule: titu:53
  words:
    en: release, unlock, unblock
    ro: despiedicare, deblocare, deszăvorâre, eliberare
    et: vabastamine, vabastus, deblokeerimine
  meaning:
    en: Unlocking a route or a block section behind the train.
    ro: Descuierea unui parcurs sau a unei secțiuni de bloc în urma trenului.
    et: Matka või blokkpiirkonna lukust vabastamine pärast rongi läbisõitu.

- id: berth
  rule: titu:53
  words:
    en: berthed
    ro: garat, garare
    et: jaamateel
  meaning:
    en: "Of a train: standing wholly on its line, clear of the points."
    ro: "Despre un tren: oprit în întregime pe linia lui, cu acele libere."
    et: "Rongi kohta: seisab tervenisti oma teel, pöörmed on vabad."

- id: distant
  rule: cfr:B3
  words:
    en: distant signal, entry disc, distant disc
    ro: semnal de distanță, disc de intrare, disc de distanță, prevestitor
    et: eelsignaal, sissesõiduketas, kaugsignaal
  meaning:
    en: The round disc, at least 500 m out, that admits a train to the station.
    ro: Discul rotund, aflat la cel puțin 500 m, care permite intrarea trenului în stație.
    et: Ümmargune ketas vähemalt 500 m kaugusel, mis lubab rongi jaama.

- id: semaphore
  rule: cfr:B4
  words:
    en: semaphore
    ro: semafor
    et: semafor
  meaning:
    en: "A signal with an arm: horizontal for stop, raised for clear."
    ro: "Semnal cu braț: orizontal pentru oprire, ridicat pentru liber."
    et: "Tiivaga signaal: rõhtne tiib keelab, tõstetud lubab."

- id: barrier
  rule: judel:barrier
  words:
    en: barrier, gate, boom
    ro: barieră
    et: tõkkepuu
  meaning:
    en: Closes the road at a level crossing.
    ro: Închide șoseaua la o trecere de nivel.
    et: Sulgeb ülesõidukohal maantee.

- id: level-crossing
  rule: block:level-crossings
  words:
    en: level crossing, road crossing, grade crossing
    ro: trecere de nivel, pasaj de nivel, trecere la nivel, pasaj
    et: ülesõidukoht, ülesõit, raudteeülesõit
  meaning:
    en: Where a road crosses the railway.
    ro: Locul unde o șosea traversează calea ferată.
    et: Koht, kus maantee ületab raudteed.

- id: trailing
  rule: titu:71
  words:
    en: trailing, split points, burst points
    ro: luare pe la spate, talonare, atacare falsă
    et: lahtilõikamine, läbilõikamine
  meaning:
    en: Running through points from behind while they lie for the other line.
    ro: Trecerea peste un ac dinspre călcâi, când el este așezat pentru cealaltă linie.
    et: Pöörmest pärisuunas läbisõit, kui see on seatud teisele teele.

- id: point-lock
  rule: cfr:C4
  words:
    en: point lock, facing point lock
    ro: fixător de vârf, fixator de vârf
    et: pöörmelukk
  meaning:
    en: Holds the tip of the blade tight against the rail.
    ro: Ține vârful limbii lipit de șină.
    et: Hoiab sulgrööpa teravikku tihedalt vastu raamrööbast.

- id: fouling-mark
  rule: titu:72
  words:
    en: fouling mark, clearance mark, fouling point
    ro: marcă de siguranță
    et: piirdetulp, piirdepost
  meaning:
    en: Shows how far a vehicle may stand without blocking the next line.
    ro: Arată până unde poate sta un vehicul fără să închidă linia vecină.
    et: Näitab, kui kaugel tohib veerem seista, ilma et takistaks naaberteed.

- id: pedal
  rule: block:pedal
  words:
    en: pedal, treadle
    ro: pedală
    et: pedaal
  meaning:
    en: A device in the track that the train works with its wheels.
    ro: Dispozitiv din cale pe care trenul îl calcă cu roțile.
    et: Seadis rööbastees, mida rong ratastega vajutab.

- id: shoe
  rule: judel:derail-shoe
  words:
    en: shoe, derailer, skid
    ro: sabot
    et: king, heiteking, pidurking
  meaning:
    en: A block on the rail that derails or brakes a loose wagon.
    ro: Piesă pusă pe șină, care deraiază sau frânează un vagon scăpat.
    et: Rööpale asetatav klots, mis ajab lahtise vaguni maha või pidurdab seda.

- id: crossing
  rule: block:crossing-order
  words:
    en: crossing, meet
    ro: încrucișare
    et: ristumine, rongide vahetus
  meaning:
    en: Two opposing trains passing each other at a station or halt.
    ro: Întâlnirea a două trenuri de sens opus într-o stație sau haltă.
    et: Kahe vastassuunalise rongi kohtumine jaamas või peatuskohal.

- id: overtaking
  rule: titu:64
  words:
    en: overtaking
    ro: trecere înainte, depășire
    et: möödasõit
  meaning:
    en: One train passing another that runs the same way.
    ro: Un tren trece înaintea altuia care merge în același sens.
    et: Üks rong möödub teisest, mis sõidab samas suunas.

- id: token
  rule: phylax:1
  words:
    en: token, tablet, train staff
    ro: jeton, baston pilot, baston, tabletă
    et: plaatsau, sau, žetoon, sauk
  meaning:
    en: A numbered plate that is a train's authority to occupy one single-line section.
    ro: Placă numerotată care dă unui tren dreptul să ocupe un interval de linie simplă.
    et: Nummerdatud plaat, mis annab rongile õiguse sõita ühele üksiktee jaamadevahele.

- id: apparatus
  rule: phylax:1
  words:
    en: token box, box, apparatus, instrument
    ro: aparat, cutie
    et: plaatsauaparaat, aparaat, sauaparaat
  meaning:
    en: Holds a section's tokens at one of its ends.
    ro: Păstrează jetoanele unui interval la unul dintre capetele lui.
    et: Aparaat, milles jaam hoiab ühe jaamadevahe plaatsauasid.

- id: control-number
  rule: phylax:1
  words:
    en: control number, check number
    ro: număr de control, cifră de control
    et: kontrollarv, kontrollnumber
  meaning:
    en: The lowest number that the tokens leave uncovered. It is the same at both ends only when the section is free.
    ro: Cel mai de jos număr neacoperit de jetoane. Este același la ambele capete doar când intervalul este liber.
    et: Alumine arv, mida sauad ei kata. See on mõlemas otsas sama ainult vaba jaamadevahe korral.

- id: exchange-plate
  rule: phylax:4.6
  words:
    en: exchange plate, crossing plate
    ro: placă de încrucișare, placă de schimb
    et: vahetusplaat
  meaning:
    en: Replaces the token for a train that is to cross another at a halt.
    ro: Ține locul jetonului la trenul care se încrucișează în haltă.
    et: Asendab saua rongil, mis vahetub teisega peatuskohal.

- id: section
  rule: phylax:1
  words:
    en: section
    ro: interval de stație, secțiune, linie curentă
    et: jaamadevahe, piirkond, jaamavahe
  meaning:
    en: The line between two stations, or between two block posts.
    ro: Linia dintre două stații sau dintre două posturi de bloc.
    et: Liin kahe jaama või kahe blokkposti vahel.

- id: line-clear
  rule: phylax:3
  words:
    en: line clear
    ro: cale liberă
    et: teeluba
  meaning:
    en: The consent of the station or post ahead to take a train.
    ro: Acordul stației sau al postului următor de a primi un tren.
    et: Eesoleva jaama või posti nõusolek rong vastu võtta.

- id: written-authority
  rule: phylax:6
  words:
    en: written authority, written permission, paper ticket, written order
    ro: cale liberă scrisă, autorizație scrisă, ordin de circulație, permis scris
    et: kirjalik teeluba, kirjalik luba
  meaning:
    en: A paper that replaces the token while the boxes are out of use.
    ro: Documentul care ține locul jetonului cât aparatele sunt scoase din uz.
    et: Paber, mis asendab saua, kui aparaate ei kasutata.

- id: warning
  rule: phylax:9
  words:
    en: written warning, warning, caution
    ro: avertisment scris, avertisment
    et: kirjalik hoiatus, hoiatus
  meaning:
    en: A signed note that tells a crew of something unusual about its run.
    ro: Notă semnată care previne personalul trenului despre ceva neobișnuit în parcurs.
    et: Allkirja vastu antav teade, mis hoiatab meeskonda sõidu eritingimuste eest.

- id: register
  rule: phylax:2.3
  words:
    en: register, book, logbook, log
    ro: registru, condică, jurnal
    et: rongitelegrammide raamat, raamat, žurnaal, päevik
  meaning:
    en: The book in which a station records every train of a section.
    ro: Cartea în care stația înscrie fiecare tren al unui interval.
    et: Raamat, kuhu jaam kannab jaamadevahe iga rongi.

- id: handover
  rule: phylax:2
  words:
    en: handover, shift change, change of shift, takeover
    ro: predarea serviciului, schimb de tură, predare-primire
    et: korra üleandmine, korra vahetus, üleandmine
  meaning:
    en: Passing a post to the next person, signed by both.
    ro: Trecerea postului în seama celui care intră în tură, sub semnătura amândurora.
    et: Korrateenistuse andmine järgmisele töötajale; alla kirjutavad mõlemad.

- id: halt
  rule: phylax:4.6
  words:
    en: halt
    ro: haltă
    et: peatuskoht
  meaning:
    en: An unstaffed stopping place within a section.
    ro: Loc de oprire fără personal din cuprinsul unui interval.
    et: Teenindamata peatumiskoht jaamadevahel.

- id: banker
  rule: phylax:4.2
  words:
    en: banker, pusher, banking engine, helper
    ro: împingătoare, locomotivă împingătoare
    et: tõukevedur, lükkevedur, tõukur
  meaning:
    en: An engine that pushes a train from behind.
    ro: Locomotivă care împinge trenul din urmă.
    et: Vedur, mis lükkab rongi tagant.

- id: work-train
  rule: phylax:4.4
  words:
    en: work train, ballast train, maintenance train, engineering train
    ro: tren de lucru, tren de serviciu, tren de lucrări
    et: töörong
  meaning:
    en: A train sent into a section for work on the line.
    ro: Tren trimis în interval pentru lucrări la linie.
    et: Rong, mis saadetakse jaamadevahele teetöödele.

- id: relief
  rule: phylax:5.6
  words:
    en: relief train, relief engine, rescue train, rescue
    ro: tren de ajutor, locomotivă de ajutor, tren de intervenție
    et: abirong, abivedur, päästerong
  meaning:
    en: A train or engine sent to one that cannot go on.
    ro: Tren sau locomotivă trimisă la un tren care nu mai poate merge.
    et: Rong või vedur, mis saadetakse appi teele jäänud rongile.

- id: trolley
  rule: phylax:4.7
  words:
    en: trolley, draisine, handcar
    ro: drezină, vagonet
    et: dresiin, mootordresiin, vagonett
  meaning:
    en: A light rail vehicle for staff.
    ro: Vehicul ușor de cale, pentru personal.
    et: Kerge rööbassõiduk töötajatele.

- id: interval
  rule: block:interval
  words:
    en: time interval, interval, headway, gap
    ro: interval de timp, interval
    et: ajavahe, intervall, ajavahemik
  meaning:
    en: The least time between two trains running the same way.
    ro: Timpul minim dintre două trenuri de același sens.
    et: Vähim aeg kahe samasuunalise rongi vahel.

- id: block-post
  rule: block:system
  words:
    en: block post
    ro: post de bloc
    et: blokkpost
  meaning:
    en: A signal and its signalman, where two block sections meet.
    ro: Un semnal și semnalistul lui, la hotarul a două secțiuni de bloc.
    et: Signaal ja selle signalist kahe blokkpiirkonna piiril.

- id: detonator
  rule: block:weather
  words:
    en: detonator, torpedo, fog signal
    ro: pocnitoare, capsă, petardă
    et: paugupadrun, petard
  meaning:
    en: A cap laid on the rail, which bangs under the wheel to warn the driver.
    ro: Capsă pusă pe șină, care pocnește sub roată și îl avertizează pe mecanic.
    et: Rööpale pandav padrun, mis ratta all paugatades hoiatab vedurijuhti.

- id: catch-siding
  rule: block:catch-sidings
  words:
    en: catch siding, runaway track, escape track
    ro: linie de scăpare, linie pierdută
    et: püüdetee, püüdetupik
  meaning:
    en: A track that turns a runaway aside and stops it.
    ro: Linie care abate și oprește un tren scăpat.
    et: Tee, mis juhib pidurdamatu rongi kõrvale ja peatab selle.

- id: shunting
  rule: shunting:1
  words:
    en: shunting
    ro: manevră
    et: manööver, manööverdamine
  meaning:
    en: Moving wagons and engines within a station.
    ro: Mișcarea vagoanelor și a locomotivelor în stație.
    et: Vagunite ja vedurite liigutamine jaama piires.

- id: sorting
  rule: shunting:4
  words:
    en: sorting, marshalling yard, classification
    ro: triaj, triere
    et: sorteerimine, sorteerimisjaam
  meaning:
    en: Splitting trains into lots by direction, and the yard where it is done.
    ro: Împărțirea trenurilor în loturi pe direcții și gara unde se face.
    et: Rongide jagamine suundade kaupa rühmadeks ning jaam, kus seda tehakse.

- id: neck
  rule: shunting:8
  words:
    en: shunting neck, neck, headshunt, lead track
    ro: linie de sertar, sertar, linie de tragere
    et: väljatõmbetee
  meaning:
    en: The track from which wagons are pushed into a group of sidings.
    ro: Linia de pe care vagoanele sunt împinse într-un fascicul.
    et: Tee, kust vagunid pargi teedele lükatakse.

- id: hump
  rule: shunting:10
  words:
    en: hump
    ro: cocoașă, contrapantă
    et: sorteerimismägi, mägi, küür
  meaning:
    en: A rise over which wagons are pushed, to roll into the sidings by themselves.
    ro: Ridicătură peste care se împing vagoanele, ca să coboare singure în fascicul.
    et: Kõrgendik, millest vagunid üle lükatakse, et need ise parki veereksid.

- id: fly-shunting
  rule: shunting:8
  words:
    en: fly shunting, loose shunting, kicking
    ro: lansare, îmbrâncire
    et: tõugetega manööver, tõuge
  meaning:
    en: Giving wagons a push and letting them roll on alone.
    ro: Împingerea vagoanelor, lăsate apoi să meargă singure.
    et: Vagunitele hoo andmine, et need ise edasi veereksid.

- id: gridiron
  rule: shunting:16
  words:
    en: gridiron, grid
    ro: grătar
    et: rest, restpark
  meaning:
    en: A small group of equal tracks; two in a row put any train in order.
    ro: Mic fascicul de linii egale; două la rând pun orice tren în ordine.
    et: Väike ühepikkuste teede park; kahe järjestikuse restiga saab iga rongi vagunid järjekorda seada.

- id: turntable
  rule: shunting:26
  words:
    en: turntable
    ro: placă învârtitoare, placă turnantă, placă rotativă
    et: pöördlava, pöördering, pöördplatvorm
  meaning:
    en: A revolving piece of track that turns one wagon onto another track.
    ro: Bucată de linie care se rotește și trece un vagon pe altă linie.
    et: Pöörlev teelõik, mis keerab ühe vaguni teisele teele.

- id: traverser
  rule: shunting:30
  words:
    en: traverser, transfer table
    ro: transbordor, cărucior transbordor
    et: siirdeplatvorm, traavers
  meaning:
    en: A carriage that carries one wagon sideways between parallel tracks.
    ro: Cărucior care mută un vagon de-a curmezișul, între linii paralele.
    et: Vanker, mis viib ühe vaguni külgsuunas rööpsete teede vahel.

- id: capstan
  rule: shunting:33
  words:
    en: capstan
    ro: cabestan
    et: kepsel
  meaning:
    en: A fixed drum that hauls wagons with a rope.
    ro: Tambur fix care trage vagoanele cu un cablu.
    et: Paikne trummel, mis veab vaguneid trossiga.
