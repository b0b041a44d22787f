- id: titu:21
  related: [titu:22, titu:34]
  title:
    en: Cabin I and what it works
    ro: Cabina I și ce manevrează
    et: Pöörmepost I ja mida see juhib
  text:
    en: |-
      Cabin I is 7 m long and 3.5 m wide, with its floor 3.5 m above the rails. It works points 1a/b, 2, 3a/b, 4, 5, 6, 8a/b and 9a/b, distant signal A, exit semaphore B and barrier N1.
    ro: |-
      Cabina I are 7 m lungime și 3,5 m lățime, cu podeaua la 3,5 m deasupra șinei. Din ea se manevrează acele 1a/b, 2, 3a/b, 4, 5, 6, 8a/b și 9a/b, semnalul de distanță A, semaforul de ieșire B și bariera N1.
    et: |-
      Post I on 7 m pikk ja 3,5 m lai, põrand on rööbastest 3,5 m kõrgemal. Sealt juhitakse pöörmeid 1a/b, 2, 3a/b, 4, 5, 6, 8a/b ja 9a/b, eelsignaali A, väljasõidusemafori B ja tõkkepuud N1.
  words:
    en: size, dimensions, height, first cabin
    ro: dimensiuni, mărime, înălțime, prima cabină
    et: mõõtmed, suurus, kõrgus, esimene post

- id: titu:22
  related: [titu:21, titu:23]
  title:
    en: The levers and cranks of cabin I
    ro: Pârghiile și manivelele din cabina I
    et: Posti I hoovad ja vändad
  text:
    en: |-
      6 route cranks, P1–P6. Signal levers A (entry) and B (exit). Barrier crank N1, with its bell.
      8 point levers (lever → points): 2 → 1a/b, 3 → 2, 4 → 3a/b, 5 → 4, 6 → 5, 7 → 6, 8 → 8a/b, 9 → 9a/b.
    ro: |-
      6 manivele de parcurs, P1–P6. Pârghiile de semnal A (intrare) și B (ieșire). Manivela barierei N1, cu sonerie.
      8 pârghii de ace (pârghie → ac): 2 → 1a/b, 3 → 2, 4 → 3a/b, 5 → 4, 6 → 5, 7 → 6, 8 → 8a/b, 9 → 9a/b.
    et: |-
      6 matkavänta, P1–P6. Signaalihoovad A (sissesõit) ja B (väljasõit). Tõkkepuu vänt N1 koos kellaga.
      8 pöörmehooba (hoob → pööre): 2 → 1a/b, 3 → 2, 4 → 3a/b, 5 → 4, 6 → 5, 7 → 6, 8 → 8a/b, 9 → 9a/b.
  words:
    en: how many, which lever, frame contains, first cabin
    ro: câte, care pârghie, aparatul de manevră cuprinde, prima cabină
    et: mitu, milline hoob, aparaat, esimene post

- id: titu:23
  related: [titu:31, titu:36]
  title:
    en: What cabin I's route cranks are linked to
    ro: Cu ce sunt legate manivelele de parcurs din cabina I
    et: Millega on seotud posti I matkavändad
  text:
    en: |-
      Route cranks P1–P6 are mechanically linked to the 6 București cranks of the block, to signal levers A and B, and to point levers 2–9.
    ro: |-
      Manivelele de parcurs P1–P6 au legătură mecanică cu cele 6 manivele de bloc pentru București, cu pârghiile de semnal A și B și cu pârghiile de ace 2–9.
    et: |-
      Matkavändad P1–P6 on mehaaniliselt seotud bloki 6 București vändaga, signaalihoobadega A ja B ning pöörmehoobadega 2–9.

- id: titu:24
  related: [titu:25, titu:26, titu:27, titu:28]
  title:
    en: The three positions of a route crank
    ro: Cele trei poziții ale manivelei de parcurs
    et: Matkavända kolm asendit
  text:
    en: |-
      A route crank stands horizontal, up or down. It is locked in each of the three.
    ro: |-
      Manivela de parcurs stă orizontal, în sus sau în jos. În fiecare dintre cele trei poziții este încuiată.
    et: |-
      Matkavänt on kas rõhtasendis, üleval või all. Kõigis kolmes asendis on see lukus.
  words:
    en: how many positions
    ro: câte poziții
    et: mitu asendit

- id: titu:25
  related: [titu:24, titu:6]
  title:
    en: Route crank horizontal
    ro: Manivela de parcurs orizontală
    et: Matkavänt rõhtasendis
  text:
    en: |-
      Horizontal is the route crank's normal position: no train is entering or leaving. It matches a block crank at normal.
    ro: |-
      Orizontala este poziția normală a manivelei de parcurs: niciun tren nu intră și nu iese. Ea corespunde manivelei de bloc în poziție normală.
    et: |-
      Rõhtasend on matkavända põhiasend: ükski rong ei saabu ega välju. See vastab blokivända põhiasendile.
  words:
    en: level, middle position
    ro: poziția de mijloc
    et: keskasend

