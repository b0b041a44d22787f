- id: titu:1
  related: [titu:2, judel:installation]
  title:
    en: What the Titu installation is for
    ro: Scopul instalației din Titu
    et: Titu seadmestiku otstarve
  text:
    en: |-
      Titu's Henning installation brings together the working of points, distant signals, exit semaphores and level-crossing barriers. It also prevents a wrong movement of points once an entry or exit signal is clear.
    ro: |-
      Instalația Henning din Titu centralizează manevrarea acelor, a semnalelor de distanță, a semafoarelor de ieșire și a barierelor. Ea împiedică și o manevrare greșită a acelor după ce un semnal de intrare sau de ieșire a fost deschis.
    et: |-
      Titu Henningi seadmestik koondab pöörmete, eelsignaalide, väljasõidusemaforide ja ülesõidukohtade tõkkepuude juhtimise. Samuti ei lase see pöörmeid valesti seada, kui sisse- või väljasõidusignaal on avatud.
  words:
    en: purpose of interlocking, which system, why have an interlocking, aim, what does it prevent, manufacturer
    ro: rolul centralizării, ce sistem, de ce există centralizarea, ce previne, producător
    et: tsentralisatsiooni eesmärk, mis süsteem, miks on tsentralisatsiooni vaja, mida väldib, tootja

- id: titu:2
  related: [titu:21, titu:34, titu:3]
  title:
    en: What the Titu installation consists of
    ro: Din ce se compune instalația din Titu
    et: Millest Titu seadmestik koosneb
  text:
    en: |-
      The block in the traffic office; cabin I (București end) and cabin II (Pitești and Târgoviște end); telephones in all three.
      Entry discs A, C, E and exit semaphores B, D, F, for București, Târgoviște and Pitești in that order. Barriers N1, N2, N3.
      32 wires from the block: 12 for București, 8 for Târgoviște, 12 for Pitești. 3 barrier wires. 6 signal wires: 2 from cabin I, 4 from cabin II. Point rods: 8 from cabin I, 11 from cabin II.
      Also signal pedals, point bolts and locks, pulleys and ducts.
    ro: |-
      Blocul din biroul de mișcare; cabina I (capătul București) și cabina II (capătul Pitești și Târgoviște); telefoane în toate trei.
      Discurile de intrare A, C, E și semafoarele de ieșire B, D, F, în ordine pentru București, Târgoviște și Pitești. Barierele N1, N2, N3.
      32 de sârme de la bloc: 12 pentru București, 8 pentru Târgoviște, 12 pentru Pitești. 3 sârme de barieră. 6 sârme de semnal: 2 din cabina I, 4 din cabina II. Bare de ace: 8 din cabina I, 11 din cabina II.
      În plus, pedale de semnal, zăvoare și fixători de ace, scripeți și canale.
    et: |-
      Blokk jaamakorraldaja ruumis; post I (București ots) ja post II (Pitești ja Târgoviște ots); kõigis kolmes telefon.
      Sissesõidukettad A, C, E ja väljasõidusemaforid B, D, F vastavalt București, Târgoviște ja Pitești suunal. Tõkkepuud N1, N2, N3.
      Blokist 32 traati: 12 București, 8 Târgoviște ja 12 Pitești jaoks. 3 tõkkepuutraati. 6 signaalitraati: 2 postist I, 4 postist II. Pöörmevardaid on postist I 8, postist II 11.
      Lisaks signaalipedaalid, pöörmeriivid ja -lukud, plokirattad ja kanalid.
  words:
    en: parts, components, equipment, signal letters, how many wires, which signal is for which direction, where is the block located
    ro: componente, cuprinde, literele semnalelor, câte transmisiuni, ce semnal e pentru fiecare direcție, unde se află blocul
    et: osad, koosseis, signaalide tähed, mitu traati, milline signaal on mis suunal, kus blokk asub
  reconstructed:
    en: The scan puts the second apparatus in the first cabin and misprints one number of points; both are corrected.
    ro: Scanarea pune al doilea aparat în prima cabină și greșește un număr de ac; ambele sunt corectate.
    et: Skannis on teine aparaat esimeses postis ja üks pöörmenumber vale; mõlemad on parandatud.

