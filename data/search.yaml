# What the rule search knows of the three languages, besides the glossary.

# Words that say nothing about a question's subject, without diacritics.
stop:
  en: >-
    a an the and or but if of to in on at by for from with into onto as is are was were be been being am do does did
    done doing have has had i me my we our you your he his him she it its they them their this that these those there
    here what which when where why how can could may might must shall should will would need needs not no t s don
    doesn isn won so than then too very also just only any some all about over out get gets got give gave given gives
    giving already actually really ever anyone anything moment man overall whether lot lots keep went words happened
    able allow make made take happen happens please tell rule rules say says mean means allowed supposed want know
    explain use used using go goes going put one still much while during each other another such like way thing
    something someone ok possible exactly work works whats hows wheres whens im ive id ill ll ve re d dont
    doesnt didnt isnt couldn shouldn didn aren theres thats lets let okay hi hey hello thanks pls um well now yet
    even bit quite rather maybe perhaps basically simply anyway somebody anybody everything things stuff guy mate us
    mine myself gonna wanna gotta wondering wonder question suppose seems try trying though because called hasn haven wasn
  ro: >-
    a ai al ale am ar are as au avea avem ca cand care cat cata ce cea cei cel cele cu cum da daca dar dat data dau de
    deci decat despre din dintr dintre dinspre doar e ea ei el ele era este eu face fac facut faca fi fie fiecare fost
    i il imi in intr intre isi l la le li lor lui m ma mai mea meu mi n ne nici niste nu o ori pe pentru peste poate
    pot poti prin putea putem s sa sale sau se si sunt spre sub ta te tot toate toti trebuie tu un una unde unei unor
    unui unul va voi vor vreau voie intampla inseamna regula reguli spune acest acesta aceasta aceste asta acel atunci
    numai foarte folosi folosesc foloseste folosite pun pune pus rog deja alt alta altui caz cazul procedez
    functioneaza moment considerat exact explica scurt niciun nicio vreun pana ala aia alea astia astea asa acum acolo
    aici cam chiar cumva oare pai bai mersi salut buna ii iti ti ni ul tre trebui trebuia vrea vrei vrem puteam
    facem faci facea fiu mele mei nostru noastra noi unu ceva cineva vreo orice totusi insa adica fiindca deoarece pt
    ptr dc explici intrebare neaparat posibil permis ok dam dai dea puna punem pui anume prea acea
    mine tine inca catre abia aceea acela acelei desi altul voiam uite
  et: >-
    aga ainult alles et ega ehk ei ikka ja ju juba ka kas kogu kui kuidas kuhu kuna kuni kus kust ma me meie mida miks
    millal mille millega milline millised millist millisel millisele millistel millistele millisesse mina mind minu
    mis mitte mul mulle nad need neid nende nii ning olema olla olen oleks oli oma on pole peab pean peaks peavad saa
    saab saan saada sa see seda selle sellele selleks siis sina ta tema teha teeb teen tehakse tegema tohi tohib tohin
    tuleb vaja veel voi voib voin voivad vaid anda annab annan antakse andma anna juhtub tahendab reegel reeglid kohta
    puhul korral poolt poole jaoks ajal kasutada kasutatakse kasutab panna pannakse palun uks uhe uhte iga koik kaib
    toimub toimida olemas ara le st hetkel hetkest selgita lihtsalt mu sul su sulle meil meile tal talle neil seal
    siin sinna siia nuud praegu ikkagi uldse natuke veidi vist akki nagu noh no tere aitah asi asja asjad midagi keegi
    mingi mingit miski selles sellest sellega sel too nendega olid oled oleme olnud polnud poleks peaksin peame pidi
    voiks voiksin voime tohiks tohime saaks saaksin saame saanud sai tahan tahaks tahab tahavad teeme tehtud tegin
    tegi seleta tapselt tegelikult siiski enam vaga paris ent sest kuigi liiga juhtuda juhtudel juhul kasutavad
    kasutata milliseid millest poolest hoiab samuti kummas muud minul sinu millises millise milliste milles
    millele millistest millistes milliselt millel mil kumb kumma kummale kummal kummalt panen paneb panin pane panema
    andis just paris pariselt korraks ole olev saavad saama tohivad pidama pidada

# Words of everyday subjects that no card treats. Each makes it less likely that a question is about the rules.
foreign:
  en: >-
    washing sleep play conditioner
    forecast temperature degrees sunny umbrella tomorrow tonight weekend yesterday recipe cook bake boil fry cake soup
    rice pasta pizza bread chicken salad dinner lunch breakfast eat drink coffee tea beer wine restaurant oven fridge
    dishwasher laundry vacuum thermostat heating bedroom bathroom kitchen living garage garden door bulb curtains
    blinds tv television radio music song playlist volume podcast film movie game football tennis league team score
    wifi internet password email app laptop computer printer battery mobile subscription shop shopping buy price
    discount parcel delivery wallet money loan tax salary euro dollar bus taxi airport flight plane hotel holiday
    parking tyre petrol doctor dentist medicine headache gym school homework meeting calendar birthday wedding mum dad
    wife husband kids baby dog cat joke poem story love president minister election capital news moon sky planet
  ro: >-
    spalat munte aer aerul roata
    prognoza temperatura grade umbrela maine diseara aseara ieri weekend reteta gatesc gati fierb coace prajesc ciorba
    supa cozonac prajitura cartofi pizza paine carne salata mananc mancare cina pranz cafea ceai bere restaurant
    cuptor frigider aspirator termostat caldura dormitor baie bucatarie sufragerie garaj gradina usa apartament scara
    jaluzele televizor radio muzica melodie volum film serial joc fotbal meci wifi internet parola email aplicatie
    laptop calculator imprimanta baterie mobil abonament magazin mall cumpar pret colet portofel bani credit impozit
    salariu euro lei bilet autobuz metrou taxi aeroport avion hotel vacanta concediu parcare parca anvelopa benzina
    doctor dentist pastila scoala sedinta nunta mama tata sotie copil caine pisica banc gluma poezie poveste iubire
    presedinte primar alegeri capitala stiri luna planeta gunoi acasa
  et: >-
    ilmateade ilmaennustus temperatuur kraadi vihmavari homme eile nadalavahetus retsept keeta kupsetada praadida supp
    supi kook kartul pitsa leib liha salat muna suua sook ohtusook louna kohv olu restoran ahi kulmkapp tolmuimeja
    termostaat kute magamistuba magamistoas vannituba vannitoas koogis elutuba garaaz aed ukse valisuks korter
    kardinad teler telekas raadio muusika laul helitugevus film mang jalgpall voistlus wifi internet parool rakendus
    arvuti printer aku mobiil tellimus pood poes osta pakk rahakott raha laen palk euro pilet rongipilet buss takso
    lennujaam lennuk hotell puhkus parkida parkla rehv bensiin arst hambaarst ravim kool koosolek sunnipaev pulmad ema
    isa naine laps koer kass nali luuletus muinasjutt armastus president peaminister valimised pealinn uudised kuu
    taevas planeet prugi kodus

# A sentence with one of these as its first or second word leans on the sentence before it.
leaning:
  en: it its they them their this that these those he his him both then so hence such otherwise also too different
  ro: el ea ei ele lui acesta aceasta acestea acestia asta asa astfel atunci apoi deci altfel ambele amandoi diferite raman
  et: ta tema see seda selle sellest need neid nende nad siis nii seega seeparast samuti sama molemad muidu erinev

# Words that share a stem with a synonym below, or are one letter from it, but do not share its meaning.
unrelated:
  en: good blank closely severely widely
  ro: drum drumul stat circuit discutie cheiuri semn podea rolele rele gratuit iasi primei pas drept oara
  et: >-
    jargi jargib kokku korra korras korrast valistab valemid kirjeldab arvutada arvestada arvates
    katte pikali kuluks taht kasutusel kasutusele kasutusest vastavalt vastuse suuta keel kasi ule andmed valada moodi
    pariisi tunnus lukka loob saadud viisil kohas kohast joud lahus toole uksikud juhtus varustatud

