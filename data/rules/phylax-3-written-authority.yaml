- id: phylax:5
  related: [phylax:6, phylax:5.1, phylax:5.6, phylax:5.7]
  title:
    en: When the token boxes are not used
    ro: Când nu se folosesc aparatele cu jetoane
    et: Millal plaatsauaparaate ei kasutata
  text:
    en: |-
      Trains run on written authorities when: 1, a token is lost or damaged; 2, a work train returns after crossing at a halt; 3, a train crosses several at a halt; 4, a train must pass one working at a halt; 5, a work train is on a branch while others run; 6, a relief train is sent; 7, a box is empty.
    ro: |-
      Se circulă cu cale liberă scrisă când: 1, un jeton este pierdut sau stricat; 2, un tren de lucru revine după o încrucișare în haltă; 3, un tren se încrucișează în haltă cu mai multe; 4, un tren trebuie să depășească unul care lucrează în haltă; 5, un tren de lucru este pe ramificație în timp ce trec altele; 6, se trimite un tren de ajutor; 7, aparatul este gol.
    et: |-
      Kirjalike teelubadega sõidetakse, kui: 1, sau on kadunud või vigastatud; 2, töörong tuleb pärast vahetust peatuskohal tagasi; 3, rong vahetub peatuskohal mitmega; 4, rong peab mööduma peatuskohal töötavast rongist; 5, töörong on haruteel ja teised sõidavad läbi; 6, saadetakse abirong; 7, aparaat on tühi.
  words:
    en: in which cases suspended, list, situations in which we stop using tokens, when is paper needed
    ro: în ce cazuri se suspendă, situații în care nu se mai folosesc jetoanele
    et: mis juhtudel katkestatakse tegevus, olukorrad, kus sauasid ei kasutata, millal on vaja kirjalikku luba

- id: phylax:5.1
  related: [phylax:8, phylax:6]
  title:
    en: A lost or damaged token
    ro: Jeton pierdut sau stricat
    et: Kadunud või vigastatud sau
  text:
    en: |-
      If a token is lost or damaged, the boxes go out of use and trains run on written authorities.
    ro: |-
      Dacă un jeton s-a pierdut sau s-a stricat, aparatele se scot din uz și trenurile circulă cu cale liberă scrisă.
    et: |-
      Kui plaatsau on kadunud või vigastatud, aparaate ei kasutata ja rongid sõidavad kirjalike teelubadega.
  words:
    en: cannot find it, bent, cracked
    ro: nu îl găsesc, îndoit, spart
    et: ei leia, kõver, purunenud

- id: phylax:5.2
  related: [phylax:4.4, phylax:4.6, phylax:6]
  title:
    en: A work train returns after crossing at a halt
    ro: Trenul de lucru revine după încrucișarea din haltă
    et: Töörong tuleb pärast vahetust peatuskohal tagasi
  text:
    en: |-
      If a work train is to cross another train at a halt and then return to the station that sent it, the boxes are not used: trains run on written authorities.
    ro: |-
      Dacă un tren de lucru se încrucișează cu alt tren în haltă și apoi se întoarce în stația de plecare, aparatele nu se folosesc: se circulă cu cale liberă scrisă.
    et: |-
      Kui töörong vahetub peatuskohal teise rongiga ja naaseb seejärel saatejaama, aparaate ei kasutata: sõidetakse kirjalike teelubadega.

- id: phylax:5.3
  related: [phylax:4.6, phylax:6]
  title:
    en: Crossing more than one train at a halt
    ro: Încrucișare în haltă cu mai multe trenuri
    et: Vahetus peatuskohal mitme rongiga
  text:
    en: |-
      If a train is to cross more than one opposing train at a halt, the boxes are not used: trains run on written authorities.
    ro: |-
      Dacă un tren se încrucișează în haltă cu mai mult de un tren de sens opus, aparatele nu se folosesc: se circulă cu cale liberă scrisă.
    et: |-
      Kui rong vahetub peatuskohal rohkem kui ühe vastassuuna rongiga, aparaate ei kasutata: sõidetakse kirjalike teelubadega.
  words:
    en: two, several, one train meets two others at Männiku
    ro: două, un tren întâlnește două la Männiku
    et: kahe, üks rong kohtub kahega Männikul

