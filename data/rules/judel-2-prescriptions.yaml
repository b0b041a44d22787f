- id: judel:entry-window
  related: [judel:exit-window, titu:39, judel:no-cancelling]
  title:
    en: "Entry command: 8 minutes ahead, never earlier"
    ro: "Comanda de intrare: cu 8 minute înainte, nu mai devreme"
    et: "Sissesõidukäsk: 8 minutit varem, mitte enne"
  text:
    en: |-
      At Berheci and Tutova the entry command is given 8 minutes before the train arrives, and in no case earlier than that.
    ro: |-
      La Berheci și Tutova, intrarea se comandă când mai sunt 8 minute până sosește trenul, în niciun caz mai devreme.
    et: |-
      Berhecis ja Tutovas antakse sissesõidukäsk 8 minutit enne rongi saabumist ja mitte mingil juhul varem.
  words:
    en: how early, how long before, when
    ro: cu cât timp, când
    et: kui vara, millal

- id: judel:exit-window
  related: [judel:through-trains, titu:62, judel:entry-window]
  title:
    en: "Exit command: only 2 minutes ahead"
    ro: "Comanda de ieșire: doar cu 2 minute înainte"
    et: "Väljasõidukäsk: alles 2 minutit varem"
  text:
    en: |-
      At Berheci and Tutova the exit command is given no earlier than 2 minutes before the train leaves.
    ro: |-
      La Berheci și Tutova, comanda de ieșire nu se dă mai devreme de 2 minute înaintea plecării trenului.
    et: |-
      Berhecis ja Tutovas ei anta väljasõidukäsku varem kui 2 minutit enne rongi väljumist.
  words:
    en: how early, how long before, when
    ro: cu cât timp, când
    et: kui vara, millal

- id: judel:through-trains
  related: [judel:exit-window, judel:crossing]
  title:
    en: Exit for a train that runs through or barely stops
    ro: Ieșirea trenului fără oprire sau cu oprire scurtă
    et: Läbisõitva või lühidalt peatuva rongi väljasõit
  text:
    en: |-
      For a train that does not stop, or stops for at most 2 minutes, the exit command is given only after the arriving train has passed the distant signal.
    ro: |-
      Pentru un tren care nu oprește sau oprește cel mult 2 minute, comanda de ieșire se dă abia după ce trenul care sosește a trecut de semnalul de distanță.
    et: |-
      Rongile, mis ei peatu või peatub kõige rohkem 2 minutit, antakse väljasõidukäsk alles siis, kui saabuv rong on eelsignaalist möödunud.
  words:
    en: non-stop, without stopping, short stop, express, train passing straight through, when to open the exit
    ro: direct, în trecere, tranzit, trenul doar trece prin gară, când deschid ieșirea
    et: peatuseta, peatumata, lühike peatus, rong sõidab jaamast läbi, millal väljasõit avada

- id: judel:crossing
  related: [titu:63, judel:through-trains]
  title:
    en: "Crossing: the exit waits until the other train is berthed"
    ro: "Încrucișare: ieșirea așteaptă gararea celuilalt tren"
    et: "Ristumine: väljasõit ootab teise rongi saabumist"
  text:
    en: |-
      When a train must wait for one from the opposite direction before it leaves or runs through, its exit command is given only after the awaited train is completely berthed.
    ro: |-
      Când un tren trebuie să aștepte un tren din sens opus ca să plece sau să treacă, comanda lui de ieșire se dă abia după ce trenul așteptat s-a garat complet.
    et: |-
      Kui rong peab enne väljumist või läbisõitu ootama vastassuuna rongi, antakse väljasõidukäsk alles siis, kui oodatav rong on tervenisti jaamateel.

- id: judel:line-clear
  related: [judel:line-indicator, judel:no-cancelling]
  title:
    en: Make sure first that the line is free
    ro: Asigură-te întâi că linia este liberă
    et: Veendu enne, et tee on vaba
  text:
    en: |-
      No entry or exit may be commanded or worked for a line until the impiegat has made quite sure that the line is completely free.
    ro: |-
      Nicio intrare sau ieșire nu se comandă și nu se execută pe o linie până când impiegatul nu s-a asigurat pe deplin că linia este complet liberă.
    et: |-
      Ühegi tee jaoks ei tohi sisse- ega väljasõidukäsku anda ega matka ette valmistada enne, kui jaamakorraldaja on täielikult veendunud, et tee on täiesti vaba.
  words:
    en: check before giving a command, track empty, look whether the track is unoccupied before ordering a route
    ro: verifică înainte de comandă, mă uit dacă linia e goală înainte să comand
    et: kontrollida enne käsu andmist, vaadata enne, kas tee on tühi

