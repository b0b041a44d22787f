# What the rule search knows of the three languages, besides the glossary.

# Words that say nothing about a question's subject, without diacritics.
stop:
  en: >-
    a an the and or but if of to in on at by for from with into onto as is are was were be been being am do does did
    done doing have has had i me my we our you your he his him she it its they them their this that these those
    there here what which when where why how can could may might must shall should will would need needs not no t s
    don doesn isn won so than then too very also just only any some all about over out get gets got give gave given
    gives giving already actually really ever anyone anything moment man overall whether lot lots keep went words
    need happened doing done able allow make made take happen happens please tell rule rules say says mean means
    allowed supposed want know explain use used using go goes going put one still much while during each other
    another such like way thing something someone ok possible exactly work works
  ro: >-
    a ai al ale am ar are as au avea avem ca cand care cat cata ce cea cei cel cele cu cum da daca dar dat data dau
    de deci decat despre din dintr dintre dinspre doar e ea ei el ele era este eu face fac facut faca fi fie fiecare
    fost i il imi in intr intre isi l la le li lor lui m ma mai mea meu mi n ne nici niste nu o ori pe pentru peste
    poate pot poti prin putea putem s sa sale sau se si sunt spre sub ta te tot toate toti trebuie tu un una unde
    unei unor unui unul va voi vor vreau voie intampla inseamna regula reguli spune acest acesta aceasta aceste asta
    acel atunci numai foarte folosi folosesc foloseste folosite pun pune pus rog deja alt alta altui caz cazul
    procedez functioneaza moment considerat decat exact explica scurt niciun nicio vreun pana
  et: >-
    aga ainult alles et ega ehk ei ikka ja ju juba ka kas kogu kui kuidas kuhu kuna kuni kus kust ma me meie mida
    miks millal mille millega milline millised millist millisel millisele millistel millistele millisesse mina mind
    minu mis mitte mul mulle nad need neid nende nii ning olema olla olen oleks oli oma on pole peab pean peaks
    peavad saa saab saan saada sa see seda selle sellele selleks siis sina ta tema teha teeb teen tehakse tegema
    tohi tohib tohin tuleb vaja veel voi voib voin voivad vaid anda annab annan antakse andma anna juhtub tahendab
    reegel reeglid kohta puhul korral poolt poole jaoks ajal kasutada kasutatakse kasutab panna pannakse palun uks
    uhe uhte iga koik kaib toimub toimida olemas ara le st hetkel hetkest selgita lihtsalt