- id: titu:3
  related: [titu:4, cfr:A1]
  title:
    en: What the block apparatus does
    ro: La ce servește aparatul de bloc
    et: Mida blokkaparaat teeb
  text:
    en: |-
      The block sends commands and releases to the frames in cabins I and II, so that the pointsmen can receive and dispatch trains.
    ro: |-
      Blocul trimite comenzile și despiedicările la aparatele din cabinele I și II, pentru ca acarii să poată primi și expedia trenurile.
    et: |-
      Blokk saadab postide I ja II aparaatidele käske ja vabastusi, et pöörmeseadjad saaksid ronge vastu võtta ja ära saata.
  words:
    en: purpose, role
    ro: scop, rol
    et: otstarve, ülesanne

- id: titu:4
  related: [titu:5, titu:6]
  title:
    en: The block's 16 cranks
    ro: Cele 16 manivele ale blocului
    et: Bloki 16 vänta
  text:
    en: |-
      Commands and releases are given with 16 cranks in three sections: 6 for București, 4 for Târgoviște and 6 for Pitești.
    ro: |-
      Comenzile și despiedicările se dau cu 16 manivele, grupate în trei secțiuni: 6 pentru București, 4 pentru Târgoviște și 6 pentru Pitești.
    et: |-
      Käske ja vabastusi antakse 16 vändaga, mis jagunevad kolme sektsiooni: 6 București, 4 Târgoviște ja 6 Pitești jaoks.
  words:
    en: how many cranks
    ro: câte manivele, număr
    et: mitu vänta, arv

- id: titu:5
  related: [titu:4, titu:57, titu:58]
  title:
    en: 32 commands on six lines
    ro: 32 de comenzi pe șase linii
    et: 32 käsku kuuel teel
  text:
    en: |-
      The București and Pitești cranks each command lines I–VI; the Târgoviște cranks only lines III–VI. With an entry and an exit for each line, the 16 cranks give 32 commands: 12 for București, 12 for Pitești and 8 for Târgoviște.
    ro: |-
      Manivelele pentru București și cele pentru Pitești comandă liniile I–VI; cele pentru Târgoviște, doar liniile III–VI. Cu o intrare și o ieșire pe fiecare linie, cele 16 manivele dau 32 de comenzi: 12 pentru București, 12 pentru Pitești și 8 pentru Târgoviște.
    et: |-
      București ja Pitești vändad juhivad kumbki teid I–VI, Târgoviște vändad ainult teid III–VI. Igal teel on sisse- ja väljasõit, nii et 16 vänta annavad 32 käsku: 12 București, 12 Pitești ja 8 Târgoviște jaoks.
  words:
    en: how many routes in total, how many running lines
    ro: câte parcursuri în total, câte linii de circulație
    et: mitu matka kokku, mitu teed
  reconstructed:
    en: The scan counts one crank too few here.
    ro: În textul scanat apare aici o manivelă în minus.
    et: Skannitud tekstis on siin üks vänt vähem.

- id: titu:6
  related: [titu:8, titu:26, titu:27]
  title:
    en: The three positions of a block crank
    ro: Cele trei poziții ale manivelei de bloc
    et: Blokivända kolm asendit
  text:
    en: |-
      One crank gives 2 commands. Normal: no train enters or leaves. Turned left: a train enters or leaves one line. Turned right: the same for the neighbouring line.
    ro: |-
      O manivelă dă 2 comenzi. Normală: niciun tren nu intră și nu iese. La stânga: un tren intră pe o linie sau iese de pe ea. La dreapta: același lucru pentru linia vecină.
    et: |-
      Üks vänt annab 2 käsku. Põhiasend: ükski rong ei saabu ega välju. Vasakule keeratud: rong saabub ühele teele või väljub sealt. Paremale keeratud: sama naabertee kohta.
  words:
    en: one handle gives two different commands, how many positions
    ro: o singură manivelă pentru două comenzi, câte poziții
    et: üks vänt kahe käsu jaoks, mitu asendit
  reconstructed:
    en: "Which crank serves which pair of lines is inferred: entries first, the lower line to the left."
    ro: "Perechea de linii a fiecărei manivele este dedusă: întâi intrările, linia cu număr mai mic la stânga."
    et: "Iga vända teepaar on tuletatud: enne sissesõidud, väiksema numbriga tee vasakul."