- id: titu:26
  related: [titu:27, titu:6]
  title:
    en: Route crank up
    ro: Manivela de parcurs în sus
    et: Matkavänt üleval
  text:
    en: |-
      A route crank goes up when its block crank has been turned to the left.
    ro: |-
      Manivela de parcurs se duce în sus când manivela ei de bloc a fost învârtită la stânga.
    et: |-
      Matkavänt käib üles siis, kui selle blokivänt on keeratud vasakule.
  words:
    en: corresponds, raised
    ro: corespunde, ridicată
    et: vastab, tõstetud

- id: titu:27
  related: [titu:26, titu:6]
  title:
    en: Route crank down
    ro: Manivela de parcurs în jos
    et: Matkavänt all
  text:
    en: |-
      A route crank goes down when its block crank has been turned to the right.
    ro: |-
      Manivela de parcurs se duce în jos când manivela ei de bloc a fost învârtită la dreapta.
    et: |-
      Matkavänt käib alla siis, kui selle blokivänt on keeratud paremale.
  words:
    en: corresponds, lowered
    ro: corespunde, coborâtă
    et: vastab, langetatud

- id: titu:28
  related: [titu:24, titu:33, cfr:A10]
  title:
    en: Only the block unlocks a route crank
    ro: Numai blocul descuie manivela de parcurs
    et: Matkavända vabastab ainult blokk
  text:
    en: |-
      A route crank cannot be moved up or down until the block frees it by a command. Once up or down, it cannot go back to normal until the block sends a release.
    ro: |-
      Manivela de parcurs nu se poate mișca în sus sau în jos până când blocul nu o eliberează printr-o comandă. Ajunsă sus sau jos, nu mai revine în poziția normală până când blocul nu trimite despiedicarea.
    et: |-
      Matkavänta ei saa üles ega alla liigutada, kuni blokk pole seda käsuga vabastanud. Ülevalt või alt ei saa seda põhiasendisse tagasi panna, kuni blokk pole andnud vabastust.
  words:
    en: stuck, locked, will not turn, why can't I move the crank or put it back
    ro: blocată, încuiată, înțepenită, de ce nu pot mișca sau readuce manivela
    et: kinni, lukus, ei liigu, miks ma ei saa vänta keerata ega tagasi panna

- id: titu:29
  related: [titu:30, titu:33, cfr:A8]
  title:
    en: When a signal lever can be reversed
    ro: Când se poate răsturna pârghia de semnal
    et: Millal saab signaalihoova ümber panna
  text:
    en: |-
      At stop, signal levers A and B stand upright and locked. One can be pulled down, clearing its signal, only after the points are set for the line and a route crank has been moved up or down.
    ro: |-
      Pe oprire, pârghiile de semnal A și B stau vertical și sunt încuiate. Se pot trage în jos, punând semnalul pe liber, numai după ce acele sunt așezate pentru linie și o manivelă de parcurs a fost dusă în sus sau în jos.
    et: |-
      Suletud signaali korral on signaalihoovad A ja B püsti ja lukus. Hoova saab alla tõmmata ja signaali avada alles siis, kui pöörmed on vajaliku tee jaoks seatud ja matkavänt üles või alla pandud.
  words:
    en: signal will not clear, stuck, normal position, why can't I pull the signal lever
    ro: semnalul nu se deschide, blocată, poziție normală, de ce nu pot trage pârghia semnalului
    et: signaal ei avane, kinni, põhiasend, miks ma ei saa signaalihooba tõmmata

- id: titu:30
  related: [cfr:B9, cfr:A9, titu:50]
  title:
    en: A signal clears once per command
    ro: Semnalul se deschide o singură dată la fiecare comandă
    et: Ühe käsuga saab signaali avada ainult korra
  text:
    en: |-
      Clearing a signal takes a command. Putting it back to stop takes none and may be done at any time. The lever then locks by itself, and the signal cannot be cleared again without a new command.
    ro: |-
      Deschiderea semnalului cere o comandă. Punerea lui pe oprire nu cere comandă și se poate face oricând. Pârghia se încuie apoi singură, iar semnalul nu se mai deschide fără o comandă nouă.
    et: |-
      Signaali avamiseks on vaja käsku. Sulgemiseks käsku vaja pole ja seda võib teha igal ajal. Seejärel lukustub hoob ise ning signaali ei saa ilma uue käsuta uuesti avada.
  words:
    en: closed by mistake, too early, reopen, twice
    ro: închis din greșeală, redeschide, din nou, a doua oară
    et: kogemata suletud, teist korda

