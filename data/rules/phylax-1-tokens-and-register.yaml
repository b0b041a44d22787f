- id: phylax:1
  related: [phylax:3, phylax:2.4, phylax:4.6]
  title:
    en: Tokens, boxes and control numbers
    ro: Jetoane, aparate și numere de control
    et: Plaatsauad, aparaadid ja kontrollarvud
  text:
    en: |-
      On a single line the token is the train's authority, valid only between the stations marked on it. A section has a box at each end and 15 tokens, unlike its neighbours' in size, colour and numbers.
      The impiegat draws one only after getting line clear. The section is closed from its handing over until it is in the far box. Guard and driver both check it; a non-stop train's driver takes it on a hoop and gives up the old one.
      A box shows 16 numbers; the lowest one left uncovered is the control number. Equal at both ends: all tokens are home and the section is free. Different: it is closed. Tokens are stacked in order; token and control numbers rise by one for each odd train and fall for each even one.
      Type A has the numbers on its wall. Type B, for a section with a halt, has them on an exchange plate: with the plate out no number shows, and neither box may give a token.
      The impiegat keeps the lid's key and the stationmaster a spare. If a key is lost he hands over the spare and tells the head of Operations, who has the lock replaced.
    ro: |-
      Pe linie simplă, jetonul este autorizația trenului, valabilă doar între stațiile înscrise pe el. Un interval are câte un aparat la fiecare capăt și 15 jetoane, deosebite de ale vecinilor prin mărime, culoare și numere.
      Impiegatul scoate un jeton numai după ce a primit cale liberă. Intervalul este închis de la înmânare până când jetonul intră în aparatul celălalt. Șeful de tren și mecanicul îl verifică amândoi; la trenul fără oprire, mecanicul îl ia cu un inel și îl predă pe cel vechi.
      Aparatul are 16 numere; cel mai de jos rămas descoperit este numărul de control. Egale la ambele capete: toate jetoanele sunt în aparate și intervalul este liber. Diferite: este închis. Jetoanele stau în ordine; numărul jetonului și cel de control cresc cu unu la fiecare tren impar și scad la fiecare tren par.
      Tipul A are numerele pe perete. Tipul B, pentru intervale cu haltă, le are pe placa de încrucișare: fără placă nu se vede niciun număr și niciun aparat nu poate da jeton.
      Cheia capacului stă la impiegat, iar rezerva la șeful stației. Dacă o cheie se pierde, el dă rezerva și îl anunță pe șeful Exploatării, care dispune schimbarea încuietorii.
    et: |-
      Üksikteel on plaatsau rongi teeluba, mis kehtib ainult sellele märgitud jaamade vahel. Jaamadevahe kummaski otsas on aparaat ja neis kokku 15 saua, mis erinevad naabervahede omadest mõõtude, värvi ja numbrite poolest.
      Jaamakorraldaja võtab saua alles pärast teeloa saamist. Jaamadevahe on suletud saua üleandmisest kuni selle panemiseni teise aparaati. Saua kontrollivad nii rongi- kui ka vedurijuht; peatuseta läbisõidul saab vedurijuht selle rõngaga ja annab eelmise ära.
      Aparaadis on 16 arvu; alumine katmata arv on kontrollarv. Mõlemas otsas sama: kõik sauad on aparaatides ja jaamadevahe vaba. Erinev: see on suletud. Sauad laotakse järjekorras; saua number ja kontrollarv kasvavad iga paaritu rongiga ühe võrra ning kahanevad iga paarisrongiga.
      A-tüübil on arvud seinal. B-tüübil, mida kasutatakse peatuskohaga jaamadevahel, on need vahetusplaadil: plaadita arvu ei näe ja kummastki aparaadist ei tohi saua anda.
      Kaane võti on jaamakorraldaja, tagavaravõti jaamaülema käes. Võtme kadumisel annab ülem tagavaravõtme ja teatab ekspluatatsiooniameti juhatajale, kes laseb luku vahetada.
  words:
    en: what is a token, what is the control number, how many tokens, numbers differ, do not match, how do I know the section is free, difference between type A and type B, lost key, who checks the token, passing train ring, purpose, be sure that no train is between the stations, nothing on the single line, numbers go up or down, token for another section, what is the exchange plate, type B machine, when is the section occupied or blocked
    ro: ce este jetonul, ce este numărul de control, câte jetoane, numerele nu coincid, cum știu că intervalul e liber, diferența dintre tipul A și tipul B, cheie pierdută, cine verifică jetonul, cerc, scop, când e intervalul ocupat, cum îmi dau seama că nu e niciun tren între stații, jeton pentru alt interval, ce este placa de încrucișare
    et: mis on plaatsau, mis on kontrollarv, mitu saua, arvud ei klapi, erinevad, kuidas tean, et jaamadevahe on vaba, A-tüübi ja B-tüübi erinevus, võti kadunud, kes kontrollib saua, rõngas, otstarve, kuidas aru saada, et jaamade vahel pole rongi, arv suureneb või väheneb, teise jaamadevahe sau, mis on vahetusplaat

