- id: shunting:8
  related: [shunting:9, shunting:10]
  title:
    en: Shunting by engine, and fly shunting
    ro: Manevra cu locomotiva și lansarea
    et: Manööver veduriga ja tõugetega
  text:
    en: |-
      The sidings must join by points at one end at least. In larger stations each end leads to a shunting neck, which keeps the work off the running lines.
      Fly shunting, the English way, kicks wagons off instead of taking them in, and saves moves. It is hard to judge on a level or rising neck, and gentler, safer and quicker with a net fall of 1/200 to 1/300 towards the sidings, carried on past the points and curves.
    ro: |-
      Liniile fasciculului trebuie să se unească prin ace la cel puțin un capăt. În gările mai mari, fiecare capăt duce la o linie de sertar, care ține manevra departe de liniile de circulație.
      La lansare, sau manevra englezească, vagoanele sunt îmbrâncite în loc să fie conduse, cu mai puține mișcări. Este greu de dozat pe un sertar orizontal sau în rampă, dar mai blândă, mai sigură și mai rapidă cu o pantă netă de 1/200 până la 1/300 spre fascicul, prelungită peste ace și curbe.
    et: |-
      Pargi teed peavad vähemalt ühes otsas pöörmetega ühinema. Suuremates jaamades viib kumbki ots väljatõmbeteele, mis hoiab töö liiklusteedest eemal.
      Tõugetega ehk inglise moodi manöövril lükatakse vagunid veerema, selle asemel et need kohale viia, ja käike on vähem. Rõhtsal või tõusval teel on tõuke tugevust raske parajaks seada; sujuvam, ohutum ja kiirem on see puhaslanguga 1/200 kuni 1/300 pargi poole, mis jätkub üle pöörmete ja kõverate.
  words:
    en: loose shunting, what is a neck, gradient
    ro: îmbrâncire, ce este sertarul
    et: mis on väljatõmbetee, kalle

- id: shunting:9
  related: [shunting:8, shunting:10, shunting:12]
  title:
    en: Inclined necks and braking the wagons
    ro: Sertare înclinate și frânarea vagoanelor
    et: Kaldega väljatõmbeteed ja vagunite pidurdamine
  text:
    en: |-
      On a neck steeper than 1/125, wagons need no kick: gravity moves them, though not for free. Falling from different heights, they would run unevenly and often too fast, so brakemen go with them, using the hand brake or a brake stick. Some yards also set a brake shoe about ten metres before the last standing wagon, to stop any that get away.
    ro: |-
      Pe un sertar mai înclinat de 1/125, vagoanele nu mai trebuie lansate: le mișcă gravitația, dar nu fără costuri. Coborând de la înălțimi diferite, ar prinde viteze inegale și adesea prea mari, așa că le însoțesc frânari, cu frâna de mână sau cu bara. Unele gări pun și un sabot de frână la vreo zece metri de ultimul vagon oprit, pentru cele scăpate.
    et: |-
      Väljatõmbeteel, mis on järsem kui 1/125, pole tõuget vaja: vaguneid liigutab raskusjõud, kuigi mitte tasuta. Eri kõrguselt veeredes saaksid need ebaühtlase ja sageli liiga suure kiiruse, seepärast saadavad neid pidurdajad käsipiduri või pidurikangiga. Mõnes jaamas pannakse ka umbes kümme meetrit enne viimast seisvat vagunit pidurking, mis peatab käest läinud vagunid.
  words:
    en: gradient at which wagons roll by themselves, skid, how are rolling wagons slowed or stopped
    ro: panta la care vagoanele merg singure, cum se încetinesc, se opresc vagoanele
    et: kalle, millel vagunid veerevad ise, kuidas veerevaid vaguneid aeglustatakse, peatatakse