- id: titu:31
  related: [titu:23, titu:33]
  title:
    en: What the point levers are linked to
    ro: Cu ce sunt legate pârghiile de ace
    et: Millega on pöörmehoovad seotud
  text:
    en: |-
      Point levers 2–9 are mechanically linked both to the route cranks and to the signal levers.
    ro: |-
      Pârghiile de ace 2–9 au legătură mecanică atât cu manivelele de parcurs, cât și cu pârghiile de semnal.
    et: |-
      Pöörmehoovad 2–9 on mehaaniliselt seotud nii matkaväntade kui ka signaalihoobadega.

- id: titu:32
  related: [titu:65, cfr:A2]
  title:
    en: With no command, the point levers are free
    ro: Fără comandă, pârghiile de ace sunt libere
    et: Ilma käsuta on pöörmehoovad vabad
  text:
    en: |-
      While the block has given no command, and the route cranks and signal levers are normal, the points can be set either way. With the signals closed, any shunting is possible.
    ro: |-
      Cât timp blocul nu a dat nicio comandă, iar manivelele de parcurs și pârghiile de semnal sunt în poziție normală, acele se pot așeza oricum. Cu semnalele închise se poate face orice manevră.
    et: |-
      Kuni blokk pole käsku andnud ning matkavändad ja signaalihoovad on põhiasendis, saab pöörmeid seada mõlemasse asendisse. Suletud signaalide korral võib teha mis tahes manöövreid.
  words:
    en: move freely, when are the switches unlocked
    ro: mișca liber, când pot întoarce macazurile cum vreau
    et: vabalt liigutada, millal võin pöörmeid vabalt seada

- id: titu:33
  related: [cfr:A10, titu:28, titu:39]
  title:
    en: Points, then crank, then signal
    ro: Acele, apoi manivela, apoi semnalul
    et: Pöörmed, siis vänt, siis signaal
  text:
    en: |-
      After a command the order is fixed: point levers, route crank, signal lever. Once the signal is clear, the route's point levers are locked. They stay locked after the train has passed and the signal is closed, until the block releases the route crank.
    ro: |-
      După o comandă, ordinea este fixă: pârghiile de ace, manivela de parcurs, pârghia de semnal. Cu semnalul pe liber, pârghiile de ace ale parcursului sunt împiedicate. Rămân așa și după trecerea trenului și închiderea semnalului, până când blocul despiedică manivela de parcurs.
    et: |-
      Pärast käsku on järjekord kindel: pöörmehoovad, matkavänt, signaalihoob. Kui signaal on avatud, on matka pöörmehoovad lukus. Need jäävad lukku ka pärast rongi möödumist ja signaali sulgemist, kuni blokk matkavända vabastab.
  words:
    en: sequence, what first, lever stuck, will not move, why can't I move the point lever, correct steps after a command
    ro: succesiune, ce întâi, pârghia blocată, nu se mișcă, de ce nu pot mișca pârghia de macaz, pașii corecți după comandă
    et: mis enne, hoob kinni, ei liigu, miks ma ei saa pöörmehooba liigutada, õiged sammud pärast käsku

- id: titu:34
  related: [titu:35, titu:21]
  title:
    en: Cabin II and what it works
    ro: Cabina II și ce manevrează
    et: Pöörmepost II ja mida see juhib
  text:
    en: |-
      Cabin II, at the Pitești end, is 7 m long and 3 m wide, with its floor 3.5 m above the rails. It works points 15a/b, 16a/b, 17a/b, 20a/b, 21, 22a/b, 23, 24, 25, 26 and 27a/b, distant signals C and E, exit semaphores D and F, and barriers N2 and N3.
    ro: |-
      Cabina II, dinspre Pitești, are 7 m lungime și 3 m lățime, cu podeaua la 3,5 m deasupra șinei. Din ea se manevrează acele 15a/b, 16a/b, 17a/b, 20a/b, 21, 22a/b, 23, 24, 25, 26 și 27a/b, semnalele de distanță C și E, semafoarele de ieșire D și F și barierele N2 și N3.
    et: |-
      Pitești otsas asuv post II on 7 m pikk ja 3 m lai, põrand on rööbastest 3,5 m kõrgemal. Sealt juhitakse pöörmeid 15a/b, 16a/b, 17a/b, 20a/b, 21, 22a/b, 23, 24, 25, 26 ja 27a/b, eelsignaale C ja E, väljasõidusemafore D ja F ning tõkkepuid N2 ja N3.
  words:
    en: size, dimensions, height, second cabin
    ro: dimensiuni, mărime, înălțime, a doua cabină
    et: mõõtmed, suurus, kõrgus, teine post

