- id: shunting:1
  related: [shunting:2, shunting:37]
  title:
    en: The four classes of shunting
    ro: Cele patru clase de manevre
    et: Manöövrite neli klassi
  text:
    en: |-
      I, sorting: splitting trains into a fixed number of lots for different routes.
      II, marshalling: grouping wagons by destination, in the order in which they will be left; the lots vary in number and are far more.
      III: moving wagons between the parts of one station, such as sidings, sheds, quays and workshops.
      IV: picking up or leaving wagons at intermediate stations.
    ro: |-
      I, triajul: împărțirea trenurilor într-un număr fix de loturi, pentru itinerare diferite.
      II, clasarea: gruparea vagoanelor după destinație, în ordinea în care vor fi lăsate; loturile sunt în număr variabil și mult mai multe.
      III: mutarea vagoanelor între părțile aceleiași gări, ca linii, magazii, cheiuri și ateliere.
      IV: luarea sau lăsarea vagoanelor în gările intermediare.
    et: |-
      I, sorteerimine: rongide jagamine kindlaks arvuks eri suundade rühmadeks.
      II, järjestamine: vagunite rühmitamine sihtkoha järgi mahajätmise järjekorras; rühmade arv muutub ja on palju suurem.
      III: vagunite viimine sama jaama osade, näiteks teede, ladude, kaide ja töökodade vahel.
      IV: vagunite võtmine või jätmine vahejaamades.
  words:
    en: kinds, types, categories, difference
    ro: feluri, tipuri, categorii, diferența
    et: liigid, tüübid, erinevus

- id: shunting:2
  related: [shunting:1, shunting:8, shunting:26]
  title:
    en: The main means of shunting
    ro: Principalele mijloace de manevră
    et: Peamised manöövrivahendid
  text:
    en: |-
      Class IV is nearly always done by the train's own engine, and should be kept to a minimum, to save the train's overall speed. Engines and gravity are best for moving large groups (4, 5, 6 wagons or more). For scattered wagons or many lots, turntables and traversers often take over, driven by water, electricity, steam, horses or men.
    ro: |-
      Clasa IV o face aproape mereu locomotiva trenului și trebuie redusă la minimum, ca să nu scadă viteza comercială. Locomotiva și gravitația sunt cele mai bune pentru grupuri mari (4, 5, 6 vagoane sau mai multe). Pentru vagoane răzlețe sau loturi multe se folosesc adesea plăci învârtitoare și transbordoare, mișcate hidraulic, electric, cu abur, cu cai sau cu oameni.
    et: |-
      Klassi IV teeb peaaegu alati rongi enda vedur ja seda tuleb teha võimalikult vähe, et rongi üldkiirus ei langeks. Suurte rühmade (4, 5, 6 või enam vagunit) jaoks on parimad vedur ja raskusjõud. Hajusate vagunite või paljude rühmade puhul kasutatakse sageli pöördlavasid ja siirdeplatvorme, mida liigutab vesi, elekter, aur, hobused või inimesed.
  words:
    en: tools, instruments
    ro: instrumente, unelte
    et: tööriistad, vahendid

- id: shunting:3
  related: [shunting:4, shunting:1]
  title:
    en: "Where shunting was done at first: the Südbahn"
    ro: "Unde se manevra la început: Südbahn"
    et: "Kus algul manööverdati: Südbahn"
  text:
    en: |-
      At first, classes I–III were all done at the forming, terminal and main junction stations, as some lines still do. Austria's Südbahn uses engines to form trains and move large groups, animals for small moves in a few big stations, hand turntables only where an engine would cause delay, and hand traversers only for passenger stock. It finds engines the cheapest and quickest.
    ro: |-
      La început, clasele I–III se făceau toate în gările de formare, terminus și de bifurcație, cum se face încă pe unele rețele. Südbahn din Austria folosește locomotive pentru formarea trenurilor și grupuri mari, animale pentru mișcări mici în câteva gări mari, plăci învârtite cu brațele doar unde cu locomotiva s-ar pierde timp și cărucioare de mână doar pentru vagoane de călători. Locomotivele i se par cele mai economice și mai rapide.
    et: |-
      Algul tehti klassid I–III kõik koostamis-, lõpp- ja sõlmjaamades, nagu mõnel võrgul seniajani. Austria Südbahn kasutab vedureid rongide koostamiseks ja suurte rühmade jaoks, loomi väikesteks liigutusteks mõnes suures jaamas, käsipöördlavasid vaid seal, kus veduriga kuluks liiga palju aega, ja käsiplatvorme ainult reisivagunitele. Vedureid peab ta kõige odavamaks ja kiiremaks.
  words:
    en: role of the kinds of station, Austrian
    ro: rolul gărilor, austriacă
    et: jaamade roll

