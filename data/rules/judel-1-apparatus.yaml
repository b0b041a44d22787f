- id: judel:installation
  related: [judel:berheci, judel:tutova, titu:2]
  title:
    en: The Jüdel installations at Berheci and Tutova
    ro: Instalațiile Jüdel din Berheci și Tutova
    et: Jüdeli seadmestik Berhecis ja Tutovas
  text:
    en: |-
      They bring together the working of points, signals and the barrier, and prevent a wrong movement of points once a signal is clear.
      Each station has the central block, joined to a lever frame, in cabin I on the platform; frame II in cabin II at the far end; 2 entry discs, A and B; 2 exit semaphores, C and D; barrier N1; wire transmissions throughout; a pedal at each distant signal; point locks, shoes and other fittings; and a telephone between the cabins.
    ro: |-
      Ele centralizează manevrarea acelor, a semnalelor și a barierei și împiedică o manevrare greșită a acelor după deschiderea unui semnal.
      Fiecare stație are blocul central, unit cu un aparat de manevră, în cabina I de la peron; aparatul II în cabina II, la capătul îndepărtat; 2 discuri de intrare, A și B; 2 semafoare de ieșire, C și D; bariera N1; transmisii numai prin sârmă; câte o pedală la fiecare semnal de distanță; fixători de vârf, saboți și alte accesorii; un telefon între cabine.
    et: |-
      See koondab pöörmete, signaalide ja tõkkepuu juhtimise ega lase avatud signaali korral pöörmeid valesti seada.
      Kummaski jaamas on keskblokk koos hoovaaparaadiga perroonil postis I; aparaat II kaugemas otsas postis II; 2 sissesõiduketast, A ja B; 2 väljasõidusemafori, C ja D; tõkkepuu N1; kõikjal traatülekanded; pedaal kummagi eelsignaali juures; pöörmelukud, kingad ja muud abiosad; postide vahel telefon.
  words:
    en: consists of, components, equipment, which system
    ro: cuprinde, componente, ce sistem
    et: koosneb, osad, mis süsteem

- id: judel:cranks
  related: [judel:route-cranks, judel:line-indicator]
  title:
    en: Which way the block cranks turn at Berheci and Tutova
    ro: În ce sens se învârtesc manivelele la Berheci și Tutova
    et: Kuhupoole blokivändad Berhecis ja Tutovas keeratakse
  text:
    en: |-
      Berheci: right for an entry, left for an exit. Tutova is the reverse: left for an entry, right for an exit.
      Each command crank and safety crank carries an arrow, upright when normal. Its plate names the two movements and the way to turn; a safety crank's plate also lists the points to set.
    ro: |-
      Berheci: la dreapta pentru intrare, la stânga pentru ieșire. Tutova, invers: la stânga pentru intrare, la dreapta pentru ieșire.
      Fiecare manivelă de comandă și de siguranță are o săgeată, verticală în poziția normală. Tăblița ei arată cele două mișcări și sensul de învârtire; la manivelele de siguranță arată și acele de manevrat.
    et: |-
      Berheci: sissesõiduks paremale, väljasõiduks vasakule. Tutovas vastupidi: sissesõiduks vasakule, väljasõiduks paremale.
      Igal käsu- ja julgestusvändal on nool, mis on põhiasendis püsti. Silt näitab mõlemat sõitu ja keeramissuunda; julgestusvända sildil on ka seatavad pöörmed.
  words:
    en: direction of rotation of the handle
    ro: în ce parte rotesc
    et: mis suunas keerata

