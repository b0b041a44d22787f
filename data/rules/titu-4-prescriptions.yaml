- id: titu:50
  related: [titu:51, cfr:A7]
  title:
    en: Put the signal lever back at once
    ro: Pârghia de semnal se readuce imediat
    et: Pane signaalihoob kohe tagasi
  text:
    en: |-
      As soon as the train has passed a clear entry or exit signal, its lever must be put back to normal.
    ro: |-
      Îndată ce trenul a trecut de un semnal de intrare sau de ieșire deschis, pârghia lui se pune la loc în poziția normală.
    et: |-
      Niipea kui rong on avatud sisse- või väljasõidusignaalist möödunud, tuleb selle hoob põhiasendisse tagasi panna.
  words:
    en: when to close the signal after the train, how soon, immediately, signal back to danger behind the train
    ro: când se închide semnalul după tren, cât de repede pun semnalul pe roșu în urma trenului
    et: millal signaal pärast rongi sulgeda, kui ruttu signaal rongi järel punaseks panna

- id: titu:51
  related: [titu:50, titu:52]
  title:
    en: Dismissal for a lever left reversed
    ro: Concediere pentru pârghia lăsată răsturnată
    et: Tagasi panemata hoova eest vallandatakse
  text:
    en: |-
      A pointsman found to have left the signal lever reversed after the train is dismissed. That the train puts the signal to stop automatically is no excuse.
    ro: |-
      Acarul găsit cu pârghia de semnal răsturnată după trecerea trenului este dat afară din serviciu. Nu este o scuză că trenul pune automat semnalul pe oprire.
    et: |-
      Pöörmeseadja, kes on jätnud signaalihoova pärast rongi möödumist tagasi panemata, vabastatakse teenistusest. See, et rong sulgeb signaali automaatselt, ei ole vabandus.
  words:
    en: penalty, punishment, forgets, fired, consequences, what does he risk, lose the job
    ro: pedeapsă, sancțiune, uită, consecințe, ce riscă, își pierde postul
    et: karistus, unustab, tagajärjed, mis teda ähvardab, kaotab töö

- id: titu:52
  related: [titu:48, titu:51, cfr:C7]
  title:
    en: The impiegat reminds the pointsman
    ro: Impiegatul îi atrage atenția acarului
    et: Jaamakorraldaja tuletab pöörmeseadjale meelde
  text:
    en: |-
      The impiegat can see how the signal levers stand. When one is left reversed, he must telephone the pointsman and point out the lapse.
    ro: |-
      Impiegatul vede cum stau pârghiile de semnal. Când una a rămas răsturnată, este dator să îl sune pe acar la telefon și să îi atragă atenția asupra neglijenței.
    et: |-
      Jaamakorraldaja näeb signaalihoobade asendit. Kui mõni on jäänud tagasi panemata, peab ta pöörmeseadjale helistama ja hooletusele tähelepanu juhtima.
  words:
    en: notices, warn, forgot, negligence, pointsman has not restored the lever, what should the impiegat do
    ro: observă, avertizează, uitat, acarul nu a pus pârghia la loc, ce face impiegatul
    et: märkab, hoiatab, unustas, telefon, pöörmeseadja pole hooba tagasi pannud, mida teeb korraldaja

- id: titu:53
  related: [titu:54, titu:55, judel:release]
  title:
    en: No release before the whole train is berthed
    ro: Despiedicarea numai după gararea întregului tren
    et: Vabastada tohib alles siis, kui kogu rong on jaamateel
  text:
    en: |-
      The impiegat must not put the block crank back to normal until he is quite sure that the whole train is berthed. After an early release the pointsman might move points under the train and derail it.
    ro: |-
      Impiegatul nu readuce manivela de bloc în poziția normală până nu este pe deplin sigur că tot trenul s-a garat. După o despiedicare prematură, acarul ar putea întoarce un ac sub tren, provocând deraierea.
    et: |-
      Jaamakorraldaja ei tohi blokivänta põhiasendisse panna enne, kui on täiesti kindel, et kogu rong on jaamateele jõudnud. Enneaegse vabastuse järel võib pöörmeseadja pöörme rongi all ümber seada ja rongi rööbastelt maha ajada.
  words:
    en: when may I release the route, why is a premature unlock dangerous, train not fully in
    ro: când pot despiedica parcursul, de ce e periculoasă deblocarea prea rapidă, trenul nu a intrat complet
    et: millal tohib matka vabastada, miks on varane vabastamine ohtlik, rong pole täielikult sees