- id: phylax:5.4
  related: [phylax:4.4, phylax:6]
  title:
    en: Overtaking a train working at a halt
    ro: Depășirea unui tren care lucrează în haltă
    et: Möödumine peatuskohal töötavast rongist
  text:
    en: |-
      If a train must pass, in the same direction, a train that is working at a halt, the boxes are not used: trains run on written authorities.
    ro: |-
      Dacă un tren trebuie să treacă, în același sens, înaintea unui tren care lucrează în haltă, aparatele nu se folosesc: se circulă cu cale liberă scrisă.
    et: |-
      Kui rong peab samas suunas mööduma peatuskohal töötavast rongist, aparaate ei kasutata: sõidetakse kirjalike teelubadega.

- id: phylax:5.5
  related: [phylax:4.4, phylax:6]
  title:
    en: A work train on a branch in the section
    ro: Tren de lucru pe o ramificație din interval
    et: Töörong jaamadevahe haruteel
  text:
    en: |-
      If a work train is working on a branch in the section while other trains must run through, the boxes are not used and written authorities are, as §4 point 4 sets out.
    ro: |-
      Dacă un tren de lucru lucrează pe o ramificație din interval în timp ce alte trenuri trebuie să treacă, în locul aparatelor se folosește calea liberă scrisă, cum arată §4 punctul 4.
    et: |-
      Kui töörong töötab jaamadevahe haruteel ja teised rongid peavad samal ajal läbi sõitma, kasutatakse aparaatide asemel kirjalikke teelube, nagu kirjeldab §4 punkt 4.
  reconstructed:
    en: The original refers to point 3, evidently by mistake.
    ro: Originalul trimite la punctul 3, vădit din greșeală.
    et: Originaal viitab ilmselt ekslikult punktile 3.

- id: phylax:5.6
  related: [phylax:7, phylax:6]
  title:
    en: A relief train for a stalled one
    ro: Tren de ajutor pentru un tren rămas în linie
    et: Abirong teele jäänud rongile
  text:
    en: |-
      If a train that carries a token has stopped in the section and a relief train is sent to it, the boxes are not used: the relief runs on a written authority.
    ro: |-
      Dacă un tren cu jeton a rămas oprit în interval și i se trimite un tren de ajutor, aparatele nu se folosesc: ajutorul circulă cu cale liberă scrisă.
    et: |-
      Kui sauaga saadetud rong on jaamadevahel seisma jäänud ja sellele saadetakse abirong, aparaate ei kasutata: abirong sõidab kirjaliku teeloaga.
  words:
    en: broken down, stuck between stations, rescue, assistance, engine failed on the way, send help, stranded
    ro: defect între stații, în pană, locomotivă de ajutor, locomotiva s-a stricat pe drum, trimit ajutor
    et: läks katki jaamade vahel, abivedur, vedur läks teel rikki, saata abi

- id: phylax:5.7
  related: [phylax:4.1, phylax:6]
  title:
    en: No tokens left in the box
    ro: Nu mai sunt jetoane în aparat
    et: Aparaadis pole enam sauasid
  text:
    en: |-
      If one-way traffic has used up all the tokens in a box, and none could be brought from the other station, trains run on written authorities.
    ro: |-
      Dacă, din cauza circulației într-un singur sens, s-au terminat jetoanele dintr-un aparat și nu s-au putut aduce altele din stația vecină, se circulă cu cale liberă scrisă.
    et: |-
      Kui ühesuunalise liikluse tõttu on sauad aparaadist otsa saanud ja naaberjaamast pole saanud neid tagasi tuua, sõidetakse kirjalike teelubadega.
  words:
    en: empty, run out
    ro: gol, s-au terminat, epuizat
    et: tühi, otsas, otsa saanud