- id: shunting:10
  related: [shunting:11, shunting:9, shunting:14]
  title:
    en: The hump and its P.L.M. dimensions
    ro: Cocoașa și dimensiunile ei la P.L.M.
    et: Sorteerimismägi ja selle mõõtmed P.L.M.-il
  text:
    en: |-
      A hump in the neck, next to the sidings, gives every wagon the same fall. The Paris-Lyon-Méditerranée uses a height of 0.50–0.75 m and a slope of 1/100 to 1/88 from the crest to the sidings, then 1/250 past the points and curves.
      A wagon must reach the farthest spot even in the worst conditions, so it is too fast for nearer ones. Hence the company built humps only once it had the brake shoe.
    ro: |-
      O cocoașă (contrapantă) pe sertar, lângă fascicul, dă tuturor vagoanelor aceeași cădere. Paris-Lyon-Méditerranée folosește o înălțime de 0,50–0,75 m și o pantă de 1/100 până la 1/88 de la vârf la fascicul, apoi 1/250 peste ace și curbe.
      Vagonul trebuie să ajungă în punctul cel mai depărtat chiar în condițiile cele mai rele, deci este prea rapid pentru cele apropiate. De aceea compania a făcut cocoașe abia când a avut sabotul.
    et: |-
      Mägi väljatõmbeteel pargi lähedal annab kõigile vagunitele sama languse. Paris-Lyon-Méditerranée kasutab kõrgust 0,50–0,75 m ja kallet 1/100 kuni 1/88 harjast pargini, seejärel 1/250 üle pöörmete ja kõverate.
      Vagun peab jõudma kaugeimasse kohta ka halvimates oludes, seega on ta lähemate jaoks liiga kiire. Seepärast ehitas ettevõte mäed alles siis, kui tal oli pidurking.
  words:
    en: how high, PLM, what is a hump, how does it work, gradient
    ro: cât de înaltă, PLM, ce este cocoașa, cum lucrează, înclinare
    et: kui kõrge, PLM, mis on sorteerimismägi, kuidas töötab, kalle

- id: shunting:11
  related: [shunting:10, shunting:14]
  title:
    en: The objection to humps
    ro: Obiecția adusă cocoașei
    et: Vastuväide sorteerimismäele
  text:
    en: |-
      A hump ties up an engine to push the wagons over, which a continuous incline does not. But the work is so quick, only minutes more than berthing the train, that the train's own engine can often do it. New hump yards should still have separate reception lines, as at Miramas, to clear the main lines promptly.
    ro: |-
      Cocoașa ține ocupată o locomotivă care împinge vagoanele, ceea ce panta continuă nu cere. Lucrul este însă atât de rapid, doar cu câteva minute peste gararea trenului, încât îl poate face adesea chiar locomotiva trenului. Triajele noi cu cocoașă trebuie totuși să aibă linii de primire separate, ca la Miramas, ca să elibereze repede liniile principale.
    et: |-
      Mäe jaoks on vaja vedurit, mis vaguneid üle lükkab; pidev kalle seda ei nõua. Töö on aga nii kiire, vaid mõni minut rohkem kui rongi teele paigutamine, et sageli saab seda teha rongi enda vedur. Uutes mäega jaamades peaksid siiski olema eraldi vastuvõtuteed nagu Miramas's, et peateed kiiresti vabaneksid.
  words:
    en: drawback, disadvantage, criticism
    ro: dezavantaj, reproș, critică
    et: puudus, kriitika

- id: shunting:12
  related: [shunting:9, shunting:13]
  title:
    en: "Gradients of inclined necks: Milan and the French Nord"
    ro: "Pantele sertarelor înclinate: Milano și Nordul francez"
    et: "Kaldega väljatõmbeteed: Milano ja Prantsuse Nord"
  text:
    en: |-
      Milan: 1/100 for 360 m, then 1/167 through the points for 185 m past the head of the sidings.
      The Nord serves dead-end sidings by two necks joined by a scissors crossover, each leading straight to half of them. The neck's thirds fall at a net 1/125, 1/111 and 1/100; the crossovers at 1/125; the sidings' points and curves at 1/250; the rest is level.
      Net gradient is the gradient less the curve's equivalent; curves should have no cant.
    ro: |-
      Milano: 1/100 pe 360 m, apoi 1/167 peste ace, pe 185 m dincolo de capul fasciculului.
      Compania Nord deservește liniile înfundate prin două sertare legate cu o bretea, fiecare ducând direct la jumătate din ele. Treimile sertarului au pante nete de 1/125, 1/111 și 1/100; bretelele 1/125; acele și curbele fasciculului 1/250; restul este în palier.
      Panta netă este panta minus echivalentul curbei; în curbe se evită supraînălțarea.
    et: |-
      Milano: 1/100 pikkusega 360 m, seejärel 1/167 üle pöörmete 185 m pargi algusest edasi.
      Nord teenindab tupikteid kahe väljatõmbeteega, mida ühendab ristsiire; kumbki viib otse pooltele teedele. Väljatõmbetee kolmandike puhaslang on 1/125, 1/111 ja 1/100; siiretel 1/125; pargi pöörmetel ja kõveratel 1/250; ülejäänu on rõhtne.
      Puhaslang on lang miinus kõvera ekvivalent; kõverates välditakse välisrööpa kõrgendust.