- id: titu:54
  related: [titu:53, titu:55]
  title:
    en: What the pointsman does on an early release
    ro: Ce face acarul la o despiedicare prematură
    et: Mida teeb pöörmeseadja enneaegse vabastuse korral
  text:
    en: |-
      Even if the release comes too early, the pointsman leaves the point levers alone until he is quite sure that the last wagon has passed the last points.
    ro: |-
      Chiar dacă despiedicarea vine prea devreme, acarul nu se atinge de pârghiile de ace până nu este pe deplin sigur că ultimul vagon a trecut de ultimul ac.
    et: |-
      Ka siis, kui vabastus tuleb liiga vara, ei puutu pöörmeseadja pöörmehoobasid enne, kui on täiesti kindel, et viimane vagun on viimase pöörme ületanud.
  words:
    en: put levers back, points under a train, release received while the train is still passing, tail
    ro: readuce pârghiile, ac sub tren, am primit despiedicarea când trenul încă trece
    et: hoovad tagasi, pööre rongi all, sain vabastuse, kui rong alles sõidab

- id: titu:55
  related: [titu:53, titu:54]
  title:
    en: Both are to blame for an early release
    ro: Amândoi răspund de despiedicarea prematură
    et: Enneaegses vabastuses on süüdi mõlemad
  text:
    en: |-
      The impiegat who releases too early, and the pointsman who then moves a point lever before making sure that the last wagon has passed the last points, are equally guilty. Both are punished severely.
    ro: |-
      Impiegatul care despiedică prea devreme și acarul care mișcă apoi o pârghie de ac fără să se fi asigurat că ultimul vagon a trecut de ultimul ac sunt la fel de vinovați. Amândoi sunt pedepsiți aspru.
    et: |-
      Jaamakorraldaja, kes vabastab liiga vara, ja pöörmeseadja, kes seejärel liigutab pöörmehooba, veendumata, et viimane vagun on viimase pöörme ületanud, on võrdselt süüdi. Mõlemat karistatakse rangelt.
  words:
    en: who is responsible, fault, derailment, train comes off the rails, punished, who pays
    ro: cine e de vină, răspundere, deraiere, trenul sare de pe șine, pedeapsă, cine plătește
    et: kes vastutab, rong läheb rööbastelt maha, karistus

- id: titu:56
  related: [titu:52, titu:53, titu:54]
  title:
    en: The same care for leaving trains
    ro: Aceeași grijă la ieșirea trenurilor
    et: Sama hoolsus väljuvate rongide puhul
  text:
    en: |-
      Articles 52, 53 and 54 bind just as much when a train leaves: watch the signal lever, and neither release nor move points until the whole train has passed them.
    ro: |-
      Articolele 52, 53 și 54 sunt la fel de obligatorii când un tren pleacă: se urmărește pârghia de semnal și nu se despiedică, nici nu se mișcă acele până nu a trecut tot trenul.
    et: |-
      Artiklid 52, 53 ja 54 kehtivad samamoodi rongi väljumisel: jälgi signaalihooba ning ära vabasta matka ega sea pöörmeid enne, kui kogu rong on neist üle.
  words:
    en: also apply to departures, release after a departure, exit route
    ro: se aplică și la plecare, despiedicarea după plecare, parcurs de ieșire
    et: kehtib ka, vabastamine pärast väljumist, väljasõidumatk

- id: titu:57
  related: [titu:58, titu:59, titu:60]
  title:
    en: Lines for București–Pitești trains
    ro: Liniile trenurilor București–Pitești
    et: București–Pitești rongide teed
  text:
    en: |-
      Main-line trains between București and Pitești may be received on, and dispatched from, any of lines I–VI.
    ro: |-
      Trenurile liniei principale dintre București și Pitești pot fi primite și expediate pe oricare dintre liniile I–VI.
    et: |-
      București ja Pitești vahelise pealiini ronge võib vastu võtta ja ära saata kõigil teedel I–VI.
  words:
    en: which tracks can use
    ro: pe ce linii
    et: millistele teedele