# Concepts that stand in for one another, less well than synonyms do: a train that arrives also enters.
kindred:
  - entry arrive receive
  - exit depart send
  - fault snap
  - locked cannot stiff
  - restore return
  - crossing opposing
  - punish blame
  - telegram report
  - write register column
  - gradient descent climb gravity
  - fog weather snow
  - cabin pointsman
  - office impiegat
  - block block-post signalman
  - signal semaphore distant disc
  - command route
  - permission grant line-clear
  - few empty
  - night midnight
  - sorting marshal
  - apparatus frame interlocking
  - line main-line siding
  - wire rod
  - halt manniku
  - cheap worth
  - overtaking express
  - match same differ

# Words of one meaning. In "put … back", a few other words may stand in the gap.
# Regular inflections are found by their stems; short and irregular forms are listed.
# A glossary term's id adds forms to that term.
synonyms:
  impiegat:
    en: officer
    ro: impiegați, impiegatul
    et: dispetšer
  pointsman:
    en: pointsmen, signalman, switch tender
    ro: acarul, acari, acaru, acarului, acarii
    et: pöörmeseadjad, pöörmemehe, pöörangumees
  stationmaster:
    en: station chief, boss
    ro: șeful stației, șeful gării, șeful de gară, șefu
    et: ülem, jaamaülema, jaamaülemale, ülemus
  driver:
    en: engine driver, engineer, train driver, drivers
    ro: mecanicul, mecanicului, mecanicu, conductorul locomotivei, mecanici
    et: veduri juht, juht, juhi, masinist, vedurijuhi, vedurijuhile, juhile
  cabin:
    en: signal cabin, box, signalbox, hut
    ro: cabine, cabina, gheretă, cabinei, cabinele
    et: post, posti, postis, postist, postile, postid
  points:
    en: point, switches, blade, tongue
    ro: acul, acului, ace, acele, acelor, macaze, macazuri, macazu, macazul
    et: pöörme, pöörmed, pööret, pöörde, pöörmeid, pöörangu, pöörangud, pöörangut, pöörmete, pöörmeni
  lever:
    en: levers
    ro: pârghii, manete, manetă
    et: hoova, hooba, hoovad, hoobade, hoobasid, kangi, kange, kangid, hoovaga
  crank:
    en: cranks, knob
    ro: manivele, mâner, mânere
    et: vända, vänta, vändad, käepide, vändata, väntama, väntade, vändaga
  route:
    en: path, set the road
    ro: itinerar, drumul trenului
    et: matka, matkad, teekond
  command:
    en: commanded, order, ordered, instruction, orders
    ro: comenzi, comenzile, comanda, comand, comandat
    et: käsu, käsku, käske, käsud, käsuta, käskida, käsuga, käsule, käsust, käsib, käsitud, käskisin, tellisin, tellida
  release:
    en: freed, frees, give back, unlocking, give … back, gave … back
    ro: despiedica, despedicare, descuie, elibera, deblochez, despiedic, eliberez, descui, dezăvorî, desfac, desface, desfacă, deblocat
    et: vabastada, vabastab, vabasta, vabastan, vabastasin, lukust lahti, vabaks anda, lahti võtta, lahti võtan, andis … vabaks, annan … vabaks
  berth:
    en: berth, stabled, stable, parked
    ro: gararea, garează, garez
    et: kõrvalteele, jaamateele
  trailing:
    en: trailed, burst, run through points, run through a switch, switch is run through, points are run through, split, forced switch, run-through, ran through, ran … through, pushed through points
    ro: pe la spate, talonat, talonez, atacat fals, forțat macazul, tăiat macazul, talonează, forțat, talonării
    et: lahti lõigatud, lahtilõigatud, lahti lõigatakse, lahti lõigata, lahtilõikamisel, läbi lõigatud, lõigati lahti, lõikas lahti, lahti sõidetud, sõitis … lahti, sõidab … lahti, lõigati, lõikas … lahti, lõigata, lõigatud, lõigatakse
  crossing:
    en: cross, crosses, meets, meeting, pass each other
    ro: încrucișez, încrucișa, întâlnire, cruce, întâlnesc, întâlnească, încrucișează
    et: ristuvad, vahetub, vahetuvad, vahetus, kohtuvad, kohtuma, kohtub, kohtumine, kokku saama, saavad kokku, ristuda, saavad … kokku, saama … kokku
  overtaking:
    en: overtake, overtaken, overtook, get past, get ahead, pass a slow, get round, get by, let … by, let … past
    ro: trece înainte, depășește, depășit, depăși, întrece, depășească, trecerea înainte, ia înaintea, treacă în fața
    et: mööda sõitma, mööda sõidetakse, möödumine, möödalaskmine, mööduma, ette minema, mööda lasta, möödub, ette lasta, lasta … ette, lasi … ette, mööda saama
  token:
    en: tokens, staff, tablets, token box, token machine
    ro: jetoane, jetonul, jetonu, fisă, fise, cutia cu jetoane
    et: saua, sauad, saudu, sauade, sauaga, sauadega, sauadele, sauale, plaatsaua, žetooni, sauata, sauast, saul, plaatsauad, plaatsauaga, sauasid, sauaparaat, sauaaparaat, plaatsauaparaat, sauakast, sauakasti
  apparatus:
    en: device, equipment, machine, machinery, installation, gear, machines, token machine
    ro: aparate, cutia, instalație, cutii, aparatul, aparatului, aparatele, aparatelor, cutia cu jetoane
    et: seade, seadmed, kast, seadmestik, seadme, kasti, kastis, masin, aparaadi, aparaati, aparaadid, sauakast, sauakasti, sauaaparaat
  section:
    en: between stations, stretch, open line
    ro: între stații, secție, tronson, sector, pe interval
    et: jaamadevahel, jaamade vahel, lõik, blokkpiirkond, jaamavahel, jaamade vahele, liinil, liinile
  line-clear:
    en: clear line
    ro: calea liberă, căii libere
    et: teeloa, teeloaga, teelubade
  written-authority:
    en: written authorities, paper, written permit, written line clear, ticket, paper working
    ro: calea liberă scrisă, permise scrise, ordin scris, hârtie, permis
    et: kirjaliku teeloa, kirjalike teelubadega, kirjalikele teelubadele, kirjaliku loaga, kirjalikud teeload, kirjalikke teelube, paber, paberil, kirjalik
  warning:
    en: warn
    ro: avertizare
    et: hoiatada, hoiatab
  handover:
    en: hand over duty, shift, take over, handing over, end of shift, next shift, colleague, go off duty, my relief, going home
    ro: tură, tura, preluare, preluarea serviciului, schimbul, predau, predare, coleg, serviciul, schimbul de tură
    et: korrateenistus, valvekord, vahetuse üleandmine, üle anda, annan üle, kolleeg, tööpäev, valvekorra
  halt:
    en: unstaffed stop
    ro: halte
    et: peatuskoha, peatuskohal, peatuskohta, pooljaam
  banker:
    en: bank engine, pushing engine, assisting engine, rear engine, engine at the back, second engine, banked, engine on the back, pushing at the back
    ro: locomotiva de împingere, mașină la spate, locomotiva de la coadă, dublă tracțiune, mașina din spate, locomotiva din spate
    et: lükkav vedur, tõukaja, tagumine vedur, teine vedur, lükkaja
  interval:
    en: spacing, time between
    ro: intervalul, pauză, distanță în timp
    et: vahe, vahet, vahega, tagant
  shunting:
    en: shunt, shunter, switching, move wagons, moving wagons, shunters, knock wagons, shift wagons, shunts
    ro: manevre, manevrez, manevrele, mut vagoane, muta vagoane, manevrant, mutăm vagoane, manevrăm
    et: manöövri, manöövrid, manööverdada, manöövritöö, manöövrit, manöövril, vaguneid liigutada, vaguneid lükata, vaguneid sättida, vaguneid ümber, koostaja, rongikoostaja
  sorting:
    en: sort, sorted, yard
    ro: tria, triaje, sortare, sorta, triez
    et: sorteerida, sorteerimisjaama
  hump:
    en: humps, hill, little hill
    ro: cocoașe, deal, movilă, dâmb
    et: mäe, mäed, mäega, mägi, mäest, küngas, mäelt
  turntable:
    en: turn table, spin, swivel
    ro: plăci învârtitoare, plăcile învârtitoare, plăci turnante, plăci, plăcile, rotativă
    et: pöördlavad, ringi keerata
  capstan:
    en: capstans
    ro: cabestane
    et: kepsli, kepslid
  shoe:
    en: scotch
    ro: saboți
    et: kinga
  gridiron:
    en: gridirons
    ro: grătare
    et: resti, restid
  fouling-mark:
    en: clearance post, sticking out, foul
    ro: mărci de siguranță, mărcile de siguranță, marcă, marca, gabarit
    et: piirdetulba, gabariit, gabariiti
  level-crossing:
    en: railroad crossing, highway, street, road traffic, road goes over
    ro: treceri de nivel, trecerile de nivel, șosea, stradă, căruțe
    et: ülesõidu, ülesõidukoha, maantee, autod, autotee, ülesõidust
  barrier:
    en: gates
    ro: bariere
    et: tõkkepuud, poom, tõkkepuid, tõke
  distant:
    en: distant, approach signal
    ro: discul
    et: eelsignaali
  signal:
    en: signal, signalling, peg, board, semaphore
    ro: semnal, semnalizare, semnalu, semafor, semaforu
    et: signaal, foor, signaliseerimine, semafor, signaale, foori, signaaliga, signaalist, signaalile, signaali
  train:
    en: train, rake
    ro: tren, garnitură, trenu, cursă, garnitura
    et: rong, rongi, ronge, koosseis, koosseisu
  line:
    en: line, track, road, rails, loop
    ro: linie, linii, cale, calea, șină, șine
    et: tee, teed, teel, teele, teelt, teede, teid, teedel, teedele, teedelt, liin, rööpad, rada
  station:
    en: station
    ro: stație, stațiune, gară, gări, gării, gările, stația, stației, stații
    et: jaam, jaamades
  engine:
    en: engine, locomotive, loco
    ro: locomotivă, mașină, mașina de manevră
    et: vedur, veduri
  wagon:
    en: wagon, car, carriage, truck, vehicle, coach
    ro: vagon, vagoane
    et: vagun, vaguni, vagunid, vagunit, vagunite
  entry:
    en: entry, enter, incoming, come in, comes in, entrance, inbound, home, bring in, let in, take in, way in, signalled in, bring … in, let … in, came in, run in, running in, rolling in, coming in
    ro: intrare, intra, intră, intrări, bag, bagă, băga, intre, intrat, bage, băgat
    et: sissesõit, sissesõidu, sisse, siseneda, sisenemine, sisse lasta, sisse võtta, jaama lasta, sissesõiduks, sisse sõita, sisse tulla, sisse sõidab, lasen … sisse
  exit:
    en: exit, outgoing, outbound, starter, starting, way out, go out, pull out, send off, let go, let … out, send … out, road out
    ro: ieșire, eșire, ieși, iese, ies, iasă, ieșit, dau drumul, da drumul, scot un tren
    et: väljasõit, väljasõidu, välja lasta, välja saata, väljasõiduks, väljasõidul, välja sõita, välja sõidab, lasen … välja, välja
  arrive:
    en: arrive, arrival, coming, due, shows up, turn up, got in, expected, came, turned up, reach
    ro: sosire, sosește, sosit, sosesc, ajunge, vine, venind, vin, venit, vină, ajuns, ajung, sosească, soseste
    et: tuleva, tulev, saabuma, saabumine, saabub, saabunud, kohal, jõuab, tuleb rong, rong tuleb, tulevad, tulekul, tuli rong, rong tuli, jõudis, saabus, saabuvad, kohale, jõuab kohale, jõudis kohale, tulnud, tulla
  depart:
    en: depart, departure, leave, leaves, leaving, gone, set off, has left, just left, he left, train left, it left
    ro: plecare, pleacă, pleca, plecat, plece, plec, pornește, porni, pornesc, plecarea
    et: väljuma, väljumine, väljub, väljuda, lahkub, lahkunud, lahkuda, lahkumine, ärasõit, läinud, läks ära, minema, väljus, väljumisel, lahkuva
  receive:
    en: receive, accept, admit, reception, accepting
    ro: primire, primi, primesc, primit, accept, primim, primească, primirea
    et: vastuvõtt, vastuvõtu, vastu võtta, võetakse vastu, vastu võtma, võtan vastu, vastu võtan, vastuvõtuks, vastu võetakse, võtan … vastu, vastu ei võta
  send:
    en: send, dispatch, sent, get … away, getting … away
    ro: expediere, expediez, trimite, trimis, trimit, trimită, trimitem, expediază
    et: saatma, saata, saadetakse, ärasaatmine, saatmine, saadan, saadab, saatsin, teele saata, teele panna, saadetud
  together:
    en: at once, together, simultaneous, simultaneously, same time, in parallel, both at, side by side, same moment
    ro: deodată, de o dată, simultan, în același timp, concomitent, odată, împreună, în paralel, paralele
    et: korraga, samaaegselt, samaaegne, üheaegselt, samal ajal, ühel ajal, ühekorraga, koos, üheskoos, paralleelselt, samal hetkel
  opposing:
    en: opposing, opposite, oncoming, head on, facing, other way, other direction, towards each other, nose to nose, at each other
    ro: opus, opuse, contrar, sens invers, sens opus, față în față, din partea cealaltă, cap în cap, vine din față
    et: vastassuuna, vastassuunaline, vastassuunast, vasturong, vastutulev, vastassuunalised, vastu tulev, vastutuleva, teiselt poolt, vastamisi, ninapidi, vastutulija, vastassuunda, vastu
  following:
    en: following, follow, follower, behind, consecutive, successive, next train, second train, one after another, after each other, next one
    ro: urmărire, urmează, succesive, din urmă, următorul tren, consecutive, al doilea tren, unul după altul, în urma, următorul
    et: kannul, järgnev, järgneja, järjestikune, järjestikuste, järel, järgmine rong, järgmise rongi, teine rong, üksteise järel, järele, järgmise, järjest
  same:
    en: same, identical
    ro: același, aceeași, aceleași
    et: sama, samale, samal, samas
  occupied:
    en: occupied, busy, taken, standing there, in use
    ro: ocupat, ocupată, plină
    et: hõivatud, täis
  free:
    en: free, vacant
    ro: liberă, libere
    et: vaba, vabad, vabaolek
  open:
    en: open, clear, clearing, pull off, pulled off, proceed, pull … off, come off, is off, left … off, leave … off, stay off
    ro: deschide, deschis, pe liber, deschid, deschidă, trag semnalul, da liber, dau liber, dat liber
    et: avama, avada, avatud, avamine, avab, avaneb, ava, lahti, avan, avane, lahti teha, tegi … lahti, teen … lahti
  close:
    en: close, shut, to stop, at stop, danger, lower, to red, to danger, knocked … on, back on
    ro: închide, închis, pe oprire, închid, pe roșu, închidă, cobor bariera, las bariera, trântesc, trânti
    et: sulgema, sulgeda, suletud, sulgemine, sulgub, suletakse, stopp, kinni, kinni panna, sulgen, sulgesin, panen … kinni, panin … kinni, punaseks
  stop:
    en: stop, stopping, standstill, halts, sitting, stand
    ro: oprește, opri, oprit, oprire, oprească, staționează, stă, stau
    et: peatuma, peatub, peatada, peatus, seisma, seisab, seisva, peatu, seisev
  locked:
    en: locked, lock, stuck, jammed, blocked, bolt, will not move, wont move, won t move, can t move, cant move, budge
    ro: încuiat, împiedicat, blocat, zăvorât, înzăvorât, încuie, înțepenit, nu se mișcă, nu pot mișca, agățat, blochează, blocate
    et: lukus, lukku, lukustatud, lukustab, lukk, luku, blokeeritud, ei liigu, kinni kiilunud, lukustub
  restore:
    en: restore, put back, back to normal, reset, replace, put it back, throw back, put … back, throw … back, turn … back, get … back, slam … back, goes back, go back to normal
    ro: readuce, readus, la loc, readuc, pun înapoi, pune înapoi, pun … înapoi, pune … înapoi, dat … înapoi, pus … înapoi, aduce … înapoi, nereadusă
    et: tagasi panna, pane tagasi, tagasi pandud, tagasipanek, tagasi panen, panen tagasi, tagasi keerata, algasendisse, panen … tagasi, panna … tagasi, pane … tagasi, tagasi … pane, tagasi panemata, keeran … tagasi, tagasi seada, tagasi panema
  reversed:
    en: reversed, reverse, pulled, throw, thrown, pull, flip
    ro: răsturnat, răstoarnă, răstorn, întors, întoarcerea acului, trag, trage, tras, trasă
    et: ümber, tõmmata, tõmban, tõmbama, tõmmatud
  normal:
    en: normal, default, resting, usual, normally
    ro: normal, implicit, de obicei
    et: põhiasend, tavaasend, normaalasend, tavaline, harilik, tavaliselt, tavalise
  position:
    en: position, state
    ro: poziție
    et: asend
  early:
    en: early, earlier, premature, soon, too soon, earliest, in advance, ahead of, beforehand, notice, how soon
    ro: devreme, prematur, din timp, anticipat, dinainte, prea repede, grăbit, cât de repede
    et: vara, varem, enneaegne, enneaegse, varakult, varane, liiga vara, aegsasti, ette, kui ruttu
  before:
    en: before, ahead, prior
    ro: înainte, înaintea
    et: enne
  after:
    en: after, afterwards, later
    ro: după, ulterior, mai târziu
    et: pärast, hiljem
  minute:
    en: minute, min
    ro: minut, min
    et: minut, min
  late:
    en: late, delay, delayed, behind time, overdue
    ro: întârziat, întârziere, întârzie, întârzieri
    et: hilineb, hilinemine, hilineva, hilinenud, hiljaks, hilinen
  wait:
    en: wait, held, hold, waiting
    ro: aștept, așteaptă, reținut, aștepte, așteptare
    et: ootama, oodata, ootab, kinnipeetud, ootan, ootav, passib
  order:
    en: order, sequence, first, what first
    ro: ordine, ordinea, succesiune, întâi, prima dată, mai întâi
    et: järjekord, järjekorra, järjestus, kõigepealt, esmalt, esimesena
  cancel:
    en: cancel, cancelled, revoke, annul, undo, call off, take back, change my mind, changed my mind, withdraw, scrap, not running, take … back, scrapped, thought better, not going
    ro: anulez, anula, anulat, anulare, revoca, retrage, lua înapoi, iau înapoi, renunț, contramandat, suprimat, răzgândit, răzgândesc, suprimă, anulează
    et: tühistada, tühistama, tühistatud, ära jäetud, ärajäetud, äramuutmine, jäetakse ära, jääb ära, jäi ära, ära jääb, ära jäetakse, ära jätta, annulleerida, tühistan, tühistati, mõtlesin ümber, tagasi võtta, loobuda, käigust maha, käigust ära, ümber mõelda, ärajäänud, võtta … tagasi, tühistamine
  lost:
    en: lost, lose, missing, loss, disappear, misplaced, cannot find, can t find, vanished, mislaid, hasn t got
    ro: pierdut, pierde, pierd, dispărut, lipsește, rătăcit, dispare, nu găsesc, pierdem, nu mai găsesc, nu mai are
    et: kadunud, kaob, kadumine, kaotsi, kaotasin, kaotatud, kaduma, kaotab, kadus, kaotada, ei leia, puudu
  fault:
    en: fault, faulty, fail, failure, broken, break, breakdown, damaged, defective, malfunction, out of order, not work, doesn t work, irregularity, broke, cracked, bent, dead, problem with, playing up, kaput, died, snapped off
    ro: defect, deranjament, stricat, strică, avarie, deranjat, nu funcționează, nu merge, defecțiune, neregulă, deteriorat, defectat, bușit, crăpat, îndoit, spart, nu mai merge, cedat, murit, crapă
    et: rike, rikke, rikkis, rikki, katki, ei tööta, korratus, viga, vigane, katkine, purunes, murdus, kõver, riknes, lagunes, ütles üles, vead, suri, murdunud, vea, vigu, rikkest
  snap:
    en: snap, cut, sever, parted, part, divided, split in two, torn, in half, in two, coupling
    ro: rupe, rupt, ruptă, tăiat, fracționat, desprins, plesnit, rupă, dezlegat, cuplă
    et: katkeb, katkenud, katkemine, puruneb, katkes, pooleks, haakeseade, rebenes
  wire:
    en: wire, cable, transmission
    ro: sârmă, fir, fire, cablu, transmisie, transmisiune
    et: traat, traadi, kaabel, ülekanne, ülekande, tross
  rod:
    en: rod, rodding, bar
    ro: bară, bare, barele
    et: varras, vardad, varraste
  forget:
    en: forget, forgot, forgotten, negligence, neglect, lapse
    ro: uită, uitat, neglijență, uit, uitată
    et: unustab, unustas, unustada, hooletus, unustan, unustasin, ununes, unustatud
  punish:
    en: punish, punishment, penalty, dismissed, dismissal, fired, sacked, sanction, sack, lose my job, in trouble, fine, get the sack
    ro: pedeapsă, pedepsit, sancțiune, concediat, dat afară, pățește, dă afară, pățesc, amendă, concediere, risc, sancționat, dau afară, dea afară
    et: karistus, karistatakse, vallandatakse, vallandamine, vallandada, trahv, töö kaotab, karistada, lastakse lahti, lahti lasta, karistada saan
  blame:
    en: blame, guilty, responsible, responsibility, liable, answers for, whose fault, whose job, in charge
    ro: vinovat, vină, răspunde, răspundere, responsabil, de vină, se ocupă, sarcina
    et: süüdi, süü, vastutab, vastutus, kelle asi, kelle töö, hoolitseb
  report:
    en: report, notify, inform, tell, announce, let know, send word, hear about, notified
    ro: raportez, anunț, anunța, informez, raport, comunică, zic, zică, spun, transmit, semnalez, dau de veste, dau de știre, înștiințez, zice
    et: teatama, teatada, teatatakse, teade, ette kanda, teavitada, öelda, ütlen, teatan, raporteerida, aruanne, teada anda, ütleb, ütlema, teatab, teata
  write:
    en: write, written, record, note, fill, entered, jot, put down, note down, wrote, goes in the book
    ro: scrie, scriu, scris, notez, notează, înscrie, completez, consemnez, scriem, trec în, trece în, completat, trec undeva, se trece, scrisul
    et: kirjutama, kirjutada, kirjutatakse, märkida, märgitakse, kirja, täita, kantakse, kirjutan, märgin, kirja panna, sissekanne, täidan, panen … kirja, kirja pannakse, üles märkida, kanda, märki
  column:
    en: column, col, cell, field
    ro: coloană, rubrică, căsuță, rubrici, coloane
    et: lahter, lahtri, lahtrisse, lahtrid, veerg, veergu, veeru, tulp, lahtris, lahtrite
  sign:
    en: sign, signature
    ro: semnătură, semnează, iscălește, semnez, semnăm, semna
    et: allkiri, allkirja, alla kirjutama, kirjutab alla, alla kirjutada, alla kirjutame, allkirjastada
  telegram:
    en: telegram, message, telegraph, wire back
    ro: telegramă, mesaj, telegrafiez, telegraf
    et: telegramm, sõnum, telefonogramm, telegrafeerida, telegraafi
  telephone:
    en: telephone, phone, call, ring him, ring the, get through
    ro: telefon, sun, sunat, sun la, suna la, sune
    et: telefon, helistada, helistan, helistama, telefoni
  ask:
    en: ask, request
    ro: cere, cer, cerere, solicit, ceară, cerut
    et: küsima, küsida, küsimine, küsib, paluda, küsin, küsisin
  grant:
    en: grant, granted
    ro: acordă, acordare, acord
    et: andmine
  refuse:
    en: refuse, deny, reject, decline, cannot accept, can t accept, cannot take, can t take, say no, turn … down
    ro: refuz, refuza, resping, nu pot primi, nu poate primi, spun că nu
    et: keelduma, keelduda, keeldumine, keeldub, ei saa vastu, ei saa rongi vastu, ära öelda, ei võta
  permission:
    en: permission, consent, authorise, authority, approval, say-so, go-ahead
    ro: permisiune, învoire, aprobare, autorizație, acceptul, încuviințare
    et: luba, loa, loata, nõusolek, lubada, lubab
  check:
    en: check, verify, make sure, inspect, inspection, confirm, prove, look at
    ro: verific, verifica, controlez, controlează, asigură, revizie, inspectează, verifică, uit la
    et: kontrollida, kontrollib, veenduda, veenduma, ülevaatus, kontroll, vaadata, vaatama, kontrollin, kinnitada, kinnitab
  match:
    en: match, agree, equal, tally
    ro: potrivesc, potrivește, coincid, egale, corespund
    et: ühtib, ühtivad, ühti, klapi, klapivad, võrdne, vastab
  differ:
    en: differ, different, difference, mismatch
    ro: diferă, diferit, diferență, deosebire
    et: erinev, erinevad, erinevus, eri, poolest erineb
  suspend:
    en: suspend, suspension, out of use, interrupt, stop using
    ro: suspendare, suspend, scoate din uz, întrerupe, sistez, sistare
    et: katkestada, katkestamine, katkestatud, kasutusest välja
  resume:
    en: resume, restart, go on, continue, back to tokens, go back to
    ro: reluare, reiau, reia, revenire, revenim, revin, reluăm
    et: jätkata, taastada, taastamine, edasi sõita, taastan, uuesti kasutusele
  return:
    en: return, come back, comes back, coming back
    ro: întoarce, revine, întoarcere
    et: tagasi, naaseb, naasta, naasmine
  again:
    en: again, twice, second time, repeat, reopen, once more, re-clear
    ro: din nou, a doua oară, de două ori, repet, iar, iarăși, încă o dată, redeschid
    et: uuesti, teist korda, kaks korda, korrata, jälle, veel kord, uut
  empty:
    en: empty, run out, used up, none left, ran out, nothing left, no more
    ro: gol, goală, goale, terminat, epuizat, nu mai am, nu mai sunt, rămas fără, termină
    et: tühi, tühja, tühjad, otsa, otsas, pole enam, lõppesid, lõppenud
  key:
    en: key, keys
    ro: cheie, cheia, chei, cheile
    et: võti, võtme, võtit, võtmed, võtmetega
  seal:
    en: seal, sealed
    ro: plumb, plumbuit, sigiliu, sigilat
    et: plomm, plommitud, pitser
  night:
    en: night, dark, darkness, overnight
    ro: noapte, nocturn, întuneric
    et: öö, öösel, öine, pimedas
  midnight:
    en: midnight
    ro: miezul nopții
    et: kesköö, südaöö, keskööd
  light:
    en: light, lamp, lantern
    ro: lumină, felinar, lanternă, bec, lampă, lumini
    et: tuli, tuled, tule, tulesid, latern, lamp
  colour:
    en: colour, color
    ro: culoare, culori
    et: värv, värvus
  red:
    en: red
    ro: roșu, roșie, roșii
    et: punane, punase
  green:
    en: green
    ro: verde, verzi
    et: roheline, rohelise
  white:
    en: white
    ro: alb, albă, albe
    et: valge
  blue:
    en: blue
    ro: albastru, albastră
    et: sinine, sinise
  arm:
    en: arm
    ro: braț, aripă, aripi, brațul
    et: tiib, tiiva, tiivad
  disc:
    en: disc, disk
    ro: disc
    et: ketas, ketta
  window:
    en: window
    ro: fereastră, ferestre, ferestruică, geam, vizor
    et: aken, akna, aknad, aknake, aknakesed
  indicator:
    en: indicator
    ro: indicator
    et: näitaja, indikaator
  bell:
    en: bell, alarm, ring
    ro: sonerie, clopot, alarmă, sună
    et: kell, heliseb, häire
  left:
    en: left, anticlockwise
    ro: stânga
    et: vasak, vasakule, vasakul
  right:
    en: right, clockwise
    ro: dreapta
    et: paremale, paremal
  up:
    en: up, upward, raised, raise, lift
    ro: sus, ridic, ridica, ridicat
    et: üles, üleval, ülemine, tõsta, tõstan
  down:
    en: down, downward
    ro: jos
    et: alla, all, alumine
  horizontal:
    en: horizontal, level, flat
    ro: orizontal, palier
    et: rõhtne, rõhtasend, horisontaalne, rõhtsalt
  turn:
    en: turn, rotate, wind left, wind right, winder
    ro: învârtește, învârtit, rotește, rotesc, învârt
    et: keerata, keeratud, keera, keeratakse, pöörata, keeran, keerati
  linked:
    en: linked, connected, link, connection, interlocked with, depend
    ro: legat, legătură, conectat, depind, depinde
    et: seotud, ühendatud, ühendus, sõltub, sõltuvad
  snow:
    en: snow, snowfall, blizzard, winter, snowstorm, snowed, drift
    ro: zăpadă, ninsoare, viscol, iarnă, ninge, omăt, nins, troiene, nămeți, deszăpezire
    et: lumi, lund, lume, lumesadu, lumesajus, tuisk, tuisu, talv, hanged, lumine, lumega, tuiskab
  fog:
    en: fog, foggy, mist
    ro: ceață
    et: udu, udus, uduga, udune
  plough:
    en: snowplough, plough, plow, snowplow
    ro: plug
    et: lumesahk, sahk, lumesaha, saha
  oil:
    en: oil, lubricate, lubricant, lubrication, grease, squeak, lube, greasing, oiling
    ro: unge, ungere, ulei, lubrifiant, ung, unsoare, vaselină, gresare, scârțâie, gresez, gresa, gresat
    et: õli, õlitada, määrida, määre, määrimine, õlitama, määret, kriuksub, määrima, määritakse, määrib, määrdeks
  clean:
    en: clean, wipe, dirty, polish, mud, muddy, puddle, filthy, wet
    ro: curăț, curăță, curățenie, șterge, murdar, noroi, lustrui, baltă, ud, mizerie
    et: puhastada, puhas, puhtaks, pühkida, puhastab, pori, must, lomp, lompi, porine, märg, määrdunud, puhtad
  maintain:
    en: maintain, maintenance, upkeep, repair, fix, mend, look after, service
    ro: întreținere, întreține, repară, mentenanță, îngrijește, are grijă, repare
    et: hooldus, hooldab, parandab, remont, parandada, hooldada
  gradient:
    en: gradient, slope, incline, inclined, grade, steep, fall
    ro: pantă, înclinare, declivitate, înclinat
    et: kalle, kalde, kaldega, lang, langu, järsk, netokalle, puhaslang
  descent:
    en: descent, downhill, descend
    ro: coborâre, coborâș, scoboriș, la vale
    et: allamäge, laskumine, langus, langul
  climb:
    en: climb, uphill, ascent, hill, bank, up the hill
    ro: rampă, urcuș, suiș, urcare, urcă, urce, la deal
    et: mäest üles, tõus, tõusul, ülesmäge, ülesmäe, mäkke
  runaway:
    en: runaway, run away, brakes fail, no brakes, out of control
    ro: scăpat, scăpate, fără frâne, fugite, o ia la vale
    et: pidurdamatu, veerema pääsenud, piduriteta, lahti pääsenud
  speed:
    en: speed, fast, faster, quick, rapid, speed limit, quickly, quicker
    ro: viteză, iuțeală, rapid, repede, iute, rapidă
    et: kiirus, kiire, kiirem, kiiresti, kiirusega, kiiruspiirang, ruttu, kiiremini, hoog, hoo
  slow:
    en: slow, slowly, slower
    ro: încet, lent, încetinește
    et: aeglane, aeglaselt, aeglustab
  goods:
    en: goods, freight, cargo
    ro: marfă, mărfuri, marfar
    et: kaup, kauba
  passenger:
    en: passenger
    ro: călători, pasageri, persoane, personal
    et: reisi, reisija, reisirong
  distance:
    en: distance, far, away, apart
    ro: distanță, departe, depărtare
    et: kaugus, kaugel, kaugusel, vahemaa
  length:
    en: length, long
    ro: lungime, lung
    et: pikkus, pikk, pika
  height:
    en: height, high, tall
    ro: înălțime, înalt
    et: kõrgus, kõrge
  size:
    en: size, dimensions, big, wide
    ro: dimensiuni, mărime, lățime
    et: mõõtmed, suurus, lai
  least:
    en: at least, minimum, shortest, smallest
    ro: cel puțin, minim
    et: vähemalt, vähim, minimaalne, miinimum
  most:
    en: at most, maximum, longest
    ro: cel mult, maxim
    et: kõige rohkem, suurim, maksimaalne
  reduce:
    en: reduce, shorten, shorter
    ro: reduce, redus, scurta, micșora
    et: lühendada, vähendada
  count:
    en: how many, number of
    ro: câte, câți
    et: mitu, kui palju, mitut
  who:
    en: who, whom, whose
    ro: cine, cui
    et: kes, kellele, kelle, keda, kellel, kellelt
  protect:
    en: protect, protection, cover, safeguard, secure
    ro: acoperire, acoperă, protejat, protecție, apărat, apăra
    et: kaitsta, kaitse, kaitstakse, katta, kaitsmine
  collision:
    en: collision, collide, crash, smash, run into, hit
    ro: ciocnire, coliziune, tamponare, izbesc, izbească, lovesc
    et: kokkupõrge, kokkupõrke, kokku põrgata, otsa sõita, kokku põrkama
  derail:
    en: derail, derailment
    ro: deraiere, deraia
    et: rööbastelt maha, mahasõit
  single-line:
    en: single line, single track
    ro: linie simplă, cale simplă, o singură cale, linie unică
    et: üksiktee, üherööpmeline, üheteeline
  branch:
    en: branch, spur
    ro: ramificație, linie industrială, racord
    et: harutee, haru
  dead-end:
    en: dead end, stub
    ro: linie moartă, înfundat, linii moarte
    et: tupik, tupiktee
  siding:
    en: siding, loops, side track
    ro: fascicul, mănunchi, abătută, abătute
    et: park, pargi, kõrvaltee, kõrvalteel, kõrvalteedel
  non-stop:
    en: non stop, nonstop, without stopping, runs through, passing through, not stop, doesn t stop, not calling, isn t calling, isn t stopping, no stop, not stopping
    ro: fără oprire, nu oprește, în trecere, n-are oprire, nu are oprire
    et: peatuseta, peatumata, läbisõit, läbisõitev, läbisõitva, ei peatu, läbisõidul, pole peatust
  push:
    en: push, propel, set back, setting back, back up, reverse a train, shove
    ro: împinge, împins, împingere, refulare, dau înapoi, da înapoi, împing
    et: lükata, lükkab, lükatakse, tagurdamine, tagurdada, lükkan, tagurdan
  hand:
    en: hand, manual, manually
    ro: mână, manual, brațele, cu mâna, de mână
    et: käsitsi, käsi, käega
  automatic:
    en: automatic, automatically, by itself, on its own, itself
    ro: automat, de la sine, singur, singure
    et: automaatselt, automaatne, iseenesest, ise
  timetable:
    en: timetable, schedule
    ro: mersul trenurilor, orar
    et: sõiduplaan
  table:
    en: table, chart, list
    ro: tablou, tabel, listă
    et: tabel, nimekiri
  purpose:
    en: purpose, role, function, used for, good for, point of, why have
    ro: scop, rol, servește, folosește la, la ce e bun, la ce e bună, la ce ajută
    et: otstarve, eesmärk, milleks, ülesanne, mille jaoks, mis kasu
  kind:
    en: kind, type, sort of, category, sorts
    ro: fel, feluri, tip, categorie, feluri de
    et: liik, liigid, tüüp, tüübid, sorti, liiki
  class:
    en: class
    ro: clasă, clase
    et: klass
  advantage:
    en: advantage, benefit
    ro: avantaj, beneficiu
    et: eelis, kasu
  drawback:
    en: drawback, disadvantage, weakness, problem, downside
    ro: dezavantaj, neajuns, problemă
    et: puudus, miinus, probleem
  cheap:
    en: cheap, economical, cost, costly, expensive
    ro: ieftin, economic, scump, cost
    et: odav, kallis, hind
  horse:
    en: horse
    ro: cal, cai, caii, cailor, calul
    et: hobune, hobuse, hobust
  gravity:
    en: gravity
    ro: gravitație, gravitate
    et: raskusjõud, raskusjõu, gravitatsioon
  steam:
    en: steam
    ro: abur, vapori
    et: aur, auru
  hydraulic:
    en: hydraulic, water pressure
    ro: hidraulic
    et: hüdrauliline, hüdraulilised
  electric:
    en: electric, electricity, electrical
    ro: electric, electricitate
    et: elekter, elektri, elektriline
  winch:
    en: winch
    ro: troliu, vinci
    et: vints
  brake:
    en: brake, braking, brakeman
    ro: frână, frânare, frânar
    et: pidur, pidurdamine, pidurdaja
  bridge:
    en: bridge
    ro: pod, podul, poduri
    et: sild, silla
  tram:
    en: tram, tramway, streetcar
    ro: tramvai
    et: tramm
  region:
    en: region, zone, area
    ro: regiune, zonă
    et: tsoon, ala, ohupiirkond
  absolute:
    en: absolute
    ro: absolut
    et: absoluutne, absoluutse
  permissive:
    en: permissive
    ro: permisiv
    et: lubav, permissiivne
  conditional:
    en: conditional
    ro: condițional, condiționat
    et: tingimuslik
  rank:
    en: rank, ranking, priority, precedence
    ro: rang, prioritate
    et: järk, järgu, eesõigus, prioriteet
  move:
    en: move, relocate, transfer, movement
    ro: muta, mutare, mut, mișca, mișcare
    et: üleviimine, üle viia, liigutada, viia, liigub, liiguvad, liigutab, liigutatakse, viiakse, liikumine, liikuma, liikumise, liikudes
  odd:
    en: odd
    ro: impar
    et: paaritu
  even:
    en: even
    ro: par, pare
    et: paaris
  last:
    en: last, final, tail, rear, end of the train, back end
    ro: ultim, coadă, coada, spatele trenului, spate, spatele
    et: viimane, viimase, saba, tagumine, viimast, sabas, sabast, taga
  bucuresti:
    en: București, Bucharest
    ro: București
    et: București, Bukarest
  pitesti:
    en: Pitești
    ro: Pitești
    et: Pitești
  targoviste:
    en: Târgoviște, Tîrgoviște
    ro: Târgoviște, Tîrgoviște, Tergoviște
    et: Târgoviște, Tîrgoviște
  kitila:
    en: Kitila, Chitila
    ro: Kitila, Chitila
    et: Kitila, Chitila
  nord:
    en: Gara de Nord, North station
    ro: Gara de Nord, Gării de Nord
    et: Gara de Nord, põhjajaam
  henning:
    en: Henning, Hening
    ro: Henning, Hening
    et: Henning
  "2":
    en: two, pair, second
    ro: doi, două, a doua, doilea
    et: kaks, kahe, kaht, kahte, teisel teel, teine post, teises postis, teisele teele, teiselt teelt, teise tee, teisele postile, teise posti
  "3":
    en: three, third, triple
    ro: trei, a treia
    et: kolm, kolme, kolmas, kolmanda
  "4":
    en: four, fourth
    ro: patru, a patra
    et: neli, nelja, neljas, neljanda
  "5":
    en: five, fifth
    ro: cinci, a cincea, cincea
    et: viis, viie, viies, viienda, viiendal, viiendale
  "8":
    en: eight
    ro: opt
    et: kaheksa
  "10":
    en: ten
    ro: zece
    et: kümme, kümne
  "15":
    en: fifteen, fortnight, two weeks, fortnightly
    ro: cincisprezece, două săptămâni
    et: viisteist, kahe nädala, üle nädala
  procedure:
    en: procedure, steps, operations, process, walk me through
    ro: pași, operațiuni, operații, procedură, etape
    et: sammud, toimingud, protseduur
  wrong:
    en: wrong, mistake, error, incorrect, accidentally, by accident
    ro: greșit, greșeală, eroare, greșesc, din neatenție, greșită, greșeli
    et: vale, valesti, kogemata, eksimus, eksisin, ekslikult
  correct:
    en: correct, proper, properly, correctly
    ro: corect, bine
    et: õige, õigesti, korralikult
  whole:
    en: whole, complete, completely, fully, entire, wholly, all the way
    ro: complet, întreg, întregime, tot trenul, până la capăt
    et: tervenisti, täielikult, kogu rong, terve, lõpuni
  change:
    en: change, alter, modify, swap, changed
    ro: schimb, schimba, modific, înlocui, schimbat
    et: muuta, muutmine, asendada, vahetada, vahetatakse, vahetab, vahetamise, vahetanud
  know:
    en: recognise, notice, detect, find out, see, spot, can i tell, do i tell
    ro: știu, știe, aflu, află, observ, văd, dau seama, dă seama, îmi dau seama, vede, vadă
    et: tean, teab, aru saan, näen, märkab, teada, teadma, aru saada, näha, näeb, näe, teada saab
  neighbour:
    en: neighbour, neighbouring, neighbor, adjacent, next station, other station, other end, far station
    ro: vecin, vecină, stația următoare, cealaltă stație, celeilalte stații, vecinu
    et: naaber, naabri, naaberjaam, järgmine jaam, teine jaam, teise jaama, naabrile
  animal:
    en: animal, cow, cattle, livestock, sheep
    ro: animal, vite, vaci, oi, oile
    et: loom, loomad, lehm, kari, lambad
  coal:
    en: coal
    ro: cărbune, cărbuni, huilă
    et: süsi, söe, sütt
  day:
    en: day, daily, daytime, daylight
    ro: zi, ziua, zile, zilnic
    et: päev, päeval, päevas
  often:
    en: often, frequency, frequently, regularly
    ro: des, frecvent, periodic
    et: tihti, sageli, tihedalt
  danger:
    en: dangerous, risk, unsafe, hazard, harm, bad
    ro: periculos, pericol, primejdios, risc, grav, rău
    et: ohtlik, oht, ohu, halb, halba
  metre:
    en: metre, meter, m
    ro: metri, metru
    et: meeter, meetrit
  km:
    en: km, kilometre, kilometer
    ro: km, kilometru
    et: km, kilomeeter, kilomeetri
  detonator:
    en: firecracker, banger
    ro: pocnitori, capse
    et: paugupadrunid
  heavy:
    en: heavy, overloaded, loaded, load
    ro: greu, încărcat, sarcină
    et: raske, koormatud
  big:
    en: large, bigger, larger, important, major
    ro: mare, mari, important
    et: suur, suurem, tähtis, tähtsam
  increase:
    en: increase, lengthen, extend, extra, longer
    ro: crește, cresc, măresc, mări, prelungi
    et: pikendada, pikeneb, suurendada, kasvab, suureneb
  register:
    en: journal, notebook
    ro: caiet, catastif
    et: vihik, raamatusse, registri, register, logiraamat
  work-train:
    en: gang, workers, track workers, works train, engineers train
    ro: muncitori, echipa de linie, balast, trenul cu piatră, trenul muncitorilor
    et: teetöölised, töölised, ballastirong, remondirong, kruusarong, teemehed
  relief:
    en: stranded, stalled, broke down, send help
    ro: în pană, ajutor
    et: abi, appi, toppama
  few:
    en: few, low, running short, nearly out, last few, a couple
    ro: puține, puțini, câteva, câțiva
    et: vähe, väheks, napib, paar, mõni, mõned
  flap:
    en: flap, tab
    ro: clapetă, paletă, paleta
    et: klapp, laba
  weather:
    en: weather, visibility, storm, gale, wind
    ro: vreme rea, vizibilitate, furtună, vânt
    et: halb ilm, halva ilmaga, nähtavus, torm, tuul
  half:
    en: halfway, half, partly
    ro: jumătate, parțial
    et: poolenisti, poole peale, osaliselt
  pass:
    en: pass, passed, past, went by, gone by
    ro: trece, trecut, treacă
    et: möödas, mööda, möödus
  stay:
    en: stay, remain, stays
    ro: rămâne, rămas, rămân, rămână
    et: jääb, jäi, jäid, jääda, jäävad, jäänud
  round:
    en: round, circular
    ro: rotund
    et: ümmargune
  square:
    en: square
    ro: pătrat, pătrate
    et: kandiline, ruudukujuline, nelinurkne
  page:
    en: page, sheet
    ro: pagină, filă, foaie
    et: leht, lehe, lehekülg, lehele
  row:
    en: row
    ro: rând
    et: rida, rea
  number:
    en: number
    ro: număr, numere, cifră
    et: number, numbri, arv
  both:
    en: both
    ro: ambele, amândouă, amândoi, ambii
    et: mõlemad, mõlema
  side:
    en: side
    ro: parte, părți, partea
    et: pool, külg
  end:
    en: end, ends
    ro: capăt, capete, capătul
    et: ots, otsast, lõpus, lõpp, lõppu
  without:
    en: without
    ro: fără
    et: ilma
  "1":
    en: first line, first track, first cabin, first box, line one, number one, box one, cabin one, track one
    ro: prima linie, prima cabină, linia întâi, linia unu, cabina unu
    et: esimene, esimese, esimesel, esimesele, esimesest, esimeselt
  "6":
    en: six, sixth
    ro: șase, a șasea
    et: kuus, kuues, kuuenda
  "7":
    en: seven, seventh
    ro: șapte, a șaptea
    et: seitse, seitsmes, seitsmenda
  office:
    en: office, traffic office
    ro: biroul de mișcare, birou
    et: kontor, korraldaja ruum
  tunnel:
    en: tunnel
    ro: tunel
    et: tunnel
  duct:
    en: duct, drain, drainage
    ro: canal, canale, drenare
    et: kanal, kuivendus
  freeze:
    en: freeze, froze, frozen, ice
    ro: îngheț, îngheață, gheață
    et: külmub, külmuma, jäätub
  between:
    en: between
    ro: între
    et: vahel
  titu:
    en: Titu
    ro: Titu
    et: Titu, Titus
  berheci:
    en: Berheci
    ro: Berheci
    et: Berheci, Berhecis
  tutova:
    en: Tutova
    ro: Tutova
    et: Tutova, Tutovas
  judel:
    en: Jüdel, Juedel
    ro: Jüdel
    et: Jüdel
  time:
    en: time, clock
    ro: timp, timpul, oră, ora, orei
    et: aeg, aega, kellaaeg, kellaaja
  direction:
    en: direction
    ro: direcție, sens, încotro
    et: suund, suunas, suunal, suuna, kuhupoole
  show:
    en: show, look like
    ro: arată, indică
    et: näitab, näitavad
  direct:
    en: direct, straight
    ro: direct, directul
    et: otse, otserong
  special:
    en: special, exception, unusual
    ro: special, excepție, aparte
    et: erand, erijuht, eriolukord
  enough:
    en: enough, suffice
    ro: destul, suficient
    et: piisab, küllalt, piisav
  name:
    en: name
    ro: nume, numele
    et: nimi, nime
  near:
    en: near, beside
    ro: aproape, lângă
    et: lähedal, juures
  water:
    en: water
    ro: apă
    et: vesi, vee
  spare:
    en: spare, standby
    ro: rezervă
    et: varu, reserv, tagavara
  drop:
    en: drop, dropped, fell, landed
    ro: cade, căzut, picat, pică, scăpat jos
    et: kukkus, kukub, pillas, maha kukkunud
  railway:
    en: railway, railroad
    ro: cale ferată, calea ferată, căi ferate
    et: raudtee
  point-lock:
    en: point locks
    ro: fixător, fixatorul
    et: pöörmeluku
  block-post:
    en: block posts
    ro: post, postul, posturi
    et: blokiposti
  first:
    en: first
    ro: primul, primului, prima
    et: esimesena
  system:
    en: system, regime
    ro: sistem, sistemul, regim
    et: süsteem, süsteemis
  several:
    en: several, multiple
    ro: mai multe
    et: mitme, mitmega
  immediately:
    en: immediately, right away, straight away
    ro: imediat, pe loc
    et: kohe, otsekohe
  take:
    en: pick up, take out, draw, took
    ro: scot, scoate, ia, iau, luat
    et: võtab, võtan, võtta, võetakse, võta, võttis, võtmist, võtmiseks, võeti, võetud
  set:
    en: set, setting
    ro: așezate, așez
    et: seada, seatud, seatakse, seab
  read:
    en: read
    ro: citesc, citi
    et: lugeda, loen
  choose:
    en: choose, pick
    ro: aleg, alege
    et: valida, valin
  prevent:
    en: prevent
    ro: previne, împiedică
    et: takistab, takistaks
  plate:
    en: plate, label, plates
    ro: placă, tăbliță, tăblițe
    et: plaat, plaadid, silt, sildid, sildil, sildi
  decide:
    en: decide, says which
    ro: hotărăște, decide, stabilește, hotărî
    et: otsustab, määrab, määrata
  forbid:
    en: forbid, forbidden
    ro: interzis, interzice
    et: keelab, keelatud, keelav
  saku:
    en: Saku
    ro: Saku
    et: Saku
  go:
    en: travel, drive, goes on
    ro: merge, merg, circulă, continuă
    et: läheb, lähevad, läks, sõita, sõidab, sõidavad, sõidetakse, sõitis, minna, minnakse, minevale, lähen, lähe, sõidame
  operate:
    en: operate, operated, control, controls
    ro: acționează, acționate
    et: juhib, juhitakse, juhtida
  cannot:
    en: cannot, cant, can t, won t, wont, will not, unable, refuses to, not let
    ro: nu pot, nu mai pot, nu vrea, nu mă lasă, nu se lasă, nu se poate, nu reușesc, nu putem
    et: ei saa, ei lase, ei õnnestu, ei suuda, ei taha, ei luba
  find:
    en: find, found
    ro: găsit, găsesc, găsi
    et: leida, leiti, leitud, leiab, leian
  guard:
    en: conductor of the train
    ro: șeful de tren, șefului de tren
    et: rongijuhi, rongijuhile
  express:
    en: express, fast train, the fast
    ro: rapidul, accelerat, expres
    et: kiirrong, kiirrongi, ekspress
  local:
    en: local, stopper, stopping train
    ro: local, cursa locală
    et: kohalik, kohaliku
  main-line:
    en: main line, main track, through line, through road, running line
    ro: linie principală, linia principală, liniile principale, magistrală, magistralei, linii directe, liniile directe, pe directă, linia directă
    et: peatee, peateed, peateel, peateedel, peateelt, peateede, pealiin, pealiini, otsetee, otseteedel, otseteedele
  platform:
    en: platform
    ro: peron, peroane
    et: perroon, perrooni, perroonil
  traffic:
    en: traffic
    ro: trafic, circulație, circulația
    et: liiklus, liikluse, liiklust, liiklusega, liiklusele
  roll:
    en: roll, rolling
    ro: se rostogolesc, rulează
    et: veereb, veerema, veereda, veerevad, veerevaid, veereval, veeretada, veeredes, veerevate
  marshal:
    en: marshal, marshalling, in station order, geographical
    ro: clasare, clasarea, clasează, claseze, ordonez, ordonare, geografică
    et: järjestamine, järjestada, järjestab, ritta, geograafiline, järjestamisel
  make-up:
    en: make up, making up, forming
    ro: compunere, formare
    et: koostamine, koostada, koostab, koostavad, koostatakse, koostamiseks
  curve:
    en: curve, curved
    ro: curbă, curbe
    et: kõverik, kõveras, kõverates, kõverate, kõveratel
  hour:
    en: hour
    ro: ceas, ore
    et: tund, tunni, tunnis, tunniks, tunnil
  week:
    en: week
    ro: săptămână, săptămâni
    et: nädal, nädala
  evening:
    en: evening
    ro: seara, seară
    et: õhtu, õhtul
  nothing:
    en: nothing, nobody, none
    ro: nimic, nimeni
    et: ükski, ühtki, ühtegi, kedagi
  outside:
    en: outside, beyond
    ro: afară, dincolo
    et: väljas, väljaspool, taha
  rest:
    en: the rest, remainder
    ro: restul
    et: ülejäänu, ülejäänud
  front:
    en: front, ahead of it, leading
    ro: partea din față, cel din față, în cap, din față
    et: ees, eesolev, eelmine, eelmise, eesmine
  staff:
    en: personnel, unstaffed, unmanned
    ro: personalul stației, fără personal, oameni
    et: töötajad, teenindamata, mehitamata
  safety:
    en: safe, safety
    ro: siguranță, sigur
    et: ohutus, ohutu
  germany:
    en: Germany, German, Germans
    ro: Germania, german, germane, nemți, nemții
    et: Saksa, Saksamaa, sakslased
  better:
    en: better, best
    ro: mai bun, mai bună, mai bine, cel mai bun
    et: parem, parim, parimad
  worth:
    en: worth, pays, pay off
    ro: merită, rentează, rentabil
    et: tasub, tasuv, tasu
  instead:
    en: instead
    ro: în loc de, în locul
    et: asemel
  valid:
    en: valid
    ro: valabil, valabilă
    et: kehtib, kehtiv
  new:
    en: new, fresh
    ro: nou, nouă
    et: uus, uue, uutes
  small:
    en: small, little
    ro: mic, mică, mici
    et: väike, väikese, väikestes
  shed:
    en: shed, warehouse
    ro: magazie
    et: ladu, laos, kaubaladu
  pit:
    en: pit
    ro: groapă
    et: süvend, süvendiga
  ship:
    en: ship
    ro: vapor, vapoare, navă
    et: laev, laeva
  arrow:
    en: arrow, pointer
    ro: săgeată, săgeți
    et: nool, noole
  brass:
    en: brass
    ro: alamă
    et: messing, vask, vasest
  stiff:
    en: stiff, hard to pull
    ro: merge greu, anevoie
    et: raskelt, kangelt
  watch:
    en: watch, stand guard, guarded
    ro: pază, păzit, paznic, păzitor
    et: valvata, valvama, valvur
  example:
    en: example, sample, model
    ro: exemplu, model
    et: näide, näidis, näidist, näiteks
  manniku:
    en: Männiku
    ro: Männiku
    et: Männiku, Männikul
  through:
    en: through
    ro: prin
    et: läbi
  ready:
    en: ready
    ro: gata, pregătit
    et: valmis
  liiva:
    en: Liiva
    ro: Liiva
    et: Liiva, Liival
  middle:
    en: middle, centre
    ro: mijloc
    et: keskel, keskele, keskasend
  remark:
    en: remark, comment
    ro: observație, observații, observațiile, mențiune
    et: märkus, märkused, märkust
  condition:
    en: conditions, requirement
    ro: condiție, condiții, cerință
    et: tingimus, tingimustel, nõuded
  obstacle:
    en: obstacle, obstruction
    ro: obstacol, piedică
    et: takistus, takistuse
  combine:
    en: combine, combination
    ro: combinație, combinații, combinate
    et: kombinatsioon, kombinatsioone
  carry:
    en: carry, carries
    ro: poartă, duce cu el
    et: kannab, kaasas, kaasa
  conclusion:
    en: conclusion, conclude, summary
    ro: concluzie, rezumat
    et: järeldus, kokkuvõte
  kerosene:
    en: kerosene, paraffin
    ro: gaz lampant, petrol
    et: petrooleum
  remind:
    en: remind
    ro: amintește, atrage atenția
    et: meelde
  keeper:
    en: keeper, gatekeeper, lineman
    ro: cantonier
    et: ülesõiduvalvur, teevaht
  crew:
    en: crew, crews
    ro: echipă, echipe
    et: meeskond, brigaad