- id: titu:35
  related: [titu:34, titu:36, titu:37]
  title:
    en: The levers and cranks of cabin II
    ro: Pârghiile și manivelele din cabina II
    et: Posti II hoovad ja vändad
  text:
    en: |-
      Pitești: 6 route cranks, P1–P6, and signal levers E (entry) and F (exit). Târgoviște: 4 route cranks, P1'–P4', and signal levers C (entry) and D (exit). Barrier cranks N2 and N3, with bells.
      11 point levers (lever → points): 2 → 15a/b, 3 → 16a/b, 4 → 17a/b, 5 → 20a/b, 6 → 21, 8 → 22a/b, 9 → 23, 10 → 24, 11 → 25, 12 → 26, 13 → 27a/b.
    ro: |-
      Pitești: 6 manivele de parcurs, P1–P6, și pârghiile de semnal E (intrare) și F (ieșire). Târgoviște: 4 manivele de parcurs, P1'–P4', și pârghiile de semnal C (intrare) și D (ieșire). Manivelele barierelor N2 și N3, cu sonerii.
      11 pârghii de ace (pârghie → ac): 2 → 15a/b, 3 → 16a/b, 4 → 17a/b, 5 → 20a/b, 6 → 21, 8 → 22a/b, 9 → 23, 10 → 24, 11 → 25, 12 → 26, 13 → 27a/b.
    et: |-
      Pitești: 6 matkavänta, P1–P6, ning signaalihoovad E (sissesõit) ja F (väljasõit). Târgoviște: 4 matkavänta, P1'–P4', ning signaalihoovad C (sissesõit) ja D (väljasõit). Tõkkepuude vändad N2 ja N3 koos kelladega.
      11 pöörmehooba (hoob → pööre): 2 → 15a/b, 3 → 16a/b, 4 → 17a/b, 5 → 20a/b, 6 → 21, 8 → 22a/b, 9 → 23, 10 → 24, 11 → 25, 12 → 26, 13 → 27a/b.
  words:
    en: how many, which lever, frame contains, second cabin
    ro: câte, care pârghie, aparatul de manevră cuprinde, a doua cabină
    et: mitu, milline hoob, aparaat, teine post

- id: titu:36
  related: [titu:35, titu:37]
  title:
    en: What the Pitești route cranks are linked to
    ro: Cu ce sunt legate manivelele de parcurs pentru Pitești
    et: Millega on seotud Pitești matkavändad
  text:
    en: |-
      Cabin II's route cranks P1–P6 are mechanically linked to the 6 Pitești cranks of the block, to signal levers E and F, and to point levers 2–6 and 8–13.
    ro: |-
      Manivelele de parcurs P1–P6 din cabina II au legătură mecanică cu cele 6 manivele de bloc pentru Pitești, cu pârghiile de semnal E și F și cu pârghiile de ace 2–6 și 8–13.
    et: |-
      Posti II matkavändad P1–P6 on mehaaniliselt seotud bloki 6 Pitești vändaga, signaalihoobadega E ja F ning pöörmehoobadega 2–6 ja 8–13.
  reconstructed:
    en: The scan prints these cranks with primes, which belong to Târgoviște.
    ro: Scanarea scrie aceste manivele cu semnul prim, care aparține direcției Târgoviște.
    et: Skannis on need vändad priimiga, mis kuulub Târgoviște väntadele.

- id: titu:37
  related: [titu:35, titu:36]
  title:
    en: What the Târgoviște route cranks are linked to
    ro: Cu ce sunt legate manivelele de parcurs pentru Târgoviște
    et: Millega on seotud Târgoviște matkavändad
  text:
    en: |-
      Route cranks P1'–P4' are mechanically linked to the 4 Târgoviște cranks of the block, to signal levers C and D, and to point levers 2–6.
    ro: |-
      Manivelele de parcurs P1'–P4' au legătură mecanică cu cele 4 manivele de bloc pentru Târgoviște, cu pârghiile de semnal C și D și cu pârghiile de ace 2–6.
    et: |-
      Matkavändad P1'–P4' on mehaaniliselt seotud bloki 4 Târgoviște vändaga, signaalihoobadega C ja D ning pöörmehoobadega 2–6.

- id: titu:38
  related: [titu:24, titu:29, titu:33]
  title:
    en: Cabin II follows the rules of cabin I
    ro: Cabina II urmează regulile cabinei I
    et: Postis II kehtivad posti I reeglid
  text:
    en: |-
      What articles 23–32 say of the parts of frame I holds equally for the like parts of frame II.
    ro: |-
      Ce spun articolele 23–32 despre părțile aparatului I este valabil întocmai și pentru părțile asemănătoare ale aparatului II.
    et: |-
      Artiklites 23–32 aparaadi I osade kohta öeldu kehtib samamoodi aparaadi II vastavate osade kohta.
  words:
    en: same rules apply, both cabins
    ro: aceleași reguli se aplică, ambele cabine
    et: samad reeglid, mõlemad postid