- id: titu:58
  related: [titu:57, titu:59, titu:5]
  title:
    en: Lines for the Târgoviște locals
    ro: Liniile trenurilor locale de Târgoviște
    et: Târgoviște kohalike rongide teed
  text:
    en: |-
      Local Titu–Târgoviște trains are received and dispatched only on lines III, IV, V and VI.
    ro: |-
      Trenurile locale Titu–Târgoviște se primesc și se expediază numai pe liniile III, IV, V și VI.
    et: |-
      Kohalikke Titu–Târgoviște ronge võetakse vastu ja saadetakse ära ainult teedel III, IV, V ja VI.
  words:
    en: which tracks can use
    ro: pe ce linii
    et: millistele teedele

- id: titu:59
  related: [titu:58, titu:57]
  title:
    en: Direct Târgoviște trains use line III
    ro: Trenurile directe de Târgoviște folosesc linia III
    et: Târgoviște otserongid kasutavad teed III
  text:
    en: |-
      A train running direct between Târgoviște and either București or Pitești, in either direction, is received and dispatched only on line III.
    ro: |-
      Un tren care circulă direct între Târgoviște și București sau Pitești, în oricare sens, se primește și se expediază numai pe linia III.
    et: |-
      Rong, mis sõidab otse Târgoviște ja București või Pitești vahel, ükskõik kummas suunas, võetakse vastu ja saadetakse ära ainult teel III.
  words:
    en: through train, which track
    ro: pe ce linie
    et: läbiv rong, millisele teele

- id: titu:60
  related: [titu:61, judel:timetable]
  title:
    en: The station's table gives each train its line
    ro: Tabloul stației stabilește linia fiecărui tren
    et: Jaama tabel määrab iga rongi tee
  text:
    en: |-
      All other regular trains use the lines shown in the station's working table, which is kept in the traffic office and names each train's arrival or departure line.
    ro: |-
      Toate celelalte trenuri regulate folosesc liniile din tabloul de serviciu al stației, aflat în biroul de mișcare, care arată linia de primire sau de expediere a fiecăruia.
    et: |-
      Kõik muud regulaarrongid kasutavad teid jaama töötabeli järgi, mis asub jaamakorraldaja ruumis ja näitab iga rongi vastuvõtu- või ärasaatmisteed.
  words:
    en: booked line, how do I know which track, scheduled train, which platform, allocation, plan
    ro: de unde știu pe ce linie, tabel, tren din orar, repartizarea liniilor, unde aflu
    et: kust tean, millisele teele, sõiduplaanijärgne rong, teede jaotus, kust näen

- id: titu:61
  related: [titu:60, judel:timetable]
  title:
    en: Who replaces the table of lines
    ro: Cine înlocuiește tabloul liniilor
    et: Kes teede tabeli välja vahetab
  text:
    en: |-
      The Traffic Inspectorate issues a new table at every change of the timetable.
    ro: |-
      Inspecția de mișcare dă un tablou nou la fiecare schimbare a mersului trenurilor.
    et: |-
      Liiklusinspektsioon annab iga sõiduplaanimuudatuse korral uue tabeli.
  words:
    en: updates
    ro: actualizează
    et: uuendab, muutub

- id: titu:62
  related: [titu:42, titu:39, judel:exit-window]
  title:
    en: "Exit command: at most 2 minutes ahead"
    ro: "Comanda de ieșire: cel mult 2 minute înainte"
    et: "Väljasõidukäsk: kõige rohkem 2 minutit varem"
  text:
    en: |-
      The command that lets the exit semaphore be cleared is given no earlier than 2 minutes before the train's departure.
    ro: |-
      Comanda prin care se poate deschide semaforul de ieșire nu se dă mai devreme de 2 minute înaintea plecării trenului.
    et: |-
      Käsku, mis lubab väljasõidusemafori avada, ei anta varem kui 2 minutit enne rongi väljumist.
  words:
    en: how early, how long before, when, Titu, how many minutes before leaving may the starter be opened
    ro: cu cât timp, când, Titu, cu câte minute înainte de plecare deschid semaforul
    et: kui vara, millal, Titu, mitu minutit enne väljumist tohib semafori avada