- id: judel:line-indicator
  related: [judel:line-clear, cfr:A4, judel:setting-back]
  title:
    en: "The line indicator: white or red"
    ro: "Indicatorul de linii: alb sau roșu"
    et: "Teenäitaja: valge või punane"
  text:
    en: |-
      On top of the block, a window has a flap for each of lines I, II and III. It is normally white. When an entry is prepared it turns red and reads “occupied”, and no other train can be received on that line. It turns white again once the train has left and the exit semaphore's lever is back at normal.
    ro: |-
      Deasupra blocului, o fereastră are câte o paletă pentru liniile I, II și III. Normal este albă. Când se pregătește o intrare, devine roșie, cu inscripția „ocupată”, și pe acea linie nu se mai poate primi alt tren. Redevine albă după ce trenul a plecat și pârghia semaforului de ieșire a fost readusă.
    et: |-
      Bloki peal olevas aknas on teedel I, II ja III igaühel oma laba. Tavaliselt on see valge. Sissesõidu ettevalmistamisel läheb see punaseks, kirjaga „hõivatud”, ja sellele teele ei saa teist rongi võtta. Valgeks läheb see uuesti, kui rong on lahkunud ja väljasõidusemafori hoob tagasi pandud.
  words:
    en: colour, how do I see that a track is occupied, know which tracks are taken, display
    ro: culoare, cum văd linia ocupată, știu ce linii sunt ocupate, afișaj
    et: värv, kuidas näen, et tee on kinni, tean, millised teed on hõivatud, tabloo

- id: judel:route-cranks
  related: [judel:cranks, judel:release]
  title:
    en: Route cranks and their windows in cabin II (Jüdel)
    ro: Manivelele de parcurs și ferestrele lor din cabina II (Jüdel)
    et: Posti II matkavändad ja nende aknad (Jüdel)
  text:
    en: |-
      Each route crank stands upright before 2 round windows, normally red. A command rings its bell and turns one window white; the release rings again and turns it red. Plates give the line, the movement and the points to set.
      Berheci: upper window and crank pushed back for an exit; lower window and crank pulled forward for an entry. Tutova is the reverse.
      Back matches the block crank turned left; forward, turned right.
    ro: |-
      Fiecare manivelă de parcurs stă vertical în fața a 2 ferestre rotunde, normal roșii. La comandă sună soneria și o fereastră devine albă; la despiedicare sună din nou și fereastra redevine roșie. Tăblițele arată linia, mișcarea și acele de manevrat.
      Berheci: fereastra de sus și manivela împinsă înapoi pentru ieșire; fereastra de jos și manivela trasă înainte pentru intrare. La Tutova este invers.
      Înapoi corespunde manivelei de bloc la stânga; înainte, la dreapta.
    et: |-
      Iga matkavänt seisab püsti 2 ümmarguse akna ees, mis on tavaliselt punased. Käsu peale heliseb kell ja üks aken läheb valgeks; vabastamisel heliseb kell uuesti ja aken läheb punaseks. Sildid näitavad teed, sõitu ja seatavaid pöörmeid.
      Berheci: väljasõiduks ülemine aken ja vänt tahapoole; sissesõiduks alumine aken ja vänt ettepoole. Tutovas vastupidi.
      Tahapoole vastab vasakule, ettepoole paremale keeratud blokivändale.
  words:
    en: movement indicator, colour, how does the pointsman see which route was ordered
    ro: indicator de mișcări, culoare, cum află acarul ce parcurs s-a comandat
    et: sõidunäitaja, värv, lükata, tõmmata, kuidas pöörmeseadja näeb, milline matk telliti

- id: judel:barrier
  related: [judel:berheci, judel:tutova]
  title:
    en: The barrier crank and its alarm
    ro: Manivela barierei și soneria ei
    et: Tõkkepuu vänt ja häirekell
  text:
    en: |-
      Turn the crank left to close the barrier and right to open it, as the arrows on its plate show. If somebody forces a closed barrier open, a bell beside the crank rings, so that the pointsman or the impiegat can stop it in time.
    ro: |-
      Manivela se învârtește la stânga ca să închizi bariera și la dreapta ca să o deschizi, după săgețile de pe tăbliță. Dacă cineva deschide abuziv bariera închisă, sună o sonerie lângă manivelă, iar acarul sau impiegatul o poate opri la timp.
    et: |-
      Tõkkepuu sulgemiseks keera vänta vasakule, avamiseks paremale, nagu näitavad sildi nooled. Kui keegi avab suletud tõkkepuu omavoliliselt, heliseb vända kõrval kell ja pöörmeseadja või jaamakorraldaja saab selle õigel ajal peatada.
  words:
    en: lifts, which way, unauthorised, a person or carter raises the lowered gate
    ro: ridică, forțează, în ce sens, un om, un căruțaș ridică bariera coborâtă
    et: tõstab, kuhupoole, jõuga, inimene tõstab langetatud tõkkepuu üles

