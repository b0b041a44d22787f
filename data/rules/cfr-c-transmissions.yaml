- id: cfr:C1
  related: [titu:21, titu:34, cfr:C2]
  title:
    en: Points are worked from cabins
    ro: Acele se manevrează din cabine
    et: Pöörmeid seatakse pöörmepostidest
  text:
    en: |-
      All points on the running lines are worked from one or more cabins, where the point levers and signal levers are gathered.
    ro: |-
      Toate acele de pe liniile de circulație se acționează din una sau mai multe cabine, unde sunt adunate pârghiile de ace și cele de semnal.
    et: |-
      Kõiki liiklusteede pöörmeid seatakse ühest või mitmest pöörmepostist, kuhu on koondatud pöörme- ja signaalihoovad.
  words:
    en: from where operated, centralised
    ro: de unde, centralizate, concentrate
    et: kust juhitakse, tsentraliseeritud

- id: cfr:C2
  related: [cfr:C3, titu:2]
  title:
    en: Rods or wires drive the points
    ro: Acele sunt acționate prin bare sau sârme
    et: Pöörmeid liigutavad vardad või traadid
  text:
    en: |-
      The Henning system moves points by iron rods. The Siemens and Jüdel systems move them by wires.
    ro: |-
      Sistemul Henning mișcă acele prin bare de fier. Sistemele Siemens și Jüdel le mișcă prin sârme.
    et: |-
      Henningi süsteem liigutab pöörmeid raudvarrastega. Siemensi ja Jüdeli süsteem teevad seda traatidega.
  words:
    en: rodding, transmission, difference
    ro: drugi, transmisie, diferență
    et: varras, ülekanne, erinevus

- id: cfr:C3
  related: [cfr:C2, titu:2]
  title:
    en: How the block is linked to the cabins
    ro: Legătura dintre bloc și cabine
    et: Bloki ühendus pöörmepostidega
  text:
    en: |-
      Commands travel from the block to the cabins by wires in the Henning and Jüdel systems, and by underground electric cables in the Siemens system.
    ro: |-
      Comenzile ajung de la bloc la cabine prin sârme în sistemele Henning și Jüdel și prin cabluri electrice îngropate în sistemul Siemens.
    et: |-
      Käsud jõuavad blokist pöörmepostidesse Henningi ja Jüdeli süsteemis traatide, Siemensi süsteemis maa-aluste elektrikaablite kaudu.
  words:
    en: transmitted, connection
    ro: transmiterea comenzii, subterane
    et: käsu edastamine

- id: cfr:C4
  related: [cfr:C5, titu:71]
  title:
    en: The point lock
    ro: Fixătorul de vârf
    et: Pöörmelukk
  text:
    en: |-
      All points on main lines have a point lock. It presses the tip of the blade tight against the rail, holds it there, and lets the points be trailed without harm to the blade.
    ro: |-
      Toate acele de pe liniile principale au un fixător de vârf. El lipește bine vârful limbii de șină, îl ține acolo și ferește limba de stricăciuni când acul este luat pe la spate.
    et: |-
      Kõigil peateede pöörmetel on pöörmelukk. See surub sulgrööpa teraviku tihedalt vastu rööbast, hoiab seda seal ja laseb pöörme lahti lõigata, ilma et sulgrööbas viga saaks.
  words:
    en: facing point lock, tongue
    ro: fixator, înzăvorâtor
    et: teravikulukk, fiksaator, keel

- id: cfr:C5
  related: [titu:71, judel:trailed-points, cfr:C4]
  title:
    en: The lever shows trailed points
    ro: Pârghia arată acul luat pe la spate
    et: Hoob näitab lahtilõigatud pööret
  text:
    en: |-
      Every point lever has a device that tells the pointsman at once when its points have been trailed.
    ro: |-
      Când un ac este luat pe la spate, un dispozitiv de pe pârghia lui îl înștiințează pe loc pe acar. Toate pârghiile de ace au unul.
    et: |-
      Igal pöörmehooval on seadis, mis annab pöörmeseadjale kohe teada, et pööre on lahti lõigatud.
  words:
    en: know, detect, notice
    ro: știe, observă, constată
    et: teab, märkab

- id: cfr:C6
  related: [titu:2, judel:installation]
  title:
    en: Accessories
    ro: Accesorii
    et: Abiosad
  text:
    en: |-
      The installation also has small parts: ducts for the wires and cables, supports, pulleys, rollers and the like.
    ro: |-
      Instalația are și piese mărunte: canale pentru sârme și cabluri, suporți, scripeți, galeți și altele asemenea.
    et: |-
      Seadmestikku kuuluvad ka väikeosad: traatide ja kaablite kanalid, toed, plokirattad, rullikud ja muu selline.
  words:
    en: fittings, auxiliary
    ro: auxiliare, role
    et: tarvikud, lisaseadmed

- id: cfr:C7
  related: [titu:52, titu:77]
  title:
    en: A telephone in every cabin
    ro: Telefon în fiecare cabină
    et: Telefon igas pöörmepostis
  text:
    en: |-
      A telephone joins each cabin to the traffic office.
    ro: |-
      Un telefon leagă fiecare cabină de biroul de mișcare.
    et: |-
      Iga pöörmepost on telefoni teel ühenduses jaamakorraldaja ruumiga.
  words:
    en: communicate, talk, contact the impiegat, how does the pointsman reach the dispatcher, communication
    ro: comunică, vorbește cu impiegatul, cum ia acarul legătura cu biroul
    et: side, suhtleb, räägib, kuidas pöörmeseadja korraldajaga ühendust saab