- id: phylax:2
  related: [phylax:2.1, phylax:2.2, phylax:2.3, phylax:2.4]
  title:
    en: Keeping the register, and handing over the shift
    ro: Ținerea registrului și predarea serviciului
    et: Rongitelegrammide raamatu pidamine ja korra üleandmine
  text:
    en: |-
      The register of train telegrams follows the form in annex 2. The impiegat writes it himself, straight after each exchange by telegraph or telephone; writing it up later is a serious offence.
      Both impiegats sign in it for the handing over and taking over of duty.
      Agreeing control numbers are the chief proof of a free section, and must be checked before any token is drawn.
    ro: |-
      Registrul de telegrame de circulație se ține după modelul din anexa 2. Impiegatul îl scrie personal, imediat după fiecare convorbire prin telegraf sau telefon; completarea mai târziu este o abatere gravă.
      Ambii impiegați semnează în el predarea și preluarea serviciului.
      Potrivirea numerelor de control este principala dovadă că intervalul este liber și se verifică obligatoriu înainte de scoaterea oricărui jeton.
    et: |-
      Rongitelegrammide raamatut peetakse lisa 2 vormi järgi. Jaamakorraldaja kirjutab sinna ise, kohe pärast iga telegraafi- või telefonikõnelust; hiljem kirjutamine on raske rikkumine.
      Korra üleandmise ja vastuvõtmise kinnitavad mõlemad korraldajad raamatus allkirjaga.
      Võrdsed kontrollarvud on peamine märk, et jaamadevahe on vaba, ja neid tuleb võrrelda iga kord enne saua võtmist.
  words:
    en: handover signature, fill in afterwards, who writes, end of my shift, relieved by a colleague, may somebody else make the entries
    ro: schimb de tură, semnătură, cine completează, ulterior, la sfârșitul turei, predau colegului, poate scrie altcineva
    et: vahetuse üleandmine, tagantjärele, kes täidab, korra lõpus, annan kolleegile üle, kas keegi teine võib kirjutada

- id: phylax:2.1
  related: [phylax:2, phylax:2.2]
  title:
    en: How many registers a station keeps
    ro: Câte registre ține o stație
    et: Mitu raamatut jaamas peetakse
  text:
    en: |-
      Starting, terminal and junction stations keep one register for each section. An intermediate station keeps a single one: the left-hand pages for one section, the right-hand pages for the other.
    ro: |-
      Stațiile de început, de capăt și de ramificație țin câte un registru pentru fiecare interval. O stație intermediară ține unul singur: paginile din stânga pentru un interval, cele din dreapta pentru celălalt.
    et: |-
      Alg-, lõpp- ja sõlmjaamas on iga jaamadevahe jaoks oma raamat. Vahejaamas on üksainus: vasakud leheküljed ühe, paremad teise jaamadevahe jaoks.
  words:
    en: separate book for each side
    ro: registru separat pentru fiecare parte
    et: eraldi raamat kummagi poole jaoks