- id: judel:timetable
  related: [titu:60, titu:61]
  title:
    en: Tables of lines for each kind of train
    ro: Tablourile cu liniile fiecărei categorii de trenuri
    et: Teede tabelid rongiliikide kaupa
  text:
    en: |-
      The Traffic Inspectorates draw up tables that show which lines each category of train uses. They are replaced at every change of the general timetable.
    ro: |-
      Inspecțiile de mișcare întocmesc tablouri care arată ce linii folosește fiecare categorie de trenuri. Ele se înlocuiesc la orice schimbare a mersului general.
    et: |-
      Liiklusinspektsioonid koostavad tabelid, mis näitavad, milliseid teid iga rongiliik kasutab. Need vahetatakse välja üldise sõiduplaani iga muudatuse korral.
  words:
    en: who decides which track
    ro: cine stabilește linia
    et: kes määrab tee

- id: judel:no-cancelling
  related: [judel:entry-window, judel:release]
  title:
    en: A command is never cancelled
    ro: Comanda nu se anulează niciodată
    et: Käsku ei tühistata kunagi
  text:
    en: |-
      A command that has been given and carried out may not be cancelled or replaced by another, for any reason. That would take all safety out of the apparatus, may derail a train, and costs the impiegat his job. So think an entry command through before giving it.
    ro: |-
      O comandă dată și executată nu se anulează și nu se înlocuiește cu alta, din niciun motiv. Aparatele nu ar mai oferi nicio siguranță, trenul ar putea deraia, iar impiegatul este dat afară. Gândește deci bine comanda de intrare înainte să o dai.
    et: |-
      Antud ja täidetud käsku ei tohi ühelgi põhjusel tühistada ega teisega asendada. Siis ei taga aparaadid enam mingit ohutust, rong võib rööbastelt maha sõita ja jaamakorraldaja kaotab töökoha. Mõtle sissesõidukäsk seega enne andmist hoolega läbi.
  words:
    en: change my mind, take back, wrong route, revoke, I set the wrong track by mistake, can I change it, alter, correct
    ro: mă răzgândesc, retrag, schimb, comandă greșită, revoc, am greșit linia, pot să o modific, corectez
    et: ümber mõelda, tagasi võtta, muuta, vale käsk, andsin kogemata vale tee, kas saan muuta, parandada

- id: judel:platform-cabin
  related: [judel:release, judel:installation]
  title:
    en: Only the impiegat works the platform cabin
    ro: Numai impiegatul lucrează în cabina de la peron
    et: Perroonipostis töötab ainult jaamakorraldaja
  text:
    en: |-
      The frame in cabin I, on the platform, is worked by the impiegat on duty and nobody else. Where he sets the route himself, he leaves the point levers alone until the arriving train is completely berthed, or the leaving train is wholly past the last points.
    ro: |-
      Aparatul din cabina I, de la peron, este manevrat doar de impiegatul de serviciu. Când își face singur parcursul, el nu readuce pârghiile de ace decât după gararea completă a trenului, iar la plecare, după ce tot trenul a depășit ultimul ac.
    et: |-
      Perroonil asuva posti I aparaati käsitseb üksnes valves olev jaamakorraldaja. Kui ta valmistab matka ise ette, ei pane ta pöörmehoobasid tagasi enne, kui saabuv rong on tervenisti jaamateel või väljuv rong viimasest pöördest täiesti üle.
  words:
    en: who may operate
    ro: cine are voie să deservească
    et: kes tohib kasutada

- id: judel:release
  related: [titu:53, judel:platform-cabin, cfr:A10]
  title:
    en: Release only behind the whole train
    ro: Despiedicarea numai în urma întregului tren
    et: Vabasta alles kogu rongi järel
  text:
    en: |-
      The impiegat puts the command crank back, which gives the release, only when quite sure that the whole train is berthed or, on an exit, has left. After an early release the pointsman might move points under the train and derail it.
    ro: |-
      Impiegatul readuce manivela de comandă, adică despiedică, numai când este pe deplin sigur că tot trenul s-a garat sau, la ieșire, că a ieșit. După o despiedicare prematură, acarul ar putea întoarce un ac sub tren, provocând deraierea.
    et: |-
      Jaamakorraldaja paneb käsuvända tagasi ehk annab vabastuse alles siis, kui on täiesti kindel, et kogu rong on jaamateel või väljasõidu korral lahkunud. Enneaegse vabastuse järel võib pöörmeseadja pöörme rongi all ümber seada ja rongi rööbastelt maha ajada.
  words:
    en: when may I release the route
    ro: când pot despiedica parcursul
    et: millal tohib matka vabastada