- id: phylax:6
  related: [phylax:5, phylax:7, phylax:8]
  title:
    en: Changing to written authorities, and back
    ro: Trecerea la cale liberă scrisă și înapoi
    et: Üleminek kirjalikele teelubadele ja tagasi
  text:
    en: |-
      Either change needs both stations' agreement and a note in column 7.
      To suspend, telegraph “Sulen … plaatsauaparaatide tegevuse”, with the last trains out and in, their tokens and your control number. The neighbour compares his register, makes sure that the section is free (the numbers agree) and answers with his own. Trains then run under TEM §§ 40, 59 and 76, each authority marked “Plaatsauaparaadi tegevus katkestatud”. Only times and train numbers are entered; columns 4, 6, 8 and 10 stay empty.
      Resume only with the section free, after the last train with an authority has arrived: telegraph the last trains in and out and “Alustada rongide saatmist plaatsauadega”; the neighbour checks and confirms.
      These telegrams are written right across the page of the register (series 577).
    ro: |-
      Ambele treceri cer acordul celor două stații și o mențiune în coloana 7.
      Pentru suspendare se telegrafiază „Sulen … plaatsauaparaatide tegevuse”, cu ultimul tren plecat și ultimul sosit, jetoanele lor și numărul tău de control. Vecinul compară cu registrul său, se asigură că intervalul este liber (numerele se potrivesc) și răspunde cu datele lui. Se circulă apoi după TEM §§ 40, 59 și 76, pe fiecare cale liberă scriindu-se „Plaatsauaparaadi tegevus katkestatud”. Se trec doar orele și numerele trenurilor; coloanele 4, 6, 8 și 10 rămân goale.
      La jetoane se revine numai cu intervalul liber, după sosirea ultimului tren cu cale liberă scrisă: se telegrafiază ultimul tren sosit, ultimul plecat și „Alustada rongide saatmist plaatsauadega”; vecinul verifică și confirmă.
      Aceste telegrame se scriu pe toată lățimea paginii din registru (seria 577).
    et: |-
      Kumbki üleminek nõuab mõlema jaama kokkulepet ja märkust lahtris 7.
      Katkestamiseks telegrafeeri „Sulen … plaatsauaparaatide tegevuse” koos viimase väljunud ja saabunud rongi, nende sauade ja oma kontrollarvuga. Naaber võrdleb oma raamatuga, veendub, et jaamadevahe on vaba (arvud on võrdsed), ja vastab oma andmetega. Edasi sõidetakse TEM §§ 40, 59 ja 76 järgi ning igale teeloale märgitakse „Plaatsauaparaadi tegevus katkestatud”. Kirja pannakse vaid kellaajad ja rongi number; lahtrid 4, 6, 8 ja 10 jäävad tühjaks.
      Sauadele tohib naasta ainult vaba jaamadevahe korral, kui viimane kirjaliku loaga rong on kohal: telegrafeeri viimane saabunud ja väljunud rong ning „Alustada rongide saatmist plaatsauadega”; naaber kontrollib ja kinnitab.
      Need telegrammid kirjutatakse raamatusse (seeria 577) üle terve lehekülje.
  words:
    en: how to suspend token working, resume, return to tokens, switch over, telegram that closes the instruments, what is written on the authority, procedure
    ro: cum se suspendă aparatele, reluarea circulației cu jetoane, revenire, telegrama de închidere a aparatelor, ce se scrie pe permis, procedură
    et: kuidas aparaatide tegevust katkestada, taastada, jätkata, sulgeda, aparaatide sulgemise telegramm, mida teeloale märgitakse, kord
  reconstructed:
    en: With a token lost the numbers never agree, so drills accept the suspension once both registers show the last train in and the loss explains the difference.
    ro: Cu un jeton pierdut numerele nu se potrivesc, așa că exercițiile acceptă suspendarea când ambele registre arată ultimul tren sosit și pierderea explică diferența.
    et: Kui sau on kadunud, ei ole arvud võrdsed, seepärast kinnitatakse harjutustes katkestamine, kui mõlemas raamatus on viimane rong saabunud ja kadu seletab erinevuse.