- id: titu:7
  related: [titu:6, titu:8]
  title:
    en: The plates above the block cranks
    ro: Plăcile de deasupra manivelelor de bloc
    et: Sildid blokiväntade kohal
  text:
    en: |-
      A plate over each crank names its movements: from which direction onto which line, or from which line towards which direction. The plates cover lines I–VI for București and Pitești, and III–VI for Târgoviște.
    ro: |-
      O placă deasupra fiecărei manivele îi arată mișcările: din ce direcție pe ce linie sau de pe ce linie spre ce direcție. Plăcile cuprind liniile I–VI pentru București și Pitești și III–VI pentru Târgoviște.
    et: |-
      Iga vända kohal olev silt näitab, mis sõitude jaoks see on: kust poolt mis teele või mis teelt kuhu poole. București ja Pitești sildid hõlmavad teid I–VI, Târgoviște omad teid III–VI.
  words:
    en: labels, inscriptions, written
    ro: inscripții, scrie, tăblițe, etichete
    et: kirjad, kirjutatud, plaadid

- id: titu:8
  related: [titu:6, titu:48]
  title:
    en: The block's arrows and windows
    ro: Săgețile și ferestrele blocului
    et: Bloki nooled ja aknad
  text:
    en: |-
      Each of the 16 cranks has an arrow: upright when normal, leaning the way the crank is turned.
      Lines I–III also have 14 oval windows: 6 for București, 6 for Pitești, 2 for Târgoviște. An entry window is normally white and turns red on the command. An exit window is normally red and turns white.
    ro: |-
      Fiecare dintre cele 16 manivele are o săgeată: verticală în poziția normală, înclinată în partea în care este învârtită manivela.
      Liniile I–III au și 14 ferestre ovale: 6 pentru București, 6 pentru Pitești, 2 pentru Târgoviște. Fereastra de intrare este normal albă și devine roșie la comandă. Cea de ieșire este normal roșie și devine albă.
    et: |-
      Kõigil 16 vändal on nool: põhiasendis püsti, muidu kaldu sinnapoole, kuhu vänt on keeratud.
      Teedel I–III on ka 14 ovaalset akent: 6 București, 6 Pitești ja 2 Târgoviște jaoks. Sissesõiduaken on tavaliselt valge ja läheb käsu peale punaseks. Väljasõiduaken on tavaliselt punane ja läheb valgeks.
  words:
    en: indicator, colour, Titu
    ro: indicator, culoare, Titu
    et: näitaja, värv, Titu

- id: titu:9
  related: [cfr:A3, titu:11]
  title:
    en: Opposing entries onto one line are locked
    ro: Intrările opuse pe aceeași linie sunt împiedicate
    et: Vastassuunalised sissesõidud samale teele on lukus
  text:
    en: |-
      The block cranks lock one another. With an entry from București onto line III commanded, for example, the entries onto III from Pitești and Târgoviște cannot be turned. The same holds for every line.
    ro: |-
      Manivelele blocului se împiedică între ele. De exemplu, cu intrarea de la București pe linia III comandată, intrările pe III de la Pitești și Târgoviște nu se pot da. La fel este pe toate liniile.
    et: |-
      Blokivändad lukustavad üksteist. Kui näiteks on antud käsk sissesõiduks București poolt teele III, ei saa anda sissesõitu teele III Pitești ega Târgoviște poolt. Sama kehtib iga tee kohta.
  words:
    en: two trains, opposite directions, same track, head-on
    ro: două trenuri, direcții opuse
    et: kaks rongi, vastassuunast