- id: phylax:2.2
  related: [phylax:2.3, phylax:2]
  title:
    en: One row a train, and trains over midnight
    ro: Un rând pentru fiecare tren; trenurile de la miezul nopții
    et: Igale rongile üks rida; üle kesköö sõitvad rongid
  text:
    en: |-
      Each train has one row. A day's page begins with the first train to leave either station after 00:00. A train that left before 24:00 and arrives after midnight is written wholly on the page of the day it left.
    ro: |-
      Fiecare tren are un rând. Pagina zilei începe cu primul tren plecat din oricare stație după ora 00:00. Trenul plecat înainte de 24:00 și sosit după miezul nopții se scrie în întregime pe pagina zilei de plecare.
    et: |-
      Igal rongil on üks rida. Päeva lehekülg algab esimese rongiga, mis väljub oma või naaberjaamast pärast kella 00:00. Enne kella 24:00 väljunud ja pärast keskööd saabunud rong kirjutatakse tervenisti väljumispäeva leheküljele.
  words:
    en: register, which date, new day
    ro: registru, ce dată, zi nouă
    et: raamat, mis kuupäev, uus päev, südaöö

- id: phylax:2.3
  related: [phylax:2.4, phylax:2, phylax:annex]
  title:
    en: The register's 12 columns
    ro: Cele 12 coloane ale registrului
    et: Raamatu 12 lahtrit
  text:
    en: |-
      1: odd train's number. 2: even train's number.
      3: time line clear was asked. 4: the asker's control number.
      5: time it was given. 6: the giver's control number.
      7: remarks and telegrams.
      8: number of the token issued. 9: departure time.
      10: number of the token received. 11: arrival time.
      12: name of the neighbouring impiegat.
    ro: |-
      1: numărul trenului impar. 2: numărul trenului par.
      3: ora cererii de cale liberă. 4: numărul de control al celui care cere.
      5: ora acordării. 6: numărul de control al celui care acordă.
      7: observații și telegrame.
      8: numărul jetonului dat. 9: ora plecării.
      10: numărul jetonului primit. 11: ora sosirii.
      12: numele impiegatului vecin.
    et: |-
      1: paaritu rongi number. 2: paarisrongi number.
      3: teeloa küsimise aeg. 4: küsija kontrollarv.
      5: teeloa andmise aeg. 6: andja kontrollarv.
      7: märkused ja telegrammid.
      8: välja antud saua number. 9: väljumise aeg.
      10: saadud saua number. 11: saabumise aeg.
      12: naaberjaama korraldaja nimi.
  words:
    en: what goes in which column, where do I write, name of the colleague at the neighbouring station
    ro: ce se scrie în coloana, unde trec, numele colegului din stația vecină
    et: mida kirjutatakse lahtrisse, kuhu märkida, naaberjaama kolleegi nimi

- id: phylax:2.4
  related: [phylax:2.3, phylax:1, phylax:annex]
  title:
    en: Signs of a correct register
    ro: Cum se recunoaște un registru ținut corect
    et: Õigesti peetud raamatu tunnused
  text:
    en: |-
      For trains in one direction, control and token numbers rise or fall by 1 from row to row; a train the other way repeats the token number.
      Each train takes just one row.
      Column 4 equals 6, and 8 equals 10.
      Columns 1–6 and 8–11 are the same in both stations' registers.
    ro: |-
      La trenurile de același sens, numărul de control și cel al jetonului cresc sau scad cu 1 de la un rând la altul; trenul de sens opus repetă numărul jetonului.
      Fiecare tren ocupă un singur rând.
      Coloana 4 este egală cu 6, iar 8 cu 10.
      Coloanele 1–6 și 8–11 sunt la fel în registrele ambelor stații.
    et: |-
      Sama suuna rongidel kasvavad või kahanevad kontrollarv ja saua number igal real 1 võrra; vastassuuna rongil saua number kordub.
      Iga rongi kohta on ainult üks rida.
      Lahtrites 4 ja 6 on sama arv, samuti lahtrites 8 ja 10.
      Lahtrid 1–6 ja 8–11 on mõlema jaama raamatus samad.
  words:
    en: check, audit, must match, errors, tell that the log was kept properly, filled in right, consistency
    ro: verificare, trebuie să coincidă, greșeli, completat bine, ținut corect, concordanță
    et: kontrollida, peavad võrduma, vead, õigesti täidetud, korrektne, kooskõla