- id: judel:reports
  related: [titu:78, judel:maintenance]
  title:
    en: Reporting a signal passed at stop, or a stray trolley
    ro: Raportarea semnalului depășit și a drezinelor
    et: Keelavast signaalist möödumisest ja dresiinist teatamine
  text:
    en: |-
      A train or light engine that enters or leaves against a signal at stop is reported by telegraph to the Traffic Inspectorate and the Central Traffic Service.
      A trolley or push car that enters or leaves while the distant signal is clear for an expected train or engine is reported to both, and to the Maintenance Division too.
    ro: |-
      Trenul sau locomotiva izolată care intră ori iese cu semnalul pe oprire se raportează prin telegraf Inspecției de mișcare și Serviciului central de mișcare.
      Drezina sau vagonetul care intră ori iese cât semnalul de distanță este deschis pentru un tren sau o locomotivă așteptată se raportează amândurora și, în plus, Diviziei de întreținere.
    et: |-
      Rongist või üksikvedurist, mis sõidab suletud signaalist hoolimata sisse või välja, teatatakse telegraafi teel liiklusinspektsioonile ja liikluse keskteenistusele.
      Dresiinist või vagonetist, mis sõidab sisse või välja ajal, mil eelsignaal on avatud oodatavale rongile või vedurile, teatatakse mõlemale ja lisaks hooldusosakonnale.
  words:
    en: SPAD, runs past a red signal, danger, whom to tell, overrun, went through a red, handcar came in on a train's signal
    ro: trece pe roșu, depășirea semnalului, cui anunț, a intrat pe semnal închis, drezină pe semnalul unui tren
    et: sõidab punase tulega mööda, kellele, sõitis suletud signaali alt läbi, dresiin rongi signaaliga

- id: judel:simultaneous-entries
  related: [titu:11, cfr:A3]
  title:
    en: Two entries at once need lines of 500 m
    ro: Două intrări deodată cer linii de 500 m
    et: Kaheks samaaegseks sissesõiduks on vaja 500 m pikkusi teid
  text:
    en: |-
      Two stopping trains from opposite directions may be received together if their lines are at least 500 m long between the fouling marks. At Berheci and Tutova all are longer, so the trains from Tecuci and Bârlad may take any two different lines.
    ro: |-
      Două trenuri cu oprire, din sensuri opuse, pot fi primite deodată dacă liniile lor au cel puțin 500 m între mărcile de siguranță. La Berheci și Tutova toate sunt mai lungi, deci trenurile de la Tecuci și Bârlad pot fi primite pe oricare două linii diferite.
    et: |-
      Kaks vastassuunalist peatuvat rongi võib korraga vastu võtta, kui nende teed on piirdetulpade vahel vähemalt 500 m pikad. Berhecis ja Tutovas on kõik teed pikemad, nii et Tecuci ja Bârladi poolt tulevad rongid võib võtta ükskõik millisele kahele eri teele.
  words:
    en: minimum length
    ro: lungime minimă
    et: vähim pikkus

- id: judel:overtaking
  related: [titu:64, titu:46]
  title:
    en: Overtaking at Berheci and Tutova
    ro: Trecerea înainte la Berheci și Tutova
    et: Möödasõit Berhecis ja Tutovas
  text:
    en: |-
      If train B is to pass train A, A's exit is commanded or worked only after B's entry and exit are both done, that is, once B has left the station.
    ro: |-
      Dacă trenul B îi trece înainte trenului A, ieșirea lui A se comandă sau se execută abia după intrarea și ieșirea lui B, adică după ce B a părăsit stația.
    et: |-
      Kui rong B peab rongist A mööda sõitma, antakse A väljasõidukäsk alles pärast B sisse- ja väljasõitu ehk siis, kui B on jaamast lahkunud.