- id: titu:10
  related: [cfr:A4, titu:68]
  title:
    en: A line stays barred until its train has left
    ro: Linia rămâne închisă până pleacă trenul
    et: Tee jääb suletuks, kuni rong on lahkunud
  text:
    en: |-
      A block crank can be put back to normal, but the entry cannot then be repeated until the exit signal for the train received has been cleared and put back to stop. So on any line, from any direction, a second train must wait until the first has left or been moved to another line.
    ro: |-
      Manivela de bloc se poate readuce în poziție normală, dar intrarea nu se mai poate repeta până când semnalul de ieșire al trenului primit nu a fost pus pe liber și apoi pe oprire. Pe orice linie și din orice direcție, al doilea tren așteaptă deci ca primul să plece sau să fie mutat pe altă linie.
    et: |-
      Blokivända saab põhiasendisse tagasi panna, kuid sissesõitu ei saa korrata enne, kui vastuvõetud rongi väljasõidusignaal on avatud ja uuesti suletud. Igal teel ja igast suunast peab teine rong seega ootama, kuni esimene on lahkunud või teisele teele viidud.
  words:
    en: occupied track, same line again, repeat the command, why is the entry locked although the route was released, track already taken
    ro: linie ocupată, aceeași linie din nou, repetarea comenzii, de ce e blocată intrarea deși am despiedicat, mai stă un tren acolo
    et: hõivatud tee, samale teele uuesti, käsu kordamine, miks on sissesõit lukus, kuigi matk on vabastatud, teel seisab juba rong

- id: titu:11
  related: [titu:12, titu:44, titu:9]
  title:
    en: "Two entries at once: București and Pitești"
    ro: "Două intrări deodată: București și Pitești"
    et: "Kaks sissesõitu korraga: București ja Pitești"
  text:
    en: |-
      A train from București and one from Pitești may be received together on any two different lines of the 6.
    ro: |-
      Un tren de la București și unul de la Pitești pot fi primite deodată pe oricare două linii diferite dintre cele 6.
    et: |-
      București ja Pitești poolt tuleva rongi võib korraga vastu võtta ükskõik millisele kahele eri teele 6 seast.
  words:
    en: parallel arrivals, both main directions, combinations allowed
    ro: sosiri paralele, combinații permise
    et: paralleelsed saabumised, lubatud kombinatsioonid

- id: titu:12
  related: [titu:13, titu:14]
  title:
    en: "Two entries at once: București and Târgoviște"
    ro: "Două intrări deodată: București și Târgoviște"
    et: "Kaks sissesõitu korraga: București ja Târgoviște"
  text:
    en: |-
      The Târgoviște train must take the higher line. With București on I or II: III–VI. On III: IV–VI. On IV: V or VI. On V: VI.
      Any other pair is received in turn: one train must be in, and its crank back at normal, before the other's command.
    ro: |-
      Trenul de la Târgoviște se primește pe linia cu număr mai mare. Cu trenul de București pe I sau II: III–VI. Pe III: IV–VI. Pe IV: V sau VI. Pe V: VI.
      Orice altă pereche se primește pe rând: un tren trebuie să fie în stație, cu manivela readusă, înaintea comenzii pentru celălalt.
    et: |-
      Târgoviște rong tuleb võtta suurema numbriga teele. Kui București rong on teel I või II: III–VI. Teel III: IV–VI. Teel IV: V või VI. Teel V: VI.
      Muud paarid võetakse vastu kordamööda: üks rong peab olema jaamas ja selle vänt põhiasendis, enne kui teisele käsk antakse.
  words:
    en: parallel arrivals, combinations allowed, compatible routes
    ro: sosiri paralele, combinații permise, parcursuri compatibile
    et: paralleelsed saabumised, lubatud kombinatsioonid