- id: titu:63
  related: [cfr:B10, judel:crossing, titu:44]
  title:
    en: An exit waits for the opposing train's entry
    ro: Ieșirea așteaptă intrarea trenului contrar
    et: Väljasõit ootab vasturongi sissesõitu
  text:
    en: |-
      When a train must wait for an opposing one from the direction in which it is to leave, its exit is commanded only after every step of that entry has been completed.
    ro: |-
      Când un tren așteaptă un tren contrar din direcția în care urmează să plece, ieșirea lui se comandă numai după încheierea tuturor operațiunilor acelei intrări.
    et: |-
      Kui rong peab ootama vasturongi suunast, kuhu ta ise sõidab, antakse väljasõidukäsk alles pärast selle sissesõidu kõigi toimingute lõppu.
  words:
    en: crossing, oncoming, two trains meet, dispatch before the other has arrived
    ro: încrucișare, sens opus, două trenuri se întâlnesc, expediez înainte să sosească celălalt
    et: ristumine, vastutulev, kaks rongi kohtuvad, saata enne teise saabumist

- id: titu:64
  related: [titu:46, judel:overtaking]
  title:
    en: The overtaken train leaves last
    ro: Trenul depășit pleacă ultimul
    et: Rong, millest mööda sõidetakse, väljub viimasena
  text:
    en: |-
      If train B is to pass train A, A's exit command is given only after both the entry and the exit command for B.
    ro: |-
      Dacă trenul B îi trece înainte trenului A, comanda de ieșire pentru A se dă numai după comenzile de intrare și de ieșire pentru B.
    et: |-
      Kui rong B peab rongist A mööda sõitma, antakse A väljasõidukäsk alles pärast B sisse- ja väljasõidukäsku.
  words:
    en: overtaking, which goes first, slower, express passes a stopping or goods train
    ro: trecere înainte, care pleacă primul, rapidul trece înaintea marfarului
    et: möödasõit, kumb enne, aeglasem, kiirrong möödub kaubarongist

- id: titu:65
  related: [titu:32, titu:66, titu:67]
  title:
    en: Points are free for shunting between commands
    ro: Între comenzi, acele sunt libere pentru manevră
    et: Käskude vahel on pöörmed manöövriteks vabad
  text:
    en: |-
      With no entry or exit command given, the signals are held at stop and the point levers are wholly free. They may be moved as shunting on any running line requires.
    ro: |-
      Cât nu s-a dat nicio comandă de intrare sau de ieșire, semnalele sunt fixate pe oprire și pârghiile de ace sunt complet libere. Se pot mișca după nevoile manevrei pe orice linie de circulație.
    et: |-
      Kui sisse- ega väljasõidukäsku pole antud, on signaalid suletuna lukus ja pöörmehoovad täiesti vabad. Neid võib liigutada nii, nagu manöövrid mis tahes liiklusteel nõuavad.

- id: titu:66
  related: [titu:67, titu:65]
  title:
    en: Shunting on lines I and II
    ro: Manevra pe liniile I și II
    et: Manöövrid teedel I ja II
  text:
    en: |-
      Shunting on line I or II is allowed only while the entry and exit signals are closed for every running line.
    ro: |-
      Pe linia I sau II se manevrează numai cât semnalele de intrare și de ieșire sunt închise pentru toate liniile de circulație.
    et: |-
      Teel I või II tohib manööverdada ainult siis, kui sisse- ja väljasõidusignaalid on kõigi liiklusteede jaoks suletud.
  words:
    en: when may, main lines, Titu
    ro: când, linii directe, Titu
    et: millal, peateed, Titu