# Words of one meaning. Regular inflections are found by their stems; short and irregular forms are listed.
# A glossary term's id adds forms to that term.
synonyms:
  impiegat:
    en: officer
    ro: impiegați, impiegatul
    et: dispetšer
  pointsman:
    en: pointsmen
    ro: acarul, acari
    et: pöörmeseadjad
  stationmaster:
    en: station chief
    ro: șeful stației, șeful gării
    et: ülem
  driver:
    en: engine driver
    ro: mecanicul, mecanicului
    et: veduri juht
  cabin:
    en: signal cabin
    ro: cabine
    et: post, posti, postis, postist
  points:
    en: point, switches
    ro: acul, acului, ace, acele, acelor, macaze, macazuri
    et: pöörme, pöörmed, pööret, pöörde, pöörmeid, pöörangu
  lever:
    en: levers
    ro: pârghii
    et: hoova, hooba, hoovad, hoobade, hoobasid
  crank:
    en: cranks
    ro: manivele
    et: vända, vänta, vändad
  route:
    en: path
    ro: itinerar
    et: matka
  command:
    en: commanded, order, ordered, instruction
    ro: comenzi, comenzile, comanda
    et: käsu, käsku, käske, käsud, käsuta, käskida
  release:
    en: freed, frees
    ro: despiedica, despedicare, descuie, elibera, deblochez
    et: vabastada, vabastab, vabasta
  berth:
    en: berth, stabled
    ro: gararea, garează
    et: kõrvalteele
  trailing:
    en: trailed, burst, run through points, run through a switch, switch is run through, points are run through, split
    ro: pe la spate, talonat, talonez, atacat fals
    et: lahti lõigatud, lahtilõigatud, lahti lõigatakse, lahti lõigata, lahtilõikamisel, läbi lõigatud
  crossing:
    en: cross, crosses
    ro: încrucișez, încrucișa, întâlnire
    et: ristuvad, vahetub, vahetuvad, vahetus, kohtuvad
  overtaking:
    en: overtake, overtaken, overtook
    ro: trece înainte, depășește, depășit, depăși
    et: mööda sõitma, mööda sõidetakse, möödumine, möödalaskmine, mööduma
  token:
    en: tokens
    ro: jetoane, jetonul
    et: saua, sauad, saudu, sauade, sauaga, sauadega, sauadele, sauale, plaatsaua, žetooni
  apparatus:
    en: device, equipment, machine, machinery
    ro: aparate, cutia
    et: seade, seadmed, kast
  section:
    en: between stations
    ro: între stații, secție, tronson
    et: jaamadevahel, jaamade vahel, lõik, blokkpiirkond
  line-clear:
    en: clear line
    ro: calea liberă, căii libere
    et: teeloa, teeloaga, teelubade
  written-authority:
    en: written authorities, paper, written permit, written line clear
    ro: calea liberă scrisă, permise scrise, ordin scris
    et: kirjaliku teeloa, kirjalike teelubadega, kirjalikele teelubadele, kirjaliku loaga, kirjalikud teeload, kirjalikke teelube
  warning:
    en: warn
    ro: avertizare, previne
    et: hoiatada, hoiatab
  handover:
    en: hand over duty, shift, take over, handing over
    ro: tură, tura, preluare, preluarea serviciului
    et: korrateenistus, valvekord, vahetuse üleandmine
  halt:
    en: unstaffed stop
    ro: halte
    et: peatuskoha, peatuskohal, peatuskohta, pooljaam
  banker:
    en: bank engine, pushing engine, assisting engine
    ro: locomotiva de împingere
    et: lükkav vedur
  interval:
    en: spacing
    ro: intervalul
    et: vahe, vahet
  shunting:
    en: shunt, shunter, switching
    ro: manevre, manevrez, manevrele
    et: manöövri, manöövrid, manööverdada, manöövritöö
  sorting:
    en: sort, sorted
    ro: tria, triaje
    et: sorteerida
  hump:
    en: humps
    ro: cocoașe
    et: mäe, mäed, mäega
  turntable:
    en: turn table
    ro: plăci învârtitoare, plăcile învârtitoare, plăci turnante, plăci, plăcile
    et: pöördlavad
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
    en: clearance post
    ro: mărci de siguranță, mărcile de siguranță
    et: piirdetulba
  level-crossing:
    en: railroad crossing
    ro: treceri de nivel, trecerile de nivel
    et: ülesõidu, ülesõidukoha
  barrier:
    en: gates
    ro: bariere
    et: tõkkepuud, poom
  distant:
    en: distant, approach signal
    ro: discul
    et: eelsignaali
  signal:
    en: signal, signalling
    ro: semnal, semnalizare
    et: signaal, foor, signaliseerimine, semafor
  train:
    en: train
    ro: tren, garnitură
    et: rong
  line:
    en: line, track, road, rails
    ro: linie, linii, cale, calea
    et: tee, teed, teel, teele, teelt, teede, teid, teedel, teedele, teedelt, liin
  station:
    en: station
    ro: stație, stațiune, gară, gări, gării, gările
    et: jaam
  engine:
    en: engine, locomotive, loco
    ro: locomotivă, mașină
    et: vedur
  wagon:
    en: wagon, car, carriage, truck, vehicle, coach
    ro: vagon, vagoane
    et: vagun
  entry:
    en: entry, enter, incoming, come in, comes in, entrance, inbound, home
    ro: intrare, intra, intră, intrări
    et: sissesõit, sissesõidu, sisse, siseneda, sisenemine
  exit:
    en: exit, outgoing, outbound, starter, starting
    ro: ieșire, eșire, ieși, iese, ies
    et: väljasõit, väljasõidu
  arrive:
    en: arrive, arrival, coming
    ro: sosire, sosește, sosit, sosesc, ajunge, vine, venind
    et: tuleva, tulev, saabuma, saabumine, saabub, saabunud, kohal, jõuab
  depart:
    en: depart, departure, leave, leaves, leaving
    ro: plecare, pleacă, pleca, plecat
    et: väljuma, väljumine, väljub, väljuda, lahkub, lahkunud
  receive:
    en: receive, accept, admit, reception
    ro: primire, primi, primesc, primit, accept
    et: vastuvõtt, vastuvõtu, vastu võtta, võetakse vastu, vastu võtma
  send:
    en: send, dispatch, sent
    ro: expediere, expediez, trimite, trimis, trimit
    et: saatma, saata, saadetakse, ärasaatmine, saatmine
  together:
    en: at once, together, simultaneous, simultaneously, same time
    ro: deodată, de o dată, simultan, în același timp, concomitent
    et: korraga, samaaegselt, samaaegne, üheaegselt, samal ajal, ühel ajal
  opposing:
    en: opposing, opposite, oncoming, head on, facing, other way
    ro: opus, opuse, contrar, din față, sens invers
    et: vastassuuna, vastassuunaline, vastassuunast, vasturong, vastutulev, vastassuunalised
  following:
    en: following, follow, follower, behind, consecutive, successive, next train, second train
    ro: urmărire, urmează, succesive, din urmă, următorul tren, consecutive, al doilea tren
    et: kannul, järgnev, järgneja, järjestikune, järjestikuste, järel, järgmine rong, järgmise rongi, teine rong
  same:
    en: same, identical
    ro: același, aceeași, aceleași
    et: sama, samale, samal, samas
  occupied:
    en: occupied, busy, taken
    ro: ocupat, ocupată
    et: hõivatud
  free:
    en: free, vacant
    ro: liberă, libere
    et: vaba, vabad, vabaolek
  open:
    en: open, clear, clearing, pull off
    ro: deschide, deschis, pe liber, deschid
    et: avama, avada, avatud, avamine, avab, avaneb, ava, lahti, avan
  close:
    en: close, shut, to stop, at stop, danger, lower
    ro: închide, închis, pe oprire, închid
    et: sulgema, sulgeda, suletud, sulgemine, sulgub, suletakse, stopp
  stop:
    en: stop, stopping, standstill
    ro: oprește, opri, oprit, oprire
    et: peatuma, peatub, peatada, peatus, seisma
  locked:
    en: locked, lock, stuck, jammed, blocked, bolt
    ro: încuiat, împiedicat, blocat, zăvorât, înzăvorât, încuie, înțepenit
    et: lukus, lukku, lukustatud, lukustab, lukk, luku, blokeeritud
  restore:
    en: restore, put back, back to normal, reset, replace
    ro: readuce, readus, la loc, readuc
    et: tagasi panna, pane tagasi, tagasi pandud, tagasipanek
  reversed:
    en: reversed, reverse, pulled, throw, thrown
    ro: răsturnat, răstoarnă, răstorn, întors, întoarcerea acului
    et: ümber
  normal:
    en: normal, default, resting, usual
    ro: normal, implicit
    et: põhiasend, tavaasend, normaalasend, tavaline, harilik
  position:
    en: position, state
    ro: poziție
    et: asend
  early:
    en: early, earlier, premature, soon, too soon, earliest, in advance, ahead of
    ro: devreme, prematur, din timp, anticipat
    et: vara, varem, enneaegne, enneaegse, varakult, varane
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
    en: late, delay, delayed
    ro: întârziat, întârziere, întârzie
    et: hilineb, hilinemine, hilineva, hilinenud
  wait:
    en: wait, held, hold
    ro: aștept, așteaptă, reținut
    et: ootama, oodata, ootab, kinnipeetud
  order:
    en: order, sequence
    ro: ordine, ordinea, succesiune
    et: järjekord, järjekorra, järjestus
  cancel:
    en: cancel, cancelled, revoke, annul, undo, call off, take back
    ro: anulez, anula, anulat, anulare, revoca, retrage
    et: tühistada, tühistama, tühistatud, ära jäetud, ärajäetud, äramuutmine, jäetakse ära, jääb ära, jäi ära, ära jääb, ära jäetakse, ära jätta, annulleerida
  lost:
    en: lost, lose, missing, loss, disappear, misplaced
    ro: pierdut, pierde, pierd, dispărut, lipsește, rătăcit
    et: kadunud, kaob, kadumine, kaotsi, kaotasin, kaotatud, kaduma
  fault:
    en: fault, faulty, fail, failure, broken, break, breakdown, damaged, defective, malfunction, out of order, not work, doesn t work, irregularity
    ro: defect, deranjament, stricat, strică, avarie, deranjat, nu funcționează, nu merge, defecțiune, neregulă, deteriorat
    et: rike, rikke, rikkis, rikki, katki, ei tööta, korratus, viga, vigane
  snap:
    en: snap, cut, sever, parted, part, divided, split in two
    ro: rupe, rupt, ruptă, tăiat, fracționat, desprins
    et: katkeb, katkenud, katkemine, puruneb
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
    ro: uită, uitat, neglijență
    et: unustab, unustas, unustada, hooletus
  punish:
    en: punish, punishment, penalty, dismissed, dismissal, fired, sacked, sanction
    ro: pedeapsă, pedepsit, sancțiune, concediat, dat afară, pățește
    et: karistus, karistatakse, vallandatakse, vallandamine
  blame:
    en: blame, guilty, responsible, responsibility, liable, answers for
    ro: vinovat, vină, răspunde, răspundere, responsabil
    et: süüdi, süü, vastutab, vastutus
  report:
    en: report, notify, inform, tell, announce
    ro: raportez, anunț, anunța, informez, raport, comunică
    et: teatama, teatada, teatatakse, teade, ette kanda, teavitada
  write:
    en: write, written, record, note, fill, entered
    ro: scrie, scriu, scris, notez, notează, înscrie, completez, consemnez
    et: kirjutama, kirjutada, kirjutatakse, märkida, märgitakse, kirja, täita, kantakse
  column:
    en: column, col, cell, field
    ro: coloană, rubrică, căsuță
    et: lahter, lahtri, lahtrisse, lahtrid, veerg
  sign:
    en: sign, signature
    ro: semnătură, semnează, iscălește
    et: allkiri, allkirja, alla kirjutama, kirjutab alla
  telegram:
    en: telegram, message
    ro: telegramă, mesaj
    et: telegramm, sõnum, telefonogramm
  telephone:
    en: telephone, phone, call
    ro: telefon
    et: telefon, helistada
  ask:
    en: ask, request
    ro: cere, cer, cerere, solicit
    et: küsima, küsida, küsimine, küsib, paluda
  grant:
    en: grant, granted
    ro: acordă, acordare, acord
    et: andmine
  refuse:
    en: refuse, deny, reject, decline, cannot accept, can t accept, cannot take, can t take
    ro: refuz, refuza, resping, nu pot primi, nu poate primi
    et: keelduma, keelduda, keeldumine, keeldub, ei saa vastu, ei saa rongi vastu
  permission:
    en: permission, consent, authorise, authority, approval
    ro: permisiune, învoire, aprobare, autorizație
    et: luba, loa, loata, nõusolek
  check:
    en: check, verify, make sure, inspect, inspection, confirm, prove
    ro: verific, verifica, controlez, controlează, asigură, revizie, inspectează
    et: kontrollida, kontrollib, veenduda, veenduma, ülevaatus, kontroll
  match:
    en: match, agree, equal, tally
    ro: potrivesc, potrivește, coincid, egale, corespund
    et: ühtib, ühtivad, ühti, klapi, klapivad, võrdne, vastab
  differ:
    en: differ, different, difference, mismatch
    ro: diferă, diferit, diferență, deosebire
    et: erinev, erinevad, erinevus, eri
  suspend:
    en: suspend, suspension, out of use, interrupt
    ro: suspendare, suspend, scoate din uz, întrerupe
    et: katkestada, katkestamine, katkestatud
  resume:
    en: resume, restart, go on, continue
    ro: reluare, reiau, reia, revenire, porni
    et: jätkata, taastada, taastamine, edasi sõita
  return:
    en: return, come back, comes back, coming back
    ro: întoarce, revine, întoarcere
    et: tagasi, naaseb, naasta, naasmine
  again:
    en: again, twice, second time, repeat, reopen
    ro: din nou, a doua oară, de două ori, repet, iar
    et: uuesti, teist korda, kaks korda, korrata
  empty:
    en: empty, run out, used up, none left
    ro: gol, goală, goale, terminat, epuizat
    et: tühi, tühja, tühjad, otsa, otsas
  key:
    en: key
    ro: cheie, cheia, chei
    et: võti, võtme, võtit, võtmed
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
    ro: lumină, felinar, lanternă
    et: tuli, tuled, tule, tulesid, latern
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
    ro: braț, aripă, aripi
    et: tiib, tiiva
  disc:
    en: disc, disk
    ro: disc
    et: ketas, ketta
  window:
    en: window
    ro: fereastră, ferestre
    et: aken, akna, aknad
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
    en: up, upward, raised
    ro: sus
    et: üles, üleval, ülemine
  down:
    en: down, downward
    ro: jos
    et: alla, all, alumine
  horizontal:
    en: horizontal, level, flat
    ro: orizontal, palier
    et: rõhtne, rõhtasend, horisontaalne, rõhtsalt
  turn:
    en: turn, rotate
    ro: învârtește, învârtit, rotește, rotesc
    et: keerata, keeratud, keera, keeratakse, pöörata
  linked:
    en: linked, connected, link, connection
    ro: legat, legătură, conectat
    et: seotud, ühendatud, ühendus
  snow:
    en: snow, snowfall, blizzard, winter, snowstorm
    ro: zăpadă, ninsoare, viscol, iarnă, ninge, omăt
    et: lumi, lund, lume, lumesadu, lumesajus, tuisk, tuisu, talv
  fog:
    en: fog, foggy, mist
    ro: ceață
    et: udu, udus, uduga, udune
  plough:
    en: snowplough, plough, plow, snowplow
    ro: plug
    et: lumesahk, sahk, lumesaha
  oil:
    en: oil, lubricate, lubricant, lubrication, grease
    ro: unge, ungere, ulei, lubrifiant, ung
    et: õli, õlitada, määrida, määre, määrimine
  clean:
    en: clean, wipe, dirty
    ro: curăț, curăță, curățenie, șterge, murdar
    et: puhastada, puhas, puhtaks, pühkida
  maintain:
    en: maintain, maintenance, upkeep, repair, fix, mend
    ro: întreținere, întreține, repară, mentenanță
    et: hooldus, hooldab, parandab, remont
  gradient:
    en: gradient, slope, incline, inclined, grade, steep, fall
    ro: pantă, înclinare, declivitate, înclinat
    et: kalle, kalde, kaldega, lang, langu, järsk
  descent:
    en: descent, downhill, descend
    ro: coborâre, coborâș, scoboriș, la vale
    et: allamäge, laskumine, langus, langul
  climb:
    en: climb, uphill, ascent, hill, bank
    ro: rampă, urcuș, suiș, urcare, urcă
    et: mäest üles, tõus, tõusul, ülesmäge
  runaway:
    en: runaway, run away
    ro: scăpat, scăpate
    et: pidurdamatu, veerema pääsenud
  speed:
    en: speed, fast, faster, quick, rapid, express
    ro: viteză, iuțeală, rapid, repede
    et: kiirus, kiire, kiirem, kiiresti, kiirrong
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
    ro: călători, pasageri, persoane
    et: reisi, reisija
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
    et: mitu, kui palju
  who:
    en: who, whom, whose
    ro: cine, cui
    et: kes, kellele, kelle
  protect:
    en: protect, protection, cover, safeguard, secure
    ro: acoperire, acoperă, protejat, protecție, apărat
    et: kaitsta, kaitse, kaitstakse, katta, kaitsmine
  collision:
    en: collision, collide, crash
    ro: ciocnire, coliziune, tamponare
    et: kokkupõrge, kokkupõrke, kokku põrgata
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
    en: siding
    ro: fascicul, mănunchi
    et: park, pargi, kõrvaltee
  non-stop:
    en: non stop, nonstop, without stopping, runs through, passing through, not stop, doesn t stop
    ro: fără oprire, nu oprește, în trecere
    et: peatuseta, peatumata, läbisõit, läbisõitev, läbisõitva, ei peatu, läbisõidul
  push:
    en: push, propel, set back, setting back, back up
    ro: împinge, împins, împingere, refulare
    et: lükata, lükkab, lükatakse, tagurdamine, tagurdada
  hand:
    en: hand, manual, manually
    ro: mână, manual, brațele
    et: käsitsi, käsi
  automatic:
    en: automatic, automatically, by itself
    ro: automat, de la sine
    et: automaatselt, automaatne, iseenesest
  timetable:
    en: timetable, schedule
    ro: mersul trenurilor, orar
    et: sõiduplaan
  table:
    en: table, chart
    ro: tablou, tabel
    et: tabel
  purpose:
    en: purpose, role, function, used for
    ro: scop, rol, servește, folosește la
    et: otstarve, eesmärk, milleks, ülesanne
  kind:
    en: kind, type, sort of, category
    ro: fel, feluri, tip, categorie
    et: liik, liigid, tüüp, tüübid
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
    et: odav, kallis, tasuv, hind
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
    en: move, relocate, transfer
    ro: muta, mutare, mut, mișca
    et: üleviimine, üle viia, liigutada, viia
  odd:
    en: odd
    ro: impar
    et: paaritu
  even:
    en: even
    ro: par, pare
    et: paaris
  last:
    en: last, final, tail
    ro: ultim, coadă
    et: viimane, viimase, saba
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
    en: two, pair
    ro: doi, două
    et: kaks, kahe, kaht, kahte
  "3":
    en: three
    ro: trei
    et: kolm, kolme
  "4":
    en: four
    ro: patru
    et: neli, nelja
  "5":
    en: five
    ro: cinci
    et: viis, viie
  "8":
    en: eight
    ro: opt
    et: kaheksa
  "10":
    en: ten
    ro: zece
    et: kümme, kümne
  "15":
    en: fifteen, fortnight
    ro: cincisprezece
    et: viisteist
  procedure:
    en: procedure, steps, operations, process, walk me through
    ro: pași, operațiuni, operații, procedură, etape
    et: sammud, toimingud, protseduur
  wrong:
    en: wrong, mistake, error, incorrect, accidentally
    ro: greșit, greșeală, eroare
    et: vale, valesti, kogemata, eksimus
  correct:
    en: correct, proper, properly, correctly
    ro: corect, bine
    et: õige, õigesti, korralikult
  whole:
    en: whole, complete, completely, fully, entire, wholly
    ro: complet, întreg, întregime
    et: tervenisti, täielikult, kogu rong, terve
  change:
    en: change, alter, modify, swap
    ro: schimb, schimba, modific, înlocui
    et: muuta, muutmine, asendada, vahetada
  know:
    en: recognise, notice, detect, find out, see
    ro: știu, știe, aflu, află, observ, văd
    et: tean, teab, aru saan, näen, märkab
  neighbour:
    en: neighbour, neighbouring, neighbor, adjacent, next station, other station
    ro: vecin, vecină, stația următoare
    et: naaber, naabri, naaberjaam, järgmine jaam
  animal:
    en: animal, cow, cattle, livestock
    ro: animal, vite, vaci
    et: loom, loomad, lehm, kari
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
    et: tihti, sageli
  danger:
    en: dangerous, risk, unsafe, hazard
    ro: periculos, pericol, primejdios, risc
    et: ohtlik, oht, ohu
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
