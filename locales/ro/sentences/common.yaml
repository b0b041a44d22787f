# Word classes for every drill. `~` after a stem stands for any of the endings. See docs/sentences.md.
grammar:
  endings: >-
    a, e, i, u, ă, ul, ului, le, ele, ile, elor, ilor, ei, ii, ia, ie, ea, uri, urile, urilor, lor,
    ăm, ați, at, ată, ate, ez, ezi, ează, eze, em, eți, im, iți, it, ită, ite, esc, ești, ește, ească, ut, ută
  letters: { pe: p, ne: n, en: n, ge: g, has: h, be: b }
  cases:
    plain: ul, ului, u, lui, a, lea
  people:
    - { said: (i|e)ei, name: $1a }
    - { said: (c|g)ăi, name: $1a }
    - { said: ei, name: a }
words:
  occupied: ocupat~, ocupată
  behind: în urma
  cover: acopăr, acoper~
  one-hour: o oră
  half-hour: jumătate de oră, juma de oră
  quarter-hour: sfert de oră
  one-minute: un minut
  other-unit: ore, secund~, zile
  practise: antren~, exers~
  learn: învăț~, învaț~, începător~, sunt nou, sunt nouă
  greeting: salut, bună, bună ziua, bună dimineața, bună seara, servus, neața, alo
  correction: ba, pardon, scuze, stai, adică
  someone: vecin, vecinul, acarul, impiegatul, coleg~, colegul
  lost: pierd~, pierdut~
  restart: reîncep~, reporn~, iau de la capăt, luăm de la capăt, iau de la început
  who: cine, cine e, cine este
  how-long: cât mai, cât timp, cât de mult
  deliberates: să
  mine: meu, nostru, mea
  which: ce, care
  # The grain of a sentence
  skip: eu, noi, tu, voi, îl, l, o, îi, i, le, li, îți, ți, v, vă, te, se, să, al, ale, am, un, una, niște, lui, de, pe, în, cu, pentru, pt, ptr, pentr, prin, acest, acesta, această, aceasta, ăsta, asta, ăla, aia, cel, cea, cele, celui, meu, mea, mei, mele, nostru, noastră, sa, tot, toate, acum, acuma, imediat, repede, deja, chiar, doar, numai, bine, ok, bun, gata, deci, păi, hai, haide, haideți, ia, uite, te rog, vă rog, te rog frumos, vă rog frumos, rog, pls, mersi, mulțumesc, alo, salut, bună, bună ziua, bună dimineața, bună seara, semafor bot, aici, sunt, domnule, dom, șefu, șefule, colega, vreau, vrem, aș vrea, aș dori, doresc, o să, urmează să, vom, pun, pune, punem, puneți, pus, pui, fă, fac, face, facem, faceți, făcut, faci, dă, dau, dăm, dați, dat, dai, da, execut, efectuez, efectuat, poziți~, întâi, mai întâi, mai, exact, de fapt, iar, din nou, încă, fie, avem, pregăt~, set~, setez, stabil~, asigur~, realiz~, comand, comandă-i, azi, astăzi, tocmai, așadar, atunci, frumos, puțin, un pic, băi, măi, nea, domnu, recepționat, terminat cu, dumneavoastră, lu, frate, bre, mă rog, acu, vreo, cam, ăăă, ăă, păi da, să zicem, să trăiți, dacă nu vă este cu supărare, dacă nu vă supărați, dacă se poate, dacă ești bun, aș dori ca, aș vrea ca, ca, cum era, cu totul, ălora, și eu, și mie, poftim, na, d, rămâne stabilit, culoar, binevoiți a, fă rost de, aoleu, uf, super, perfect, știi, știți, cifr~, vreo, vreun, dispun, dispune, adu, aduc, adus, aveți, adineauri, întreținer~, poftiți, lumea
  scenery: tren~, tr, lini~, stați~, gar~, part~, partea, cap~, capăt~, capătul, direcți~, accelerat~, personal~, marfar~, marfă, rapid~, curs~, cursa, comand~, comanda, cabin~, post~, locomotiv~, peron~, garnitur~, personalul, șef~ de stație
  and: și, apoi, și apoi, după care, după aceea, după aia, pe urmă, iar apoi, dup-aia, plus
  number: nr, număr, numărul, numărului, numar~
  link: a, al, de, lui, meu, cu
  is: e, este, îi, era, sunt, fost, are, a, s-a, s-au, au
  from: de la, din, dinspre, de pe, dela
  to: la, spre, către, înspre, în direcția, direcția
  not: nu, n, nici, niciun, nicio, nimic, nimeni, niciodată, fără, nicidecum, deloc, ba, în pace, stai așa
  cannot: nu pot, nu putem, nu se poate, nu poate, imposibil
  musing: dacă, poate că, probabil, ieri, mâine, mai târziu, aseară, mai devreme, data trecută, de obicei, cândva, mă gândesc, cred, ar, aș, parcă, înainte să, înainte de, după ce, când o, diseară, în caz, era să, zicea, a zis, trebuia, sau, ba nu, de fapt nu, vreau să zic, și așa mai departe
  if: dacă, în caz, când un, când o, când se, când nu
  may: pot, putem, am voie, avem voie, e voie, este voie, se poate, oare, e ok, e bine, e cazul, e momentul, e timpul, ce-ar fi dacă, ce se întâmplă dacă eu, aș putea, e permis, este permis, e corect
  can: poate, are voie, liber să
  must: trebuie, tre, trebe, nevoie, necesar~, ar trebui
  opener: e, este
  request: poți, puteți, ai putea, ați putea, vrei să, sunteți amabil, sunteți amabilă, ești amabil, ați putea să, poți te rog, fii bun, fiți amabil
  please: te rog, vă rog, rog, vreau
  wh: ce, care, cum, unde, când, cât, câte, câți, câtă, cine, de ce, la ce, pe unde, de unde, ce e, ce este, ce-i, ce sunt, la ce oră, cu ce se mănâncă, dc
  where: unde, pe unde
  when: când, peste cât timp, cât mai e până, cât mai durează
  why: de ce, din ce cauză, din ce motiv, cum de, dc
  me: mi, îmi, mie, mă, m, mine, ne, nouă ne, pentru mine
  that: că, fiindcă, deoarece, pentru că, întrucât
  person: lui, cu, către, la, coleg~, colegei, colegului
  clock: ora, la ora, orele, până la
  until: până, până la, până când, până ce
  with: cu, având, are
  about: despre, legat de, privind, în legătură cu
  more: încă, alt, altul, mai, suplimentar
  many: cât, câte, câți
  there: există, disponibil~, acolo, ai, aveți
  here: aici, la noi
  # What figures stand for
  train: tren~, tr, accelerat~, personal~, marfar~, rapid~, cursa, garnitur~
  line: lini~, lin, peron~
  minutes: minut~, min
  times: ori, x
  column: coloan~, col, rubric~, căsuț~, celul~
  control: control~, număr~ de control, nr de control, nr control, număr control, numărul meu, la mine, eu am, ctrl, cifra de control, numărul meu de control, la noi
  post: post~
  arrives: sosit, sosit~, sosir~, soseșt~, sosesc, ajuns, ajung~, a venit
  departs: plec~, pleac~, plecar~, plecări~, ieșit, a pornit
  report: trecut, garat, complet, întreg, oprit, stă, staționează, așteaptă deja, sunat, soneri~, ascult, aud, scuze, pardon, ups, acopăr, acoper~, ocupat~, mașin~, treacă mașinile, intrat, depășit, se apropie, merge, pierdut~, vine, terminat, așteaptă, revenit
  # Verbs that many wordings share
  give: dă, dau, dăm, dați, dat, dai, dea, înmân~, inmin~, întind~, ofer~, duc~, dus, emit~, emis, pas~, pasează, remit~, du-mă
  take: ia, iau, luăm, luați, luat, iei
  send: trimit~, trimis, trimiț~, transmit~, transmis, expedi~, expediez, expediază, porn~, îndrum~, scoatem
  go: merg~, mergi, meargă, treci, trecem, treceți, circul~, ducă, trec
  come: vin~, vină, veni
  move: mut~, mișc~, mișcar~, pas, pasul, acțiun~
  run: rul~
  turn: întorc, întoarc~, întors, rot~, învârt~, manevrez, manevrează, manevrat, manevrăm, manevrați, acțion~, schimb~, suc~, apas~, apăs~
  allow: las, lasă, lăsăm, lăsați, lăsat, permit~, permiț~, permis, aprob~, autoriz~
  accept: primesc, primește, primim, primiți, primit, primi, primească, accept~
  agree: da, de acord, confirm~, corespund~, corect, sunt de acord, aprob, aprobăm
  refuse: refuz~, resping~, respins
  cancel: anul~, anular~, suprim~, renunț~, nu mai circulă
  open: deschid~, deschis~, deschiz~, redeschid~
  close: închid~, închis~, închiz~
  raise: ridic~, salt~, urc~
  lower: cobor~, coboar~, coborâ~, coborât, las, lasă, lăsăm, lăsați, lăsat
  up: sus
  down: jos
  back: înapoi, la loc, îndărăt
  out: afară
  in: înăuntru
  over: peste
  restore: readu, readuc~, readus~, repun~, repus, normaliz~, revin~, reven~
  normal: normal~, orizontal~, mijloc, inițial~, plus, direct~, repaus, neutru, vertical~
  stop: oprir~, roșu, roșie, stop
  halt: opr~, opresc, oprește, opriți, stop~, înghe~
  clear: liber~, verde, cale liberă
  signal: semnal~, semafor~, semafoar~, disc~
  free: liber~, goal~, gol, neocupat~, disponibil~
  write: scri~, scriu, scris, înscri~, înscriu, înscris, înregistr~, consemn~, complet~, completez, trec, trece, trecem, treci, treceți, trecut, oper~
  book: registr~, registrul de mișcare, condic~, carte~, caiet~, jurnal~
  notify: raport~, anunț~, inform~, comunic~, spun~, spus, zi, zic~, aviz~, telegrafi~, semnalez, semnalează, semnalat, avizez
  telegram: telegram~, telegraf~, mesaj~, depeș~
  fault: defect~, defecțiun~, deranjament~, deranjat~, rupt~, sârm~, talonat~, talonar~, înțepenit~, stricat~, forțat~, avari~, problem~
  use: folos~, utiliz~
  ask: cer~, cerut, cerer~, întreb~, întreab~
  add: adaug~, adăug~, program~, cre~
  new: nou
  timetable: mers, grafic, orar
  cause: provoc~, provoac~, simul~, produc~
  weather: vrem~
  # The drill
  onward: mai departe, înainte cu, avans~, derul~, dă-i înainte, dă înainte, hai înainte, să curgă, dă mai departe, înainte
  skip-over: sar, sari, sărim, săriți, sărit, sari peste, sărim peste, sar peste, treci peste
  next: următor~, următoar~, urmează, next
  continue: continu~
  event: eveniment~, etap~, moment~, faz~, se întâmplă ceva, ceva
  my-turn: rândul, rândul meu, ceva de făcut, de făcut, de lucru, am treabă, nevoie de mine, trebuie să fac ceva, să fac ceva
  wait: aștept~, așteapt~, stăm, stai, stau
  elapse: treacă, las să treacă, lasă să treacă, lăsăm să treacă, treci, trec, trecem
  timepiece: ceas~, timp~, ora, oră, cronometr~
  moment: pic, puțin, moment, clipă
  undo: undo, revoc~, retrag~, dă înapoi, dau înapoi, ia înapoi, iau înapoi, anulează asta, anulează ce am făcut
  last: ultim~, anterior~, precedent~
  mistake: greșit, greșeal~, am dat-o în bară
  finish: închei~, termin~, opr~, opresc, oprește, abandon~, sfârș~, închid~, finaliz~, ies din, ieși din
  enough: ajunge, destul
  drill: exerciți~, exercițiu, antrenament~, simular~, lecți~, sesiun~
  drills: exerciții, exercițiile, lecții, lecțiile, cursul
  pause: pauz~
  resume: reia, reiau, reluăm, reluați, reporn~, dă-i drumul la ceas, dă drumul la ceas
  again: din nou, iar, de la capăt, de la început, încă o dată
  start: încep~, porn~, start, lans~
  faster: mai repede, mai rapid, vitez~, acceler~, mai mare
  be: fiu, joc, lucrez, ocup, sunt
  role: post~, rol~, funcți~
  quit: părăs~, eliberez postul, ies din
  speak: vorb~, răspund~, răspunz~, schimb~, treci
  tongue: limb~
  quiz: chestionar~, test~, întrebar~, întrebări, ascultă-mă, quiz, întrebare de verificare
  hand-over: pred~, predau, predă, predăm, predați, predat
  handing: predar~
  shift: servici~, serviciu, tur~, tura, schimbul, gard~, treaba, lucrul
  relieve: preia, înlocuiește, schimbă, în locul meu
  take-over: preiau, preluăm, preluat, preluar~, intru în serviciu, intru în tură, iau în primire, luat în primire, în primire
  dispute: contest~
  computer: calculator~, computer~
  note: not~, notiț~, lasă o notă, las o notă, observați~, mențion~, reține
  log: jurnal~
  late: întârzi~, întârzier~, întârziere
  # Questions
  show: arat~, arăt~, afiș~, văd, vedem, vedea, vezi, desen~, spune-mi, zi-mi
  shows: arat~, indic~, afiș~
  look: uit, uită, uităm, uitat, verific~, citesc, citește, privesc, consult~, controlez, arunc un ochi, arunc o privire, răsfo~
  list: list~
  hint: indici~, indiciu, sfat~, sugesti~, pont~, hint
  help: ajut~, ajutor
  to-do: fac, facem, face, făcut, de făcut, procedez
  what-now: și acum, ce urmează, acum ce, și acuma
  stuck: m-am blocat, sunt blocat~, habar n-am, nu știu, m-am pierdut, nu mă descurc, nu înțeleg, m-am încurcat, nu pricep, nu am idee, n-am idee, m-am împotmolit, m-am încurcat
  situation: situați~, star~, starea, cum stăm, ce se întâmplă acum, ce se petrece
  trains: trenuri
  what-time: la ce oră, ce oră
  score: punctaj~, punct~, scor~, ce notă, cum mă descurc
  so-far: până acum
  panel: panou~, panoul, schiț~, schem~, plan~, hart~, diagram~, luminoschem~
  picture: imagin~, poz~
  commands: comenzi, comenzile
  how-to-use: cum funcționezi, cum te folosesc, ce știi să faci, ce poți face, ce poți să faci, cum se joacă, cum se folosește, cum funcționează, cum folosesc, botul
  progress: progres~, rezultatele mele, istoric~, evoluți~, am trecut până acum, am promovat
  locked: blocat~, încuiat~, împiedicat~, zăvorât~, refuzat~, blocaj
  holds: ține, blochează, împiedică
  works: merge, funcțion~, vrea
  what-wrong: ce am greșit, unde am greșit, ce e greșit, ce nu e bine
  what-is: ce e, ce este, ce-i, ce sunt, cine e, cine este, defin~, ce-nseamnă
  means: înseamnă, semnific~, reprezint~, cu ce se mănâncă
  explain: explic~, spune-mi despre, descri~
  word: cuvânt~, termen~
  rule: regul~, regulament~, instrucți~, articol~, procedur~
