# Word classes for every drill. `~` after a stem stands for any of the endings. See docs/sentences.md.
grammar:
  endings: >-
    l, le, lt, s, sse, st, ks, ni, na, ga, d, t, de, te, id, sid, del, dele, dest, dega, tel, tele, test, tega, gi, ki,
    n, b, me, vad, sin, si, sime, ge, ke, ma, da, ta, tud, dud, nud, v, va, takse, mine, mise, mist, miseks
  letters: { pee: p, enn: n, gee: g, haa: h, bee: b }
  cases:
    plain: i, ga, iga, l, il, s, is, ni, t, ks, x
    from: lt, ilt, ist, est, ust, ast, st
    to: le, ile, sse, isse
  people:
    - { said: "^(Ion|Tom|Bob|Dan|Jan|Ken|Karl|Mark|Paul)ile", name: $1 }
    - { said: "^(Tii|Prii|Mar|Mär)d[ui]le", name: $1t }
    - { said: "^(Peet|Sand|Valt|Aleksand)rile", name: $1er }
    - { said: "^(Mihk|Kaar)lile", name: $1el }
    - { said: "^(Siim|Rein|Ants|Indrek|Raul|Madis)ule", name: $1 }
    - { said: "^(.*(aa|ee|ii|oo|uu|ää|öö|üü)[^aeiouõäöü])ile", name: $1 }
    - { said: "^(.*[aeiouõäöü].*[^aeiouõäöü][aeiouõäöü][^aeiouõäöü])ile", name: $1 }
    - { said: "^(.{3,}s)ele", name: $1 }
    - { said: "^(.*[^aeiouõäöü]{2})ile", name: $1, doubt: true }
    - { said: le, name: "" }
    - { said: ile, name: "" }