- id: titu:13
  related: [titu:12, titu:14]
  title:
    en: "Two entries at once: Pitești and Târgoviște"
    ro: "Două intrări deodată: Pitești și Târgoviște"
    et: "Kaks sissesõitu korraga: Pitești ja Târgoviște"
  text:
    en: |-
      The Târgoviște train must take the higher line. With Pitești on I or II: III–VI. On III: IV–VI. On IV: V or VI. On V: VI. Any other pair is received in turn.
    ro: |-
      Trenul de la Târgoviște se primește pe linia cu număr mai mare. Cu trenul de Pitești pe I sau II: III–VI. Pe III: IV–VI. Pe IV: V sau VI. Pe V: VI. Orice altă pereche se primește pe rând.
    et: |-
      Târgoviște rong tuleb võtta suurema numbriga teele. Kui Pitești rong on teel I või II: III–VI. Teel III: IV–VI. Teel IV: V või VI. Teel V: VI. Muud paarid võetakse vastu kordamööda.
  words:
    en: parallel arrivals, combinations allowed, compatible routes
    ro: sosiri paralele, combinații permise, parcursuri compatibile
    et: paralleelsed saabumised, lubatud kombinatsioonid

- id: titu:14
  related: [titu:45, titu:12, titu:13]
  title:
    en: Three entries at once
    ro: Trei intrări deodată
    et: Kolm sissesõitu korraga
  text:
    en: |-
      The București and Pitești trains take different lines, and the Târgoviște train a line above both. If the higher of the two is II, Târgoviște may have III–VI; if III, IV–VI; if IV, V or VI; if V, only VI. Any other three are received in turn.
    ro: |-
      Trenurile de la București și Pitești se primesc pe linii diferite, iar cel de la Târgoviște pe o linie cu număr mai mare decât amândouă. Dacă cea mai mare dintre ele este II, trenul de Târgoviște poate intra pe III–VI; dacă este III, IV–VI; dacă este IV, V sau VI; dacă este V, numai VI. Altfel trenurile se primesc pe rând.
    et: |-
      București ja Pitești rong võetakse eri teedele, Târgoviște rong mõlemast suurema numbriga teele. Kui neist kahest suurem on II, sobib Târgoviște rongile III–VI; kui III, siis IV–VI; kui IV, siis V või VI; kui V, siis ainult VI. Muul juhul võetakse rongid vastu kordamööda.
  words:
    en: parallel arrivals from all directions, combinations allowed
    ro: sosiri paralele din toate direcțiile, combinații permise
    et: paralleelsed saabumised kõigist suundadest, lubatud kombinatsioonid

- id: titu:15
  related: [titu:16, titu:11]
  title:
    en: "Two exits at once: București and Pitești"
    ro: "Două ieșiri deodată: București și Pitești"
    et: "Kaks väljasõitu korraga: București ja Pitești"
  text:
    en: |-
      A train for București and one for Pitești may leave together from any two different lines of the 6.
    ro: |-
      Un tren spre București și unul spre Pitești pot pleca deodată de pe oricare două linii diferite dintre cele 6.
    et: |-
      București ja Pitești poole võivad rongid korraga väljuda ükskõik milliselt kahelt eri teelt 6 seast.
  words:
    en: parallel departures, dispatch two trains, combinations allowed
    ro: plecări paralele, expediez două trenuri, combinații permise
    et: paralleelsed väljumised, saata kaks rongi, lubatud kombinatsioonid