- id: titu:67
  related: [titu:66, titu:65]
  title:
    en: Shunting on lines III–VI
    ro: Manevra pe liniile III–VI
    et: Manöövrid teedel III–VI
  text:
    en: |-
      Shunting on lines III, IV, V and VI is allowed only while no entry or exit signal is clear for any of these four. A signal clear for line I or II does not prevent it.
    ro: |-
      Pe liniile III, IV, V și VI se manevrează numai cât niciun semnal de intrare sau de ieșire nu este deschis pentru vreuna dintre ele. Un semnal deschis pentru linia I sau II nu oprește manevra.
    et: |-
      Teedel III, IV, V ja VI tohib manööverdada ainult siis, kui ükski sisse- ega väljasõidusignaal pole nende jaoks avatud. Tee I või II jaoks avatud signaal seda ei takista.
  words:
    en: when may, while a train enters, Titu, side tracks, line 4, line 5
    ro: când, în timp ce intră un tren, Titu, linii abătute, linia 4, linia 5
    et: millal, rongi sissesõidu ajal, Titu, kõrvalteed, teel 4, teel 5

- id: titu:68
  related: [titu:10, judel:setting-back]
  title:
    en: Setting a train back to free its line
    ro: Împingerea trenului pe altă linie
    et: Rongi tagurdamine tee vabastamiseks
  text:
    en: |-
      If following train B absolutely must have the line where A stands, command A's exit as though it were leaving. While A is pushed back onto another line, with no signal worked, command B's entry.
      In shunting, the far exit signal is used only like this, when a train wholly leaves its line to be pushed onto another.
    ro: |-
      Dacă trenul următor B trebuie neapărat primit pe linia unde stă A, se comandă ieșirea lui A ca și cum ar pleca. În timp ce A este împins înapoi pe altă linie, fără manevră de semnal, se comandă intrarea lui B.
      La manevră, semnalul de ieșire de la capătul opus se folosește numai așa, când trenul își părăsește complet linia ca să fie împins pe alta.
    et: |-
      Kui järgnev rong B tuleb tingimata võtta teele, kus seisab A, antakse A väljasõidukäsk, nagu see lahkuks. Sel ajal kui A signaalideta teisele teele tagasi lükatakse, antakse B sissesõidukäsk.
      Manöövritel kasutatakse vastasotsa väljasõidusignaali ainult nii, kui rong lahkub oma teelt täielikult, et see teisele lükata.
  words:
    en: occupied line needed, move train to another track
    ro: linie ocupată, mutarea trenului, dare înapoi
    et: hõivatud tee, rongi ümberpaigutamine

- id: titu:69
  related: [titu:70, titu:66]
  title:
    en: The shunting conductor's duties
    ro: Îndatoririle conductorului de manevră
    et: Manöövrijuhi kohustused
  text:
    en: |-
      Shunt very slowly. Before signalling forward or back, the shunting conductor tells the pointsman the intended move, gets his answer that it is understood, and sees for himself that the points lie right.
    ro: |-
      Se manevrează foarte încet. Înainte de semnalul de înaintare sau de înapoiere, conductorul de manevră îi spune acarului ce mișcare vrea, primește răspunsul că a fost înțeles și vede el însuși că acele stau corect.
    et: |-
      Manööverdatakse väga aeglaselt. Enne edasi- või tagasisõidu märguannet teatab manöövrijuht pöörmeseadjale kavatsetud liikumise, saab vastuse, et sellest saadi aru, ja vaatab ise, et pöörmed on õiges asendis.
  words:
    en: shunter, speed, how fast, confirm, safety of shunting moves, agree with the cabin before moving
    ro: manevrant, șef de manevră, viteză, confirmare, siguranța manevrei, înțelegerea cu cabina înainte de mișcare
    et: rongikoostaja, kiirus, kinnitus, manöövri ohutus, kokkulepe postiga enne liikumist

- id: titu:70
  related: [titu:69, titu:71]
  title:
    en: Throwing points during shunting
    ro: Întoarcerea acelor la manevră
    et: Pöörmete seadmine manöövritel
  text:
    en: |-
      The pointsman throws the points in good time, before the engine or wagons reach them. He does not put them back until the engine or the whole group of wagons has passed over.
    ro: |-
      Acarul întoarce acul din timp, înainte ca locomotiva sau vagoanele să ajungă pe el. Nu îl readuce până când locomotiva sau întregul grup de vagoane nu a trecut peste el.
    et: |-
      Pöörmeseadja seab pöörme aegsasti, enne kui vedur või vagunid selleni jõuavad. Ta ei pane seda tagasi enne, kui vedur või kogu vagunirühm on üle sõitnud.
  words:
    en: under moving wagons, flip or change the switch while wagons are still rolling on it
    ro: sub vagoane, schimb macazul cât vagoanele sunt încă pe el
    et: vagunite all, pöörangu ümberpanek, kui vagunid on veel peal