- id: shunting:4
  related: [shunting:3, shunting:5, shunting:6]
  title:
    en: Why marshalling yards are built
    ro: De ce se construiesc gări de triaj
    et: Miks sorteerimisjaamu ehitatakse
  text:
    en: |-
      When traffic grows and main stations cannot be enlarged cheaply, sorting is concentrated in a few special yards, usually where important lines meet, some way from towns. Wagons leave their origin unsorted, and the main stations keep only class III. Yards before busy termini also split wagons by delivery point.
    ro: |-
      Când traficul crește și gările principale nu se pot mări ieftin, triajul se concentrează în câteva gări speciale, de obicei unde se întâlnesc linii importante, la oarecare distanță de orașe. Vagoanele pleacă netriate de la origine, iar gărilor principale le rămâne doar clasa III. Triajele dinaintea gărilor terminus mari împart vagoanele și pe puncte de predare.
    et: |-
      Kui liiklus kasvab ja peajaamu ei saa odavalt laiendada, koondatakse sorteerimine vähestesse erijaamadesse, harilikult tähtsate liinide ristumiskohta linnadest eemal. Vagunid lähevad lähtekohast teele sorteerimata ja peajaamadele jääb ainult klass III. Suurte lõppjaamade ees jagatakse vagunid ka üleandmiskohtade järgi.
  words:
    en: where located
    ro: unde se amplasează
    et: kuhu rajatakse

- id: shunting:5
  related: [shunting:4, shunting:16]
  title:
    en: The yards described to the congress
    ro: Triajele descrise la congres
    et: Kongressile kirjeldatud sorteerimisjaamad
  text:
    en: |-
      The congress's papers describe Edge Hill near Liverpool, Arlon, Milan Porta Sempione, Miramas (a project), Toton, Chaddesden and Shildon. In twenty years such yards have grown so important that any talk of shunting becomes talk of marshalling yards.
    ro: |-
      Lucrările congresului descriu Edge Hill de lângă Liverpool, Arlon, Milano Porta Sempione, Miramas (proiect), Toton, Chaddesden și Shildon. În douăzeci de ani, aceste gări au devenit atât de importante încât orice discuție despre manevre ajunge la triaje.
    et: |-
      Kongressi materjalid kirjeldavad Edge Hilli Liverpooli lähedal, Arloni, Milano Porta Sempionet, Miramas'd (projekt), Totonit, Chaddesdenit ja Shildonit. Kahekümne aastaga on sellised jaamad saanud nii tähtsaks, et iga jutt manöövritest jõuab sorteerimisjaamadeni.
  words:
    en: examples, list
    ro: exemple
    et: näited

- id: shunting:6
  related: [shunting:1, shunting:16]
  title:
    en: Where to put wagons in station order
    ro: Unde se face clasarea geografică
    et: Kus vagunid jaamade järjekorda pannakse
  text:
    en: |-
      Most yards must put some trains in geographical order, but few are well equipped for it. The order is needed only where wagons begin to be dropped, and lots from several lines must be re-ordered there anyway. Just two lots can be joined as they are, if the rear one is in station order and the front one reversed.
      No station exists for marshalling alone, though some, like Milan, have sidings for it.
    ro: |-
      Cele mai multe triaje trebuie să pună unele trenuri în ordine geografică, dar puține sunt bine dotate pentru aceasta. Ordinea este necesară abia unde începe lăsarea vagoanelor, iar loturile venite de pe mai multe linii se reclasează oricum acolo. Doar două loturi se pot uni ca atare, dacă cel din coadă este în ordinea stațiilor și cel din cap invers.
      Nu există gări numai de clasare, dar unele, ca Milano, au fascicule pentru ea.
    et: |-
      Enamik sorteerimisjaamu peab osa ronge geograafilisse järjekorda seadma, kuid vähesed on selleks hästi varustatud. Järjekorda on vaja alles seal, kus algab vagunite mahajätmine, ja mitmelt liinilt tulnud rühmad tuleb seal niikuinii ümber seada. Kaks rühma saab liita niisama, kui tagumine on jaamade järjekorras ja eesmine vastupidises.
      Ainult järjestamiseks jaamu pole, kuid mõnes, näiteks Milanos, on selleks oma teed.

- id: shunting:7
  related: [shunting:8, shunting:2]
  title:
    en: "How shunting is done: introduction"
    ro: "Cum se execută manevrele: introducere"
    et: "Kuidas manööverdatakse: sissejuhatus"
  text:
    en: |-
      Here the report turns from the role of each kind of station to how the work is done, beginning with the means of moving goods wagons.
    ro: |-
      Aici raportul trece de la rolul fiecărui fel de gară la felul în care se lucrează, începând cu mijloacele de mișcare a vagoanelor de marfă.
    et: |-
      Siin läheb aruanne jaamaliikide rollilt üle töö tegemise viisile, alustades kaubavagunite liigutamise vahenditest.
  words:
    en: second chapter
    ro: capitolul al doilea
    et: teine peatükk