- id: titu:16
  related: [titu:17, titu:18]
  title:
    en: "Two exits at once: București and Târgoviște"
    ro: "Două ieșiri deodată: București și Târgoviște"
    et: "Kaks väljasõitu korraga: București ja Târgoviște"
  text:
    en: |-
      The trains may leave together only if the Târgoviște train is on the higher line. With București from I or II: III–VI. From III: IV–VI. From IV: V or VI. From V: VI.
    ro: |-
      Trenurile pot pleca deodată numai dacă cel spre Târgoviște este pe linia cu număr mai mare. Dacă trenul de București pleacă de pe I sau II: III–VI. De pe III: IV–VI. De pe IV: V sau VI. De pe V: VI.
    et: |-
      Rongid võivad korraga väljuda ainult siis, kui Târgoviște rong on suurema numbriga teel. Kui București rong väljub teelt I või II: III–VI. Teelt III: IV–VI. Teelt IV: V või VI. Teelt V: VI.
  words:
    en: parallel departures, dispatch two trains, combinations allowed
    ro: plecări paralele, expediez două trenuri, combinații permise
    et: paralleelsed väljumised, saata kaks rongi, lubatud kombinatsioonid

- id: titu:17
  related: [titu:16, titu:18]
  title:
    en: "Two exits at once: Pitești and Târgoviște"
    ro: "Două ieșiri deodată: Pitești și Târgoviște"
    et: "Kaks väljasõitu korraga: Pitești ja Târgoviște"
  text:
    en: |-
      The trains may leave together only if the Târgoviște train is on the higher line. With Pitești from I or II: III–VI. From III: IV–VI. From IV: V or VI. From V: VI.
    ro: |-
      Trenurile pot pleca deodată numai dacă cel spre Târgoviște este pe linia cu număr mai mare. Dacă trenul de Pitești pleacă de pe I sau II: III–VI. De pe III: IV–VI. De pe IV: V sau VI. De pe V: VI.
    et: |-
      Rongid võivad korraga väljuda ainult siis, kui Târgoviște rong on suurema numbriga teel. Kui Pitești rong väljub teelt I või II: III–VI. Teelt III: IV–VI. Teelt IV: V või VI. Teelt V: VI.
  words:
    en: parallel departures, dispatch two trains, combinations allowed
    ro: plecări paralele, expediez două trenuri, combinații permise
    et: paralleelsed väljumised, saata kaks rongi, lubatud kombinatsioonid

- id: titu:18
  related: [titu:16, titu:17, titu:14]
  title:
    en: Three exits at once
    ro: Trei ieșiri deodată
    et: Kolm väljasõitu korraga
  text:
    en: |-
      The București and Pitești trains leave from different lines, and the Târgoviște train from a line above both. If the higher of the two is II, Târgoviște may leave from III–VI; if III, IV–VI; if IV, V or VI; if V, only VI. Nothing else is allowed.
    ro: |-
      Trenurile spre București și Pitești pleacă de pe linii diferite, iar cel spre Târgoviște de pe o linie cu număr mai mare decât amândouă. Dacă cea mai mare dintre ele este II, trenul de Târgoviște poate pleca de pe III–VI; dacă este III, IV–VI; dacă este IV, V sau VI; dacă este V, numai VI. Altă combinație nu este permisă.
    et: |-
      București ja Pitești rong väljuvad eri teedelt, Târgoviște rong mõlemast suurema numbriga teelt. Kui neist kahest suurem on II, sobib Târgoviște rongile III–VI; kui III, siis IV–VI; kui IV, siis V või VI; kui V, siis ainult VI. Muu pole lubatud.
  words:
    en: parallel departures in all directions, dispatch three trains
    ro: plecări paralele în toate direcțiile, expediez trei trenuri
    et: paralleelsed väljumised kõigis suundades, saata kolm rongi