words:
  occupied: hõivatud, kinni
  would: oleks
  cover: katan, kata
  one-hour: tund aega, üks tund, tunni
  half-hour: pool tundi
  quarter-hour: veerand tundi
  one-minute: üks minut, ühe minuti, minutike
  other-unit: tund~, tunni~, tundi, sekund~, sekundi~, päeva
  practise: harjutada, treenida
  learn: õppida, õpeta~, algaja, olen uus
  greeting: tere, tere hommikust, tere päevast, tere õhtust, hei, tšau, halloo
  correction: oot, oota, vabandust, õigemini
  someone: naaber, korraldaja, pöörmeseadja, kolleeg
  lost: kadunud, kadus, kaotasin, kaotas
  restart: taasalusta~
  who: kes, kes on
  how-long: kui kaua, kaua
  mine: mu, minu, meie
  which: mis, mida, milline, millise~, millised, milliseid, missugune, missugused, kui suur
  # The grain of a sentence
  skip: ma, mina, me, meie, te, teie, talle, talt, see, seda, selle, sellele, need, neid, oma, mu, minu, su, üks, ühe, nüüd, nüd, kohe, kiiresti, juba, ka, samuti, ära, palun, aitäh, tänan, tänks, ole hea, olge hea, hea küll, hästi, selge, okei, ok, nii, no, noh, eks, siis, tere, tere hommikust, tere päevast, halloo, hallo, hei, tšau, siin, räägib, kuuleb, kuulen, tahan, tahaks, tahaksin, soovin, sooviks, sooviksin, hakkan, hakkame, olen, oleme, pane, panen, paneme, pange, panin, panna, pandud, tee, teen, teeme, tehke, tegin, teha, tehtud, sea, sean, seame, seadke, seadsin, seada, seatud, anna, annan, anname, andke, andsin, anda, antud, las, jaoks, kõik, kõigepealt, esmalt, täpselt, õieti, üldse, jälle, uuesti, jah, jaa, asend~, asendi~, praegu, hetkel, veel, asi, korraks, kasutaja~, olgu, valmista~, ette, koosta~, komplekteeri~, natuke, täna, just, küll, aga, vaid, ainult, sõber, kolleeg, härra, kuule, kuulge, tahame, soovime, kle, davai, jep, näe, mingi, ikka, eks ikka, midagi, oleksin väga tänulik kui, oleksin tänulik kui, oleksin väga tänulik, kui võimalik, kui saab, viska~, paiguta~, toimeta~, vormista~, pidi, äärde, tänaseks, oleks vaja, tulija, vastutulev, ees, alles, mõni, toodud, juurde, tema, käest, hooldusele, teie
  scenery: rong~, rongi~, tee~, jaam~, jaama~, ots~, otsa~, suund~, suuna~, suunda, pool, poolne, poolse~, kiirrong~, kiirrongi~, kaubarong~, kaubarongi~, reisirong~, reisirongi~, käsk, käsu~, käsku, post~, posti~, vedur~, veduri~, tuleva~, tulev, perroon~, perrooni~, rida, reale, jaamaülem~, jaamaülema~
  and: ja, ning, ja siis, seejärel, siis, pärast seda, peale seda, ja seejärel, lõpuks
  number: nr, number, numbri~, numbrit
  link: minu, mu, veel
  is: on, oli, olid, olemas
  from-after: poolt, suunast, pealt
  to-after: poole, suunas, suunda, peale
  not: ei, pole, polnud, mitte, ärge, ärme, ilma, kunagi, eikeegi, rahule, ega
  cannot: ei saa, ei või, pole võimalik, ei õnnestu
  musing: kui, äkki, võib-olla, võibolla, ehk, vist, eile, homme, hiljem, varem, õhtul, eelmine kord, tavaliselt, mõtlen, arvan, huvitav, saaks, enne, pärast kui, peaaegu, ütles, kogemata, juhul, või, ja nii edasi, õigemini
  if: kui, juhul
  may: kas ma, kas me, kas võin, kas võib, kas tohin, kas tohib, kas saan, kas saab, kas pean, kas peaks, kas peaksin, võin, võime, tohin, tohib, tohime, kas on lubatud, mis siis saaks, mis juhtub kui ma, peaksin
  can: võib, saab
  must: pean, peab, peame, peaks, peaksin, vaja, tarvis, tuleb, oleks vaja
  question: kas
  request: kas sa, kas saaksid, kas saaksite, kas võiksid, kas võiksite, võiksid, saaksid, kas te oleksite nii kena, kas oleksite nii kena, oleksite nii kena, oleks hea kui, kas te
  please: palun, tahan, soovin
  wh: mis, mida, mille~, milline, millise~, millised, milliseid, missugune, missugused, kus, kust, kuhu, millal, miks, kuidas, kes, kelle~, mitu, palju, kui palju, kui kaua, kui vara, kui pikk, kui kaugel, kaugel, mis on, mis asi, mis kell, mispärast, kui suur
  where: kus, kaugel, kui kaugel, kuhu
  when: millal, kui kaua
  why: miks, mispärast, mille pärast, mis põhjusel
  me: mulle, mul, minul, mind, minuga, minult, meile, meil, meilt, sul
  that: et, sest, kuna
  person: kasutaja~
  clock: kell, kella, kellani
  until: kuni
  with: koos
  about: pärast, kohta, asjus
  more: veel, lisaks, teine
  many: mitu, palju, kui palju
  there: olemas, saadaval, seal
  here: siin, siia, kohal, kohale
  # What figures stand for
  train: rong~, rongi~, kiirrong~, kiirrongi~, kaubarong~, kaubarongi~, reisirong~, reisirongi~
  line: tee~, teele, teelt, teel, rada, raja~
  minutes: minut~, minuti~, min, minti, mint
  times: korda, kordne, kordse~, x
  column: lahter, lahtri~, lahtrit, veerg, veeru~, veergu, tulp, tulba~, tulpa
  control: kontrollarv~, kontrollarvu~, kontrollnumber, kontrollnumbri~, kontrollnumbrit, kontroll, arv~, arvu~, minu number, mul on, minul on, aparaat näitab, minul
  post: post~, posti~
  arrives: saabu~, saabus, jõud~, jõua~, jõudis, tuli, saabumisaeg, saabumisaja~
  departs: välju~, väljus, lahku~, lahkus, läks, väljumisaeg, väljumisaja~
  report: möödu~, möödas, sees, tervenisti, täielikult, seisab, peatus, valmis, helises, ups, oih, vabandust, hõivatud, läheneb, kohal, kohale, läinud, läbi, töötab, tööta, kadunud, kadus, tuleb, mööda, ootavad, käes, läbi, lubas, kadunud
  # Verbs that many wordings share
  give: anna~, anna, andke, andsin, andsime, anda, antud, ulata~, viin, vii, viisin, väljasta~
  take: võta, võtan, võtame, võtke, võtsin, võtsime, võtta, võetud, võtaksid, võtaksite, too, toon, tõin, võtaks, haara~, sikuta~, õngitse~
  send: saada~, saatke, saatsin, saatsime, saata, saadetud, saadaksid, läkita~, läheta~
  go: mine, minge, lähen, lähme, läheme, läheb, minna, minema, liigu~, liikuge, sõida~, sõita, sõitma, sõitku, mingu, liikvele
  come: tule~, tulla, tulgu
  move: liiguta~, samm~, sammu~, käik, käigu~, tegevus~, vii~, viia, tõsta ümber
  run: käima, käiku
  turn: keera~, keerake, keerata, pööra~, pöörake, pöörata, lükka~, lüka~, vänta ringi, tõuka~, lülita~
  allow: luba~, lase~, laske, lasin, lasime, lasta, las
  accept: vastu, aktsepteeri~
  agree: jah, jaa, nõus, nõustu~, kinnita~, klapib, ühtub, õige, nõusolek~, nõusoleku~
  refuse: keeldu~, keela~, keelake, lükkan tagasi, ütlen ära
  cancel: tühista~, annulleeri~, jääb ära, jäta ära, jätan ära, käigust maha
  open: ava~, avage, lahti
  close: sulge~, sule~, sulgege, sulgesin, suletud, kinni
  raise: tõsta~, tõstke, tõstsin, tõstetud, kergita~
  lower: langeta~
  up: üles, ülesse, ülespoole, püsti
  down: alla, allapoole, maha
  back: tagasi
  out: välja, minema
  in: sisse
  over: üle
  restore: taasta~, tagasta~
  normal: normaal~, normaali~, normaalne, normaalse~, normaalasend~, normaalasendi~, algasend~, algasendi~, keskasend~, keskasendi~, põhiasendi~, keskele, plussi~, pluss, otse, horisontaali~
  stop: stopp, stopi~, stoppi, punane, punase~, keelav, keelava~, seis, peatuse~
  halt: seisma, seiska~, peata~, pea kinni, kinni
  clear: vaba, vabaks, roheline, rohelise~, lubav, lubava~, sõiduasend~, sõiduasendi~
  signal: signaal~, signaali~, semafor~, semafori~, foor~, foori~, ketas, ketta~
  free: vaba~, tühi, tühja~, vabu
  write: kirjuta~, kanna~, kandke, kandsin, kanda, kantud, registreeri~, kirja, kirjas, täida~, märgi~, märkisin, märkige, sisesta~, protokolli~
  book: raamat~, raamatu~, register, registri~, registrit, žurnaal~, žurnaali~, rongitelegrammide, liiklusraamat~, liiklusraamatu~, rikkeraamatu~, rongiraamat~, rongiraamatu~
  notify: teata~, teavita~, ütle~, öelge, raporteeri~, kanna ette, kannan ette, kandsin ette, telegrafeeri~, anna teada, annan teada, teada
  telegram: telegramm~, telegrammi~, teade, teate~
  fault: rike, rikke~, riket, rikkis, puudus~, puuduse~, viga, vea~, katki, katkine, traat, traadi~, lahtilõigatud, lahtilõike~, kange, defekt~, defekti~, rikete
  use: kasuta~
  ask: küsi~, küsida, küsiksite, küsiksid, päri~, nõua~, taotle~
  add: lisa~, loo, loon
  new: uus, uue
  timetable: sõiduplaan~, sõiduplaani~, graafik~, graafiku~
  cause: tekita~, põhjusta~, simuleeri~
  weather: ilm, ilmaks
  # The drill
  onward: edasi, keri~, las läheb, laseme edasi
  skip-over: hüppa~, jäta vahele, vahele
  next: järgmine, järgmise~, järgmist, järgmiseks
  continue: jätka~, jätkake
  event: sündmus~, sündmuse~, juurde
  my-turn: minu kord, mu kord, minu korrani, minu käik, minu käiguni, midagi teha, midagi tegema, mind vaja, mind on vaja, tööd
  wait: oota~, oodake, oodata, passi~, kannata~, tiksu~
  elapse: möödub, mööduda, las möödub
  timepiece: kell, kella, aeg, aega, kellaaeg
  moment: korraks, hetkeks, natuke, natukeseks
  undo: võta tagasi, võtan tagasi, võtame tagasi, mine tagasi
  last: viimane, viimase~, viimast, eelmine, eelmise~, eelmist
  mistake: eksisin, valesti, eksitus, läks valesti
  finish: lõpeta~, katkesta~, lõpp, lõpu, lõpp
  enough: aitab, piisab
  drill: harjutus~, harjutuse~, treening~, treeningu~, õppus~, õppuse~, harjutust
  drills: harjutused, harjutusi, harjutuste, kursus~, kursust
  pause: paus~, pausi~
  resume: taaskäivita~
  again: jälle, uuesti, taas, otsast, algusest, otsast peale
  start: alusta~, käivita~, alga~, pihta
  faster: kiiremini, kiirus~, kiiruse~, kiirenda~, kiiremaks
  be: olla, olen, mängi~, tööta~, hakkan
  role: amet~, ameti~, roll~, rolli~, töökoht, töökoha~, post, posti, koht, koha, ametikoht, ametikoha~
  quit: lahkun, loobu~
  speak: räägi~, rääkige, vasta~, vaheta~
  tongue: keel~, keele~
  quiz: viktoriin~, viktoriini~, test~, testi~, küsimus~, küsitle~, pinni~
  hand-over: annan üle, anna üle, andsin üle, anname üle, loovuta~
  handing: üleandmi~, üleandmine, üleandmise~, üleandmist
  shift: vahetus~, vahetuse~, kord, korra, korda, valve~, teenistus~, teenistuse~, korrapidamise, töö, tööd
  relieve: võtab, vahetab, võtab üle
  take-over: võtan üle, võtsin üle, võtame üle, vastuvõtt
  dispute: vaidlusta~
  computer: arvuti~
  note: märkus~, märkuse~, märge, märkme~, märgi üles, märgin üles, pane kirja, panen kirja, kirjuta üles
  log: logi~, päevik~, päeviku~
  late: hiline~, hiljaks, hilinemine
  # Questions
  show: näita~, näidake, kuva~, näha, joonista~, ütle mulle
  shows: näitab, näit, näitu
  look: vaata~, vaadake, vaadata, kontrolli~, loe, loen, uuri~, kae~, kaen, piilu~, heidan pilgu, heidaks pilgu, pilk
  list: loetle~, nimekiri, nimekirja
  hint: vihje~, nõu, nõuanne, nõuannet, soovitus~, niidiots~
  help: aita, aidake, aidata, abi, appi
  to-do: teha, tegema, teen, teeme, toimida
  what-now: mis nüüd, mida nüüd, mis edasi, mis siis nüüd
  stuck: ei oska, ei tea, hätta, hädas, segaduses, ei saa aru, pole aimugi, jooksin kinni
  situation: seis, seisu, olukord, olukorda, mis toimub, ülevaade, ülevaadet
  trains: rongid, ronge
  what-time: mis kell
  score: punkt~, punkti~, punkte, punktisumma, punktiseis, skoor~, skoori~, tulemus, hinne
  so-far: seni, siiani, praeguseks
  panel: skeem~, skeemi~, plaan~, plaani~, paneel~, paneeli~, kaart, kaarti, joonis~, tabloo~
  picture: pilt, pilti, pildi
  commands: käsud, käske, käskude, käsklused, käsklusi
  how-to-use: kuidas see töötab, kuidas see käib, mida sa oskad, kuidas sind kasutada, mida sa üldse oskad, mida sa teha oskad, kuidas seda botti kasutada, kuidas botti kasutada, kuidas kasutada
  progress: edenemine, edenemist, edene~, edasiminek~, läinud on, on läinud, minu tulemused, läbitud, läbinud, arvestatud
  locked: lukus, lukustatud, kinni, blokeeritud, keelatud
  holds: hoiab, takistab, lukustab
  works: tööta, liigu, õnnestu, toimi
  what-wrong: mida ma valesti tegin, mis läks valesti, mis valesti, mis viga, milles kala, milles asi, milles probleem
  what-is: mis on, mis asi, kes on, mis see, defineeri~
  means: tähenda~
  explain: selgita~, seleta~, kirjelda~
  word: sõna~, mõiste~
  rule: reegel, reegli~, reeglit, eeskiri, eeskirja~, juhend~, juhendi~, paragrahv~
  # „Ära“ forbids, except at the end of a clause, where it only completes the verb.
  forbids: ära