- id: judel:pedals
  related: [judel:installation, titu:51]
  title:
    en: The pedals that close the distant signals
    ro: Pedalele care închid semnalele de distanță
    et: Eelsignaale sulgevad pedaalid
  text:
    en: |-
      Mechanical pedals p1 and p2 lie beside distant signals A and B, one at each. The passing train works the pedal and so puts the signal to stop automatically.
    ro: |-
      Pedalele mecanice p1 și p2 se află lângă semnalele de distanță A și B, câte una la fiecare. Trenul calcă pedala în trecere și pune astfel automat semnalul pe oprire.
    et: |-
      Mehaanilised pedaalid p1 ja p2 asuvad eelsignaalide A ja B juures, kummagi juures üks. Mööduv rong vajutab pedaalile ja sulgeb nii signaali automaatselt.
  words:
    en: by itself
    ro: singur, de la sine
    et: ise, iseenesest

- id: judel:trailed-points
  related: [titu:71, cfr:C5]
  title:
    en: Trailed points at Berheci and Tutova
    ro: Ac luat pe la spate la Berheci și Tutova
    et: Lahtilõigatud pööre Berhecis ja Tutovas
  text:
    en: |-
      Each point lever has a red metal flap. When the points are trailed, it drops if the lever is normal and rises if the lever is reversed. The pointsman at once stops all movement over those points, until he has reset the flap with his special key.
    ro: |-
      Fiecare pârghie de ac are o paletă roșie de metal. Când acul este luat pe la spate, paleta cade dacă pârghia este normală și se ridică dacă este răsturnată. Acarul oprește imediat orice mișcare peste acel ac, până pune paleta la loc cu cheia lui specială.
    et: |-
      Igal pöörmehooval on punane metall-laba. Pöörme lahtilõikamisel see langeb, kui hoob on põhiasendis, ja tõuseb, kui hoob on ümber pandud. Pöörmeseadja peatab kohe kogu liikumise üle selle pöörme, kuni on laba erivõtmega tagasi seadnud.
  words:
    en: how do I know that a switch was forced, red plate fell
    ro: cum aflu că macazul a fost forțat, plăcuța roșie a căzut
    et: kuidas tean, et pööre on lahti sõidetud, punane plaat kukkus

- id: judel:derail-shoe
  related: [judel:berheci, judel:shunting]
  title:
    en: The shoe on Berheci's dead-end siding
    ro: Sabotul de pe linia moartă din Berheci
    et: Heiteking Berheci tupikteel
  text:
    en: |-
      A shoe on the dead-end siding near points 4 moves with those points, from cabin II. The lever must go back to normal after every shunt on the siding. Trains on line I are then protected from wagons pushed out of the siding towards points 4.
    ro: |-
      Un sabot de pe linia moartă, aproape de acul 4, se mișcă odată cu acest ac, din cabina II. Pârghia se readuce în poziția normală după fiecare manevră pe linia moartă. Trenurile de pe linia I sunt astfel apărate de vagoanele împinse de acolo spre acul 4.
    et: |-
      Tupikteel pöörme 4 lähedal olev king liigub koos selle pöörmega postist II. Pärast iga manöövrit tupikteel tuleb hoob põhiasendisse tagasi panna. Nii on tee I rongid kaitstud vagunite eest, mida võidakse tupikust pöörme 4 poole lükata.
  words:
    en: derailer, scotch block, what stops wagons rolling out of the siding, flank protection
    ro: sabot de deraiere, ce oprește vagoanele să iasă de pe linia moartă
    et: tõkkeking, mahaajaja, mis takistab vagunitel tupikust välja veereda