- id: shunting:13
  related: [shunting:12, shunting:10]
  title:
    en: Drawing wagons out of dead-end sidings
    ro: Scoaterea vagoanelor de pe liniile înfundate
    et: Vagunite väljatoomine tupikteedelt
  text:
    en: |-
      Where dead-end sidings are fed by a steep neck or a hump, the finished lots are hard to pull out. Special exit tracks with a much easier gradient should bypass the neck. They reduce the time lost to sorting, but do not remove it.
    ro: |-
      Când liniile înfundate sunt alimentate de un sertar în pantă mare sau de o cocoașă, loturile formate se scot greu. Trebuie linii speciale de ieșire, cu pantă mult mai mică, care ocolesc sertarul. Ele reduc timpul pierdut la triaj, dar nu îl înlătură.
    et: |-
      Kui vagunid tulevad tupikteedele järsult väljatõmbeteelt või mäelt, on valmis rühmi raske välja tõmmata. Vaja on erilisi, palju laugemaid väljasõiduteid, mis lähevad neist mööda. Need vähendavad sorteerimise ajakadu, kuid ei kaota seda.

- id: shunting:14
  related: [shunting:15, shunting:10, shunting:11]
  title:
    en: How much time gravity saves
    ro: Cât timp economisește gravitația
    et: Kui palju aega raskusjõud säästab
  text:
    en: |-
      Well designed, a hump and a continuous incline are equally quick, safe and cheap. Against a level neck they cut the time of class I sorting by two thirds; for class II the gain is slight or nil. Use gravity wherever the works are not too costly. In an existing station a hump is usually the cheapest way.
    ro: |-
      Bine proiectate, cocoașa și panta continuă sunt la fel de rapide, sigure și economice. Față de un sertar orizontal, scurtează cu două treimi triajul de clasa I; la clasa II câștigul este mic sau nul. Gravitația merită oriunde lucrările nu sunt prea scumpe. Într-o gară existentă, cocoașa este de obicei soluția cea mai ieftină.
    et: |-
      Hästi kavandatud mägi ja pidev kalle on võrdselt kiired, ohutud ja odavad. Rõhtsa väljatõmbeteega võrreldes lühendavad need klassi I sorteerimist kahe kolmandiku võrra; klassis II on võit väike või olematu. Raskusjõudu tasub kasutada kõikjal, kus ehitus pole liiga kallis. Olemasolevas jaamas on mägi enamasti odavaim.
  words:
    en: faster, compared, which is better
    ro: mai rapid, comparație, durata
    et: kiirem, võrdlus, kumb parem

