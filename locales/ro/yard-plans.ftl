## The command and its kinds

command-yard = triaj
    .also = triagiu
    .about = Planifică o clasare pe grătare, verifică o cocoașă sau un sertar ori află clasa unei manevre
yard-list = Manevra în triaj, după raportul de la congresul din Paris din 1889. Ca să clasezi chiar tu vagoane, alege din curs exercițiul „Șase vagoane prin grătare”.
yard-kind-sort = clasare
    .also = sortare, plan
    .about = Planul clasării prin cele două grătare de la Edge Hill
    .usage = Înșiră vagoanele începând din față, câte un cuvânt pentru fiecare. Pentru altă ordine decât cea crescătoare, adaugă „ordinea” și lista dorită; mai multe vagoane pot purta același nume, de pildă al stației. Dacă scrii un singur număr, primești planul pentru tot atâtea vagoane, amestecate.
    .example = 5 9 2 7 1 8 3 6 4
yard-kind-hump = cocoașă
    .also = contrapantă
    .about = Compară o cocoașă cu cifrele publicate
    .usage = Scrie înălțimea, înclinarea (sau lungimea) și panta din zona acelor de la piciorul cocoașei.
    .example = 0,6 m 1/95 ace 1/250
yard-kind-neck = sertar
    .about = Compară un sertar înclinat cu pantele publicate
    .usage = Scrie înclinarea (sau înălțimea și lungimea). Poți adăuga raza unei curbe și panta din zona acelor.
    .example = 1/110 ace 1/200
yard-kind-class = clasă
    .about = Află clasa (I–IV) unei manevre
    .usage = Spune la ce servește manevra: triere pe direcții, așezare în ordinea stațiilor, mutare în cuprinsul gării sau luare și lăsare de vagoane în parcurs.
    .example = așez vagoanele în ordinea stațiilor

## The sort

yard-sort-wanted = ordinea
    .also = dorită, în
yard-sort-result = Vagoane: { $wagons }. Linii în fiecare grătar: ⌈√{ $wagons }⌉ = { $tracks }, fiecare cu loc pentru { $tracks }. Mișcări: { $moves }.
yard-sort-shuffled = Ai dat doar numărul vagoanelor, așa că le-am amestecat eu.
yard-sort-ranks = În paranteze și în desen este arătat locul fiecărui vagon în trenul gata format.
yard-sort-stage-1 = 1. În primul grătar, pe grupe de câte { $size }:
yard-sort-stage-2 = 2. În al doilea, începând cu G1, după locul din grupă:
yard-sort-stage-3 = 3. Pe linia de plecare, de pe fiecare linie pe rând:
yard-sort-count = Pot face planul pentru cel puțin 2 și cel mult { $limit } de vagoane, nu pentru { $count }.
yard-sort-long-name = Numele „{ $name }…” are peste { $limit } de caractere. Scurtează-l și lasă spații între vagoane.
yard-sort-mismatch = Vagoanele și ordinea dorită nu se potrivesc la: { $names }. Scrie fiecare nume o dată sau câte o dată pentru fiecare vagon care îl poartă.

## Humps and necks

calc-field-height = înălțimea
    .also = înălțime
calc-field-points = ace
    .also = macazuri
yard-slope = 1/{ $ratio } ({ $gradient }‰)
yard-no-fall = 0‰ (palier)
yard-steepness =
    { $standing ->
        [low] este sub
        [high] depășește
       *[within] respectă
    }
yard-hump-fits = Cifrele se potrivesc cu cocoașa companiei Paris–Lyon–Mediterana.
yard-hump-differs = Cocoașa se abate de la cea a companiei Paris–Lyon–Mediterana.
yard-hump-height =
    Înălțimea de { $height } m { $standing ->
        [low] este sub
        [high] depășește
       *[within] respectă
    } valorile publicate, 0,50–0,75 m.
yard-hump-gradient = Înclinarea de { $slope } { yard-steepness } valorile publicate, 1/100–1/88.
yard-hump-points = În zona acelor, panta de { $slope } { yard-steepness } valoarea publicată, 1/250.
yard-hump-shoe = Cocoașa trebuie să ducă până la capăt și vagonul care rulează cel mai greu, deci celelalte merg prea repede: e nevoie de saboți.
yard-neck-too-flat = { $slope }: sub toate pantele publicate. Lansarea e greu de stăpânit aici; dă-i 1/300–1/200.
yard-neck-fly = { $slope }: potrivit pentru lansare (1/300–1/200). Impulsul îl dă tot mașina; gravitația singură cere 1/125.
yard-neck-between = { $slope }: mai mult decât cere lansarea (1/300–1/200), dar prea puțin pentru gravitația singură, care cere 1/125.
yard-neck-gravity = { $slope }: potrivit pentru manevra prin gravitație, ca sertarele Nordului francez (1/125–1/100) și cele din Milano (1/100). Vagoanelor le trebuie frânari sau saboți.
yard-neck-plane = { $slope }: peste toate sertarele publicate (1/100). Atât au doar triajele cu totul în pantă (Terrenoire 1/71, Edge Hill 1/115–1/60), iar Edge Hill are nevoie de lanț de siguranță.
yard-neck-too-steep = { $slope }: prea abrupt. Nici Edge Hill, cu lanțul lui de siguranță, nu trece de 1/60; unui sertar îi ajunge 1/125–1/100.
yard-neck-net = Panta netă: { $gradient } − 750/{ $radius } = { $net }‰. Scăderea pentru curbă este reconstituită, după rezistența în curbă dată de Teodoru.
yard-neck-points = În zona acelor, panta de { $slope } { yard-steepness } valorile publicate, 1/250–1/125 (Milano are 1/167).

## Classes. `.words` lists how the words that point to each class begin.

yard-class-unsure = Din ce ai scris nu pot stabili clasa. Despre care dintre aceste manevre este vorba?
yard-class-direction = Clasa I, triajul: despărțirea vagoanelor într-un număr fix de loturi, câte unul pentru fiecare itinerar.
    .means = Se poate face cu orice mijloc de manevră. Gravitația cere cam o treime din timpul unui sertar orizontal.
    .words = direcți, itinerar, loturi, triaj, trier, triez, descompun
yard-class-order = Clasa II, clasarea: gruparea vagoanelor unui tren după destinație, în ordinea în care vor fi lăsate.
    .means = Se face cu locomotiva, cu plăci învârtitoare cu linii radiale sau cu grătarele de la Edge Hill.
    .words = ordine, ordinea stați, clasare, clasez, destinați, grătar
yard-class-transfer = Clasa III, serviciul interior: mutarea vagoanelor pline sau goale între liniile, magaziile, cheiurile, curțile și atelierele aceleiași gări.
    .means = De obicei se face cu locomotive, plăci învârtitoare și transbordoare; în cazuri aparte, și prin gravitație.
    .words = interior, cuprinsul, aceeași gară, magazi, chei, atelier, încărcare, descărcare, rampă, mutare
yard-class-wayside = Clasa IV, manevra în parcurs: luarea sau lăsarea vagoanelor în gările intermediare.
    .means = O face locomotiva trenului. Trebuie redusă la strictul necesar, fiindcă încetinește trenul.
    .words = intermediar, în parcurs, pe parcurs, luare, lăsare, lasă, detaș, ataș