- id: judel:shunting
  related: [judel:setting-back, cfr:A2, titu:65]
  title:
    en: Shunting at Berheci and Tutova
    ro: Manevra la Berheci și Tutova
    et: Manöövrid Berhecis ja Tutovas
  text:
    en: |-
      Shunt only while the entry and exit signals are closed and nothing has been set up to receive or dispatch a train. The point levers are then free, for moves on any running line.
    ro: |-
      Se manevrează numai cât semnalele de intrare și de ieșire sunt închise și nu s-a pregătit nicio primire sau expediere. Pârghiile de ace sunt atunci libere, pentru mișcări pe orice linie de circulație.
    et: |-
      Manööverdada tohib ainult siis, kui sisse- ja väljasõidusignaalid on suletud ning ühegi rongi vastuvõttu ega ärasaatmist pole ette valmistatud. Pöörmehoovad on siis vabad sõitudeks igal liiklusteel.

- id: judel:setting-back
  related: [titu:68, judel:line-indicator]
  title:
    en: Setting back at Berheci and Tutova
    ro: Împingerea trenului pe altă linie la Berheci și Tutova
    et: Tagurdamine Berhecis ja Tutovas
  text:
    en: |-
      If following train B must have the line where A stands: work an exit for A and let it run wholly past the exit points. Release, which leaves the signal at stop and the points free. Push A back onto another line. The crank for B's entry is now free. In practice this is hardly ever needed.
    ro: |-
      Dacă trenul următor B trebuie primit pe linia unde stă A: se face ieșirea pentru A, care trece complet de acul de ieșire. Se despiedică, semnalul rămânând pe oprire și acele libere. A este împins înapoi pe altă linie. Manivela pentru intrarea lui B este acum liberă. În practică, aproape niciodată nu este nevoie.
    et: |-
      Kui järgnev rong B tuleb võtta teele, kus seisab A: tee A-le väljasõit ja lase tal täielikult üle väljasõidupöörme sõita. Vabasta matk, nii et signaal on suletud ja pöörmed vabad. Lükka A tagasi teisele teele. B sissesõidu vänt on nüüd vaba. Tegelikkuses pole seda peaaegu kunagi vaja.
  words:
    en: occupied line needed, move train to another track
    ro: linie ocupată, mutarea trenului, dare înapoi
    et: hõivatud tee, rongi ümberpaigutamine

- id: judel:lever-travel
  related: [judel:trailed-points, cfr:A8]
  title:
    en: Take the lever to the end of its travel
    ro: Du pârghia până la capătul cursei
    et: Vii hoob käigu lõpuni
  text:
    en: |-
      Points are properly set only when their lever has been taken right to the end of its travel, in either position.
    ro: |-
      Un ac este bine manevrat numai dacă pârghia lui a fost dusă până la capătul cursei, în oricare dintre cele două poziții.
    et: |-
      Pööre on korralikult seatud ainult siis, kui selle hoob on kummaski asendis viidud käigu lõpuni.
  words:
    en: all the way, halfway, fully, how far, stroke, not pulled completely, partly, half thrown, enough
    ro: pe jumătate, complet, până unde, trasă parțial, pe jumătate, suficient
    et: poolenisti, täielikult, kui kaugele, poole peal, pooleldi, osaliselt, piisab

- id: judel:maintenance
  related: [titu:79, titu:80]
  title:
    en: Upkeep and drainage at Berheci and Tutova
    ro: Întreținerea și drenarea la Berheci și Tutova
    et: Hooldus ja kuivendus Berhecis ja Tutovas
  text:
    en: |-
      The Division's engineers and their smiths visit the installations as often as they can, to see that they work perfectly. The Maintenance Division drains the ducts in good time, so that melted snow cannot freeze overnight and trap the wires.
    ro: |-
      Inginerii Diviziei și fierarii lor vizitează instalațiile cât mai des, ca să vadă că merg perfect. Divizia de întreținere drenează din timp canalele, ca apa din zăpada topită să nu înghețe peste noapte și să prindă sârmele.
    et: |-
      Osakonna insenerid ja nende sepad käivad seadmestikku võimalikult tihti üle vaatamas. Hooldusosakond kuivendab kanalid aegsasti, et lumesulamisvesi öösel ei külmuks ega traadid kinni jäätuks.
  words:
    en: frost, ice, water, inspect, who looks after the installation, thaw, channels, blacksmith
    ro: îngheț, gheață, inspectează, cine are grijă de instalație, dezgheț
    et: jää, vesi, külmumine, kontrollib, kes hoolitseb seadmestiku eest, sula