- id: phylax:3
  related: [phylax:1, phylax:2.3, phylax:2]
  title:
    en: Asking for and giving line clear
    ro: Cererea și acordarea căii libere
    et: Teeloa küsimine ja andmine
  text:
    en: |-
      The impiegat on duty does the talking and handles the tokens himself. Before leaving the office he locks the boxes and keeps the keys; at a change of shift they pass against a signature.
      Sender: with the last row complete and no restriction in column 7, ask, saying your control number. Once granted, draw the top token, write it in column 8 and give it to the guard or driver. Straight after departure send: “Rong nr. … läks … jaama plaatsauaga nr. … kell …”.
      Receiver: grant after the same checks, and only if your control number matches. When the train is in complete and its token is the one issued, send: “Rong nr. … siin plaatsauaga nr. … kell …”.
      To refuse, give the reason; both write it across columns 5–11. Column 12 takes the neighbour's name, or both names if the shift changed. Telegrams follow TEM §§ 40, 59 and 76.
    ro: |-
      Impiegatul de serviciu poartă personal convorbirile și mânuiește jetoanele. Înainte să iasă din birou încuie aparatele și ține cheile; la schimbul de tură le predă sub semnătură.
      Expeditorul: cu ultimul rând complet și fără restricții în coloana 7, cere spunând numărul tău de control. După acordare, scoate jetonul de sus, trece-l în coloana 8 și dă-l șefului de tren sau mecanicului. Imediat după plecare trimite: „Rong nr. … läks … jaama plaatsauaga nr. … kell …”.
      Primitorul: acordă după aceleași verificări și numai dacă numărul tău de control se potrivește. Când trenul a sosit complet, cu jetonul care i-a fost dat, trimite: „Rong nr. … siin plaatsauaga nr. … kell …”.
      La refuz spui motivul; amândoi îl scriu peste coloanele 5–11. În coloana 12 se trece numele vecinului sau ambele nume, dacă s-a schimbat tura. Telegramele urmează TEM §§ 40, 59 și 76.
    et: |-
      Valves olev jaamakorraldaja peab läbirääkimisi ja käsitseb sauasid ise. Enne ruumist lahkumist lukustab ta aparaadid ja võtab võtmed kaasa; korra vahetusel antakse need üle allkirja vastu.
      Saatja: kui eelmine rida on täis ja lahtris 7 pole piirangut, küsi teeluba, öeldes oma kontrollarvu. Kui luba on käes, võta ülemine sau, kirjuta see lahtrisse 8 ja anna rongi- või vedurijuhile. Kohe pärast väljumist teata: „Rong nr. … läks … jaama plaatsauaga nr. … kell …”.
      Vastuvõtja: anna luba samade kontrollide järel ja ainult siis, kui sinu kontrollarv on sama. Kui rong on täies koosseisus kohal ja sau on sama, mis välja anti, teata: „Rong nr. … siin plaatsauaga nr. … kell …”.
      Keeldudes ütle põhjus; mõlemad kirjutavad selle üle lahtrite 5–11. Lahtrisse 12 läheb naabri nimi, korra vahetusel mõlemad nimed. Telegrammid käivad TEM §§ 40, 59 ja 76 järgi.
  words:
    en: departure telegram, arrival telegram, wording, send a train, cannot accept, when may I take a token out, which token do I take from the stack, whom do I hand it to, what do I say to the neighbour, permission from the next station, leaving the office keys, train arrived what next, came with the wrong token
    ro: telegrama de plecare, telegrama de sosire, formulă, expediez un tren, nu pot primi, când scot jetonul, a venit cu alt jeton, jeton greșit, ce jeton scot și cui îl dau, ce îi spun vecinului, permisiunea stației vecine, ies din birou cheile, trenul a sosit ce urmează
    et: väljumistelegramm, saabumistelegramm, sõnastus, rongi ärasaatmine, ei saa vastu võtta, millal saua välja võtta, keeldumine, millise saua võtan ja kellele annan, mida naabrile öelda, naaberjaama luba, lahkun ruumist võtmed, rong saabus mis edasi, saabus vale sauaga
  reconstructed:
    en: The blanks in the telegrams are restored, and the station named is taken to be the destination. The wording of asking, granting and refusing is ours.
    ro: Spațiile din telegrame sunt refăcute, iar stația numită este socotită cea de destinație. Formulele de cerere, acordare și refuz sunt ale noastre.
    et: Telegrammide lüngad on taastatud ja nimetatud jaamaks loetakse sihtjaama. Küsimise, andmise ja keeldumise sõnastus on meie oma.