- id: shunting:15
  related: [shunting:14, shunting:16]
  title:
    en: When gravity shunting pays
    ro: Când merită manevra prin gravitație
    et: Millal raskusjõuga manööver end tasub
  text:
    en: |-
      For the Belgian state railways, gravity moves wagons almost without effort, avoids violent shocks and damage, lowers the risk to staff, and saves time and track. Its costly works suit only large forming yards; medium stations keep level or gently sloping tracks.
      Wagons a day where it is used: Arlon 700 in each of two yards, Périgueux 750, Avignon 460, Lunel 630. Toulouse-Lalande, with night lighting, would go from 400 to 550–600.
    ro: |-
      Pentru căile ferate belgiene, gravitația mișcă vagoanele aproape fără efort, evită ciocnirile violente și pagubele, scade riscul personalului și economisește timp și linii. Lucrările ei scumpe se potrivesc doar gărilor mari de formare; cele mijlocii rămân la linii orizontale sau puțin înclinate.
      Vagoane pe zi unde se aplică: Arlon 700 în fiecare din două triaje, Périgueux 750, Avignon 460, Lunel 630. Toulouse-Lalande, cu iluminat de noapte, ar trece de la 400 la 550–600.
    et: |-
      Belgia riigiraudtee hinnangul liigutab raskusjõud vaguneid peaaegu vaevata, väldib ägedaid lööke ja kahjustusi, on töötajatele ohutum ning säästab aega ja teid. Kallis ehitus sobib vaid suurtele koostamisjaamadele; keskmised jäävad rõhtsate või laugete teede juurde.
      Vaguneid päevas seal, kus seda kasutatakse: Arlon kummaski kahest jaamast 700, Périgueux 750, Avignon 460, Lunel 630. Toulouse-Lalande jõuaks öise valgustusega 400 pealt 550–600 peale.
  words:
    en: advantages, benefits, worthwhile, how many wagons per day, worth it, threshold
    ro: avantaje, rentabil, de la câte vagoane pe zi, prag
    et: eelised, tasuv, mitu vagunit päevas, piir