- id: judel:berheci
  related: [judel:tutova, judel:derail-shoe, judel:cranks]
  title:
    en: Berheci's levers and cranks
    ro: Pârghiile și manivelele din Berheci
    et: Berheci hoovad ja vändad
  text:
    en: |-
      Cabin I, on the platform, works the Tecuci end: 2 levers for points 1 and 2, distant signal A, exit semaphore C and the barrier.
      Cabin II works the Bârlad end: 3 levers for points 4, 5 and 6, distant signal B and exit semaphore D.
      Each has 3 route cranks, for lines I, II and III.
    ro: |-
      Cabina I, de la peron, deservește capătul Tecuci: 2 pârghii pentru acele 1 și 2, semnalul de distanță A, semaforul de ieșire C și bariera.
      Cabina II deservește capătul Bârlad: 3 pârghii pentru acele 4, 5 și 6, semnalul de distanță B și semaforul de ieșire D.
      Fiecare are 3 manivele de parcurs, pentru liniile I, II și III.
    et: |-
      Perroonil olev post I teenindab Tecuci otsa: 2 hooba pöörmetele 1 ja 2, eelsignaal A, väljasõidusemafor C ja tõkkepuu.
      Post II teenindab Bârladi otsa: 3 hooba pöörmetele 4, 5 ja 6, eelsignaal B ja väljasõidusemafor D.
      Kummaski on 3 matkavänta teedele I, II ja III.
  words:
    en: layout, how many, station equipment
    ro: câte, dotarea stației
    et: mitu, jaama seadmed
  reconstructed:
    en: The text does not say which points each route needs; drills use a reconstructed layout.
    ro: Textul nu spune ce ace cere fiecare parcurs; exercițiile folosesc un plan reconstituit.
    et: Tekst ei ütle, milliseid pöörmeid iga matk vajab; harjutustes on rekonstrueeritud skeem.

- id: judel:tutova
  related: [judel:berheci, judel:cranks]
  title:
    en: Tutova's levers and cranks
    ro: Pârghiile și manivelele din Tutova
    et: Tutova hoovad ja vändad
  text:
    en: |-
      Cabin I, on the platform, works the Bârlad end: 2 levers for points 3 and 4, distant signal B and exit semaphore D.
      Cabin II works the Tecuci end: 2 levers for points 1 and 2, distant signal A, exit semaphore C and barrier N1.
      Each has 3 route cranks, for lines I, II and III.
    ro: |-
      Cabina I, de la peron, deservește capătul Bârlad: 2 pârghii pentru acele 3 și 4, semnalul de distanță B și semaforul de ieșire D.
      Cabina II deservește capătul Tecuci: 2 pârghii pentru acele 1 și 2, semnalul de distanță A, semaforul de ieșire C și bariera N1.
      Fiecare are 3 manivele de parcurs, pentru liniile I, II și III.
    et: |-
      Perroonil olev post I teenindab Bârladi otsa: 2 hooba pöörmetele 3 ja 4, eelsignaal B ja väljasõidusemafor D.
      Post II teenindab Tecuci otsa: 2 hooba pöörmetele 1 ja 2, eelsignaal A, väljasõidusemafor C ja tõkkepuu N1.
      Kummaski on 3 matkavänta teedele I, II ja III.
  words:
    en: layout, how many, station equipment
    ro: câte, dotarea stației
    et: mitu, jaama seadmed
  reconstructed:
    en: The text does not say which points each route needs; drills use a reconstructed layout.
    ro: Textul nu spune ce ace cere fiecare parcurs; exercițiile folosesc un plan reconstituit.
    et: Tekst ei ütle, milliseid pöörmeid iga matk vajab; harjutustes on rekonstrueeritud skeem.