- id: phylax:annex
  related: [phylax:1, phylax:2.3, phylax:2.4]
  title:
    en: "The annexes: boxes and a sample register"
    ro: "Anexele: aparatele și un registru model"
    et: "Lisad: aparaadid ja näidisraamat"
  text:
    en: |-
      Annex 1 shows type A boxes with red tokens for Tallinn-Väike–Liiva, and type B boxes with yellow tokens for Liiva–Saku, whose halt is Männiku. A pair of boxes holds 15 tokens.
      Annex 2 is a Liiva–Saku page: ordinary train 41, work train 115/116, token handed on from 35 to 38, banker with 8, extra tokens with 9, 133 cancelled, a handover at 22:00, 7 and 36 crossing at the halt, a trolley following 3.
      With electric staffs, columns 4, 6 and 12 stay empty.
    ro: |-
      Anexa 1 arată aparate de tip A cu jetoane roșii pentru Tallinn-Väike–Liiva și aparate de tip B cu jetoane galbene pentru Liiva–Saku, cu halta Männiku. O pereche de aparate are 15 jetoane.
      Anexa 2 este o pagină Liiva–Saku: trenul obișnuit 41, trenul de lucru 115/116, jeton dat mai departe de la 35 la 38, împingătoare la 8, jetoane în plus la 9, 133 anulat, o predare la 22:00, încrucișarea lui 7 cu 36 în haltă, o drezină după 3.
      La bastoane electrice, coloanele 4, 6 și 12 rămân goale.
    et: |-
      Lisa 1 näitab A-tüüpi aparaate punaste sauadega Tallinn-Väikese–Liiva vahe jaoks ja B-tüüpi aparaate kollaste sauadega Liiva–Saku vahe jaoks, kus peatuskohaks on Männiku. Aparaadipaaris on 15 saua.
      Lisa 2 on Liiva–Saku lehekülg: harilik rong 41, töörong 115/116, sau rongilt 35 otse rongile 38, tõukevedur rongil 8, lisasauad rongil 9, ära jäetud 133, üleandmine kell 22:00, rongide 7 ja 36 vahetus peatuskohal, dresiin rongi 3 kannul.
      Elektrisauade puhul jäävad lahtrid 4, 6 ja 12 tühjaks.
  words:
    en: what colour are the tokens, example
    ro: ce culoare au jetoanele, exemplu
    et: mis värvi on sauad, näide, kollane
  reconstructed:
    en: The page is read from a damaged scan. The token and control numbers of Tallinn-Väike–Liiva in drills are ours.
    ro: Pagina este citită dintr-o scanare deteriorată. Numerele de jeton și de control pentru Tallinn-Väike–Liiva din exerciții sunt ale noastre.
    et: Lehekülg on loetud kahjustatud skannist. Harjutustes kasutatavad Tallinn-Väikese–Liiva vahe sauanumbrid ja kontrollarvud on meie omad.