- id: titu:19
  related: [titu:table, titu:47]
  title:
    en: Entries and exits at once
    ro: Intrări și ieșiri deodată
    et: Sisse- ja väljasõidud korraga
  text:
    en: |-
      With 2 or 3 cranks, each of a different direction, the block can combine an entry with one exit, an entry with two exits, or two entries with an exit. The locking table says on which lines.
    ro: |-
      Cu 2 sau 3 manivele, fiecare din altă direcție, blocul poate îmbina o intrare cu o ieșire, o intrare cu două ieșiri sau două intrări cu o ieșire. Liniile permise sunt date de tabloul de împiedicări.
    et: |-
      2 või 3 eri suuna vändaga saab blokk ühendada sissesõidu ühe väljasõiduga, sissesõidu kahe väljasõiduga või kaks sissesõitu väljasõiduga. Lubatud teed määrab sõltuvustabel.
  words:
    en: one arrives while another leaves, mixed, through run, receive one train and dispatch another
    ro: unul sosește în timp ce altul pleacă, mixte, primesc un tren și expediez altul
    et: üks saabub samal ajal kui teine väljub, võtta üks rong vastu ja saata teine ära
  reconstructed:
    en: The table's cells are lost. Drills ask for different lines, with Târgoviște above the rest, and allow a through run on one line.
    ro: Căsuțele tabloului s-au pierdut. Exercițiile cer linii diferite, cu Târgoviște pe linia cea mai mare, și permit trecerea directă pe o singură linie.
    et: Tabeli lahtrid on kadunud. Harjutustes peavad teed erinema ja Târgoviște tee olema suurim; läbisõit ühel teel on lubatud.

- id: titu:20
  related: [titu:9, titu:table]
  title:
    en: The mechanism inside the block
    ro: Mecanismul din interiorul blocului
    et: Mehhanism bloki sees
  text:
    en: |-
      The parts that enforce the combinations of articles 9–18 are shut inside the block's case, and the instruction does not describe them.
    ro: |-
      Piesele care impun combinațiile din articolele 9–18 sunt închise în cutia blocului, iar instrucțiunea nu le descrie.
    et: |-
      Osad, mis tagavad artiklite 9–18 kombinatsioonid, on suletud bloki korpusesse ja juhend neid ei kirjelda.
  words:
    en: internal, box, hidden
    ro: intern, ascuns
    et: sisemine, kast, peidus

- id: titu:table
  related: [titu:19, cfr:A5, titu:39]
  title:
    en: Titu's locking table
    ro: Tabloul de împiedicări din Titu
    et: Titu sõltuvustabel
  text:
    en: |-
      The table has a row for each of the 32 routes: București (signals A, B) and Pitești (E, F) on lines I–VI, Târgoviște (C, D) on III–VI. Its signs show the positions of points, cranks and signal levers, and which other routes are locked; + means points locked normal.
      Two locks have no sign: an exit needs its entry first, and an entry cannot be repeated before its exit.
    ro: |-
      Tabloul are câte un rând pentru fiecare dintre cele 32 de parcursuri: București (semnalele A, B) și Pitești (E, F) pe liniile I–VI, Târgoviște (C, D) pe III–VI. Semnele lui arată pozițiile acelor, manivelelor și pârghiilor de semnal și ce alte parcursuri sunt împiedicate; + înseamnă ac încuiat în poziție normală.
      Două împiedicări nu au semn: ieșirea cere întâi intrarea, iar intrarea nu se repetă înaintea ieșirii.
    et: |-
      Tabelis on rida igale 32 matkast: București (signaalid A, B) ja Pitești (E, F) teedel I–VI, Târgoviște (C, D) teedel III–VI. Märgid näitavad pöörmete, väntade ja signaalihoobade asendeid ning seda, millised teised matkad on lukus; + tähendab põhiasendis lukustatud pööret.
      Kahel lukustusel märki pole: väljasõit eeldab sissesõitu ja sissesõitu ei saa korrata enne väljasõitu.
  words:
    en: legend, symbol, plus, interlocking chart
    ro: legendă, simbol, plus, tabel de înzăvorâre
    et: legend, tingmärk, pluss, lukustustabel
  reconstructed:
    en: Only the legend and the row heads survive. The levers of the routes that the text does not spell out come from a reconstructed track layout.
    ro: S-au păstrat doar legenda și capetele de rând. Pârghiile parcursurilor nedescrise în text provin dintr-un plan de linii reconstituit.
    et: Säilinud on vaid legend ja ridade pealkirjad. Tekstis kirjeldamata matkade hoovad on tuletatud rekonstrueeritud teeskeemist.