- id: titu:71
  related: [cfr:C5, judel:trailed-points, titu:73]
  title:
    en: Trailed points at Titu
    ro: Ac luat pe la spate la Titu
    et: Lahtilõigatud pööre Titus
  text:
    en: |-
      When points are trailed in shunting, a small brass cylinder at their lever shears, which warns the pointsman. He must stop all movement over those points until a new cylinder is fitted.
    ro: |-
      Când un ac este luat pe la spate la manevră, la pârghia lui se foarfecă un mic cilindru de alamă, ceea ce îl avertizează pe acar. El oprește orice mișcare peste acel ac până se pune un cilindru nou.
    et: |-
      Kui pööre manöövril lahti lõigatakse, murdub selle hoova juures väike messingsilinder, mis hoiatab pöörmeseadjat. Ta peab kogu liikumise üle selle pöörme peatama, kuni uus silinder on paigaldatud.
  words:
    en: shear pin, how do I know that a switch was forced, what next
    ro: știft, bolț, cum aflu că macazul a fost forțat, ce urmează
    et: tihvt, vask, kuidas tean, et pööre on lahti sõidetud, mis edasi

- id: titu:72
  related: [titu:53, titu:49]
  title:
    en: Stop clear of the fouling marks
    ro: Gararea între mărcile de siguranță
    et: Peatumine piirdetulpade vahel
  text:
    en: |-
      On lines III–VI, mind crossovers 14a/b, 15a/b, 16a/b and 17a/b. A train from Pitești or Târgoviște stops with its tail wagon wholly clear of their points and fouling marks. A train from București stops with its engine never beyond those marks.
    ro: |-
      Pe liniile III–VI se ține seama de diagonalele 14a/b, 15a/b, 16a/b și 17a/b. Trenul de la Pitești sau Târgoviște oprește cu vagonul de semnal trecut complet de acele și mărcile lor de siguranță. Trenul de la București oprește fără ca locomotiva să depășească vreodată aceste mărci.
    et: |-
      Teedel III–VI tuleb arvestada siirdeid 14a/b, 15a/b, 16a/b ja 17a/b. Pitești või Târgoviște poolt tulev rong peatub nii, et sabavagun on nende pöörmetest ja piirdetulpadest täiesti möödas. București poolt tuleva rongi vedur ei tohi neist tulpadest kunagi mööduda.
  words:
    en: where must a train stop, clearance, how far must the train pull in, blocking the neighbouring track
    ro: unde oprește trenul, gabarit, până unde trage trenul, să nu închidă linia vecină
    et: kus rong peatuma peab, kui kaugele rong sõitma peab, et naaberteed ei takistaks

- id: titu:73
  related: [titu:80, titu:71, titu:78]
  title:
    en: The cabin's register of irregularities
    ro: Registrul de nereguli din cabină
    et: Pöörmeposti rikkeraamat
  text:
    en: |-
      Every day the pointsmen write each irregularity in the cabin's special register: trailed points, a failed transmission, a stiff point or signal lever, a signal that the train did not close automatically, and the like.
    ro: |-
      Acarii scriu zilnic în registrul special al cabinei orice neregulă: ac luat pe la spate, transmisie care nu lucrează, pârghie de ac sau de semnal care merge greu, semnal pe care trenul nu l-a închis automat și altele.
    et: |-
      Pöörmeseadjad kirjutavad iga päev posti eriraamatusse kõik häired: lahtilõigatud pööre, mittetöötav ülekanne, raskelt käiv pöörme- või signaalihoob, signaal, mida rong automaatselt ei sulgenud, ja muu selline.
  words:
    en: log, record faults, defects, lever is hard to pull, where do I write down a problem
    ro: notează defecte, consemnează, pârghia e grea, unde scriu o problemă
    et: märgitakse vead, päevik, hoob käib raskelt, kuhu probleem kirja panna