- id: phylax:7
  related: [phylax:6, phylax:5.6]
  title:
    en: A train divided in the section
    ro: Tren fracționat în interval
    et: Rongi osadeks jaotamine jaamadevahel
  text:
    en: |-
      If part of a train is left on the line, the driver of the first part keeps the token until he gets a copy of the telegram suspending the boxes. The receiving impiegat telegraphs the sender, with copies to E and Ej: the train, the kilometre, the first part's arrival time, and that an engine will fetch the rest on a written authority.
      He keeps the token locked away, and puts it in the box only when the rest is in and the section is free. Then he sends: “Nr. … kell … plaatsau aparaati lastud, rongide liikumine teostub plaatsauadega”, signed.
      The same is done for a relief train.
    ro: |-
      Dacă o parte din tren rămâne pe linie, mecanicul primei părți păstrează jetonul până primește copia telegramei de suspendare a aparatelor. Impiegatul stației de sosire telegrafiază stației de plecare, cu copii la E și Ej: trenul, kilometrul, ora sosirii primei părți și că o locomotivă va aduce restul cu cale liberă scrisă.
      El ține jetonul sub cheie și îl pune în aparat abia când restul a sosit și intervalul este liber. Apoi trimite, semnat: „Nr. … kell … plaatsau aparaati lastud, rongide liikumine teostub plaatsauadega”.
      La fel se face pentru un tren de ajutor.
    et: |-
      Kui osa rongist jääb teele, hoiab esimese osa vedurijuht saua enda käes, kuni saab ärakirja aparaatide tegevuse katkestamise telegrammist. Saabumisjaama korraldaja telegrafeerib saatejaama, ärakirjadega E-le ja Ej-le: rong, kilomeeter, esimese osa saabumisaeg ja et vedur toob ülejäänu ära kirjaliku teeloaga.
      Ta hoiab saua luku taga ja paneb selle aparaati alles siis, kui teine osa on kohal ja jaamadevahe vaba. Siis teatab ta allkirjaga: „Nr. … kell … plaatsau aparaati lastud, rongide liikumine teostub plaatsauadega”.
      Samuti toimitakse abirongi puhul.
  words:
    en: split, parted, wagons left behind between stations, coupling broke, only half arrived, incomplete, rear portion
    ro: rupt, despărțit, vagoane lăsate între stații, s-a rupt cupla, a sosit doar jumătate, incomplet
    et: katkeb, poolitatakse, vagunid jäid maha, sidur purunes, saabus ainult pool, tagumine osa

- id: phylax:8
  related: [phylax:5.1, phylax:6]
  title:
    en: Care of the boxes and tokens
    ro: Îngrijirea aparatelor și a jetoanelor
    et: Aparaatide ja sauade eest hoolitsemine
  text:
    en: |-
      The impiegat answers for handling the boxes properly and for keeping them and the tokens clean. A token that the driver has dropped is wiped before it goes in.
      If a box fails or a token is lost, he tells E at once and, by agreement with the neighbour, works trains on written authorities until the box is mended or the token found.
    ro: |-
      Impiegatul răspunde de mânuirea corectă a aparatelor și de curățenia lor și a jetoanelor. Jetonul pe care mecanicul l-a lăsat să cadă se șterge înainte de a fi pus în aparat.
      Dacă un aparat se strică sau un jeton se pierde, el îl anunță imediat pe E și, în înțelegere cu vecinul, expediază trenurile cu cale liberă scrisă până la repararea aparatului sau găsirea jetonului.
    et: |-
      Jaamakorraldaja vastutab aparaatide õige käsitsemise ning nende ja sauade puhtuse eest. Vedurijuhi käest maha kukkunud sau pühitakse enne aparaati panemist puhtaks.
      Aparaadi rikke või saua kadumise korral teatab ta kohe E-le ja saadab naabriga kokkuleppel ronge kirjalike teelubadega, kuni aparaat on korras või sau leitud.
  words:
    en: dirty, fell on the ground, responsible, whom to report, machine jammed, out of order, mud, looking after
    ro: murdar, căzut, cui raportez, aparat înțepenit, defect, noroi
    et: must, määrdunud, kukkus, kellele, aparaat kiilus kinni, rikkis, pori

- id: phylax:9
  related: [phylax:4.2, phylax:4.4, phylax:4.7]
  title:
    en: Written warnings
    ro: Avertismentele scrise
    et: Kirjalikud hoiatused
  text:
    en: |-
      A written warning goes to the guard, who signs its counterfoil. The guard passes the warning to the driver, who signs on the guard's own warning.
    ro: |-
      Avertismentul scris se dă șefului de tren, care semnează pe cotor. Șeful de tren îl dă mecanicului, care semnează pe avertismentul primit de șeful de tren.
    et: |-
      Kirjalik hoiatus antakse rongijuhile, kes kirjutab alla selle kontsule. Rongijuht annab hoiatuse vedurijuhile, kes kirjutab alla rongijuhi hoiatusele.
  words:
    en: signature, who receives, stub, how does the driver get a caution notice
    ro: semnătură, cine primește, cum ajunge avertismentul la mecanic
    et: allkiri, kellele antakse, kuidas hoiatus vedurijuhini jõuab