- id: shunting:16
  related: [shunting:17, shunting:19, shunting:20]
  title:
    en: "Sorting by gravity alone: the Edge Hill gridirons"
    ro: "Triajul numai prin gravitație: grătarele de la Edge Hill"
    et: "Sorteerimine ainult raskusjõuga: Edge Hilli restid"
  text:
    en: |-
      At Terrenoire, Edge Hill and Shildon a wagon rolls one way down a continuous slope, with a brakeman. A full yard has five groups in a row: arrival (A), sorting (T), two gridirons (G, G') and departure (D).
      Each gridiron has as many tracks as the square root of the longest train's wagons, and each track holds at least that many: 8 tracks for 64 wagons.
      Number the wagons in the wanted order. In G, 1–8 go to the first track, 9–16 to the second, and so on to 57–64. Each eight is then spread over G', one to a track, and the wagons run into D in order.
    ro: |-
      La Terrenoire, Edge Hill și Shildon, vagonul coboară într-un singur sens o pantă continuă, cu un frânar. Un triaj complet are cinci fascicule la rând: sosire (A), triaj (T), două grătare (G, G') și plecare (D).
      Fiecare grătar are atâtea linii cât rădăcina pătrată a numărului de vagoane din cel mai lung tren, iar pe fiecare linie încap cel puțin tot atâtea: 8 linii pentru 64 de vagoane.
      Vagoanele se numerotează în ordinea dorită. În G, 1–8 merg pe prima linie, 9–16 pe a doua și tot așa până la 57–64. Fiecare grup de opt se răspândește apoi în G', câte unul pe linie, iar vagoanele coboară în D în ordine.
    et: |-
      Terrenoire'is, Edge Hillis ja Shildonis veereb vagun koos pidurdajaga ühes suunas pidevat kallet mööda. Täielikus jaamas on järjest viis parki: saabumine (A), sorteerimine (T), kaks resti (G, G') ja väljumine (D).
      Kummaski restis on nii mitu teed, kui on ruutjuur pikima rongi vagunite arvust, ja igale teele mahub vähemalt sama palju: 64 vaguni jaoks 8 teed.
      Vagunid nummerdatakse soovitud järjekorras. Restis G lähevad 1–8 esimesele teele, 9–16 teisele ja nii edasi kuni 57–64. Iga kaheksa jaotatakse siis resti G', üks igale teele, ja vagunid veerevad järjekorras parki D.
  words:
    en: how many tracks, how does the grid sort work, put wagons in order, method
    ro: câte linii, cum funcționează grătarele, ordonarea vagoanelor, metodă
    et: mitu teed, kuidas restid töötavad, vagunite järjestamine, meetod

- id: shunting:17
  related: [shunting:16, shunting:18]
  title:
    en: Why Edge Hill was built in full
    ro: De ce Edge Hill a fost construit complet
    et: Miks Edge Hill täies mahus ehitati
  text:
    en: |-
      Edge Hill has the whole theoretical layout because it must not only sort every train that it sends out, but also marshal each in minute order.
    ro: |-
      Edge Hill are întreaga instalație teoretică pentru că trebuie nu doar să trieze fiecare tren expediat, ci și să îl claseze foarte amănunțit.
    et: |-
      Edge Hillis on kogu teoreetiline skeem välja ehitatud, sest seal tuleb iga väljuv rong mitte ainult sorteerida, vaid ka väga täpselt järjestada.

- id: shunting:18
  related: [shunting:16, shunting:19, shunting:22]
  title:
    en: Shildon's two yards
    ro: Cele două triaje de la Shildon
    et: Shildoni kaks sorteerimisjaama
  text:
    en: |-
      Shildon has one yard for loaded wagons and one for empties, both wholly on a slope.
      The loaded yard has a holding track before the arrival lines, three groups of sorting sidings, two departure lines and no gridirons, so an engine marshals, poorly, on spare sidings.
      The empties' sidings were dead ends, and each departure stopped the sorting. They now run on in two groups to departure lines, one through a small gridiron that gives a second sort almost free.
    ro: |-
      Shildon are un triaj pentru vagoane încărcate și unul pentru goale, ambele cu totul în pantă.
      Cel pentru vagoane încărcate are o linie de așteptare înaintea sosirilor, trei fascicule de triaj, două linii de plecare și niciun grătar, așa că o locomotivă clasează, anevoie, pe liniile libere.
      La cel pentru vagoane goale, liniile erau înfundate și orice plecare oprea triajul. Acum continuă în două grupe spre liniile de plecare, una printr-un mic grătar care dă aproape gratuit o a doua triere.
    et: |-
      Shildonis on üks jaam laaditud ja teine tühjadele vagunitele, mõlemad üleni kaldel.
      Laaditute jaamas on saabumisteede ees ootetee, kolm sorteerimisparki, kaks väljumisteed ja mitte ühtki resti, nii et vedur järjestab vaguneid vaevaliselt vabadel teedel.
      Tühjade teed olid tupikud ja iga väljumine katkestas sorteerimise. Nüüd jätkuvad need kahe rühmana väljumisteedeni, üks läbi väikese resti, mis annab teise sorteerimise peaaegu tasuta.

- id: shunting:19
  related: [shunting:16, shunting:18]
  title:
    en: Gradients of the all-gravity yards
    ro: Pantele triajelor cu totul în pantă
    et: Üleni kaldel olevate jaamade kalded
  text:
    en: |-
      Terrenoire falls at 1/71 and Edge Hill at 1/60 to 1/115. These are very steep, hence Footner's safety drag chain at Edge Hill. Shildon averages 1/128; for new yards the North Eastern takes 1/110, and 1/100 in places to help wagons start.
    ro: |-
      Terrenoire are 1/71, iar Edge Hill de la 1/60 la 1/115. Sunt pante foarte mari, de unde lanțul de oprire al lui Footner la Edge Hill. Shildon are în medie 1/128; la gările noi, North Eastern ia 1/110 și pe alocuri 1/100, ca vagoanele să pornească mai ușor.
    et: |-
      Terrenoire'i kalle on 1/71 ja Edge Hillil 1/60 kuni 1/115. Need on väga järsud, sellest ka Footneri pidurduskett Edge Hillis. Shildonis on keskmiselt 1/128; uutes jaamades kasutab North Eastern kallet 1/110 ja paiguti 1/100, et vagunid kergemini liikuma hakkaksid.

- id: shunting:20
  related: [shunting:16, shunting:21]
  title:
    en: No wasted moves in a one-way yard
    ro: Fără mișcări inutile în triajul cu sens unic
    et: Ühesuunalises jaamas pole tarbetuid käike
  text:
    en: |-
      At Shildon and Edge Hill no wagon runs any needless distance. Wrong moves are ruled out too, since all go the same way by paths that never cross.
    ro: |-
      La Shildon și Edge Hill, niciun vagon nu face drum de prisos. Sunt excluse și manevrele greșite, fiindcă toate merg în același sens, pe trasee care nu se întretaie.
    et: |-
      Shildonis ja Edge Hillis ei läbi ükski vagun liigset maad. Välistatud on ka valed käigud, sest kõik liiguvad ühes suunas radu mööda, mis ei ristu.
  words:
    en: advantage, unnecessary
    ro: avantaj, parcurs inutil
    et: eelis, asjatu
