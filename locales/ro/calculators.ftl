## Following interval

calc-interval-result = Păstrează cel puțin { $minutes } min între cele două trenuri.
calc-interval-wait = Al doilea tren așteaptă până când primul a sosit în stația următoare.
calc-interval-blizzard = Pe viscol primul tren poate rămâne pe linie, deci niciun interval nu este suficient. Dacă telegraful e întrerupt, așteaptă să treacă timpul lui maxim de mers.
calc-interval-ordinary = Nu se aplică niciun caz de reducere: { $base } min.
calc-interval-first-faster = Trenul dinainte merge mai repede: { $base } min în loc de 10.
calc-interval-passenger-after-through = Un tren de călători pleacă după altul care a trecut fără oprire: { $base } min în loc de 10.
calc-interval-goods-after-through = Un tren de marfă pleacă după un tren care a trecut fără oprire: { $base } min în loc de 10.
calc-interval-short-shared = Merg pe aceeași cale cel mult 3 km: { $base } min în loc de 10.
calc-interval-behind-plough = Trenul urmează plugul înainte ca linia să se înzăpezească din nou: { $base } min în loc de 10.
calc-interval-same-speed = Pleacă cu aceeași viteză și merg pe aceeași cale cel mult { $km } km: { $base } min în loc de 10.
calc-interval-early-stop = Al doilea tren oprește la cel mult { $km } km: { $base } min în loc de 10. Acolo stă până se reface intervalul întreg; dacă oprirea nu este prevăzută în mersul trenurilor, previne șeful de tren și mecanicul.
calc-interval-weather = Vremea rea ({ $weather }) mărește intervalul cu cel puțin jumătate.
calc-interval-climb = Un tren greu pe o rampă mai lungă de 1 km sau de peste 20‰ mărește intervalul cu cel puțin jumătate.
calc-interval-no-climb = Pentru rampă nu se adaugă nimic: ar trebui ca primul tren să fie greu, iar rampa să treacă de 1 km sau de 20‰.
calc-interval-longer = { $base } × 1,5 = { $minutes } min.
calc-interval-snowed-in = Dacă ninsoarea poate întârzia sau opri primul tren, așteaptă sosirea lui.
calc-interval-descent = Panta trece de 25‰, deci află și intervalul din vârful ei, cu calculul „{ calc-kind-runaway }”.

## Held train

calc-held-yes = Da: trenul garat poate porni din nou.
calc-held-no = Nu: trenul garat trebuie să aștepte trecerea celui întârziat.
calc-held-needs-10 = Trebuie să ajungă în stația vecină cu cel puțin 10 min înainte. Atât se cere la viteze apropiate; 20 se cer pentru marfă înaintea unui tren de călători mai rapid.
calc-held-needs-20 = Un tren de marfă dinaintea unuia de călători mai rapid trebuie să ajungă în stația vecină cu cel puțin 20 min înainte, fiindcă trebuie garat și acolo.
calc-held-sum = Avansul lui: { $due } (până trece trenul întârziat) + { $late } (mersul aceluia) − { $held } (mersul propriu) = { $lead } min.
calc-held-lead = Avansul lui este de { $lead } min.
calc-held-short = Lipsesc { $short } min.

## Block posts

calc-block-sections =
    { $sections ->
        [one] o secțiune
        [few] { $sections } secțiuni
       *[other] { $sections } de secțiuni
    }
calc-block-result =
    Rezultă { calc-block-sections } de { $length } m, { $posts ->
        [0] fără post intermediar
        [one] cu un post intermediar
        [few] cu { $posts } posturi intermediare
       *[other] cu { $posts } de posturi intermediare
    }.
calc-block-positions = Posturi la (m): { $positions }.
calc-block-longest = O secțiune are cel mult 18 km/h × 10 min = 3000 m.
calc-block-busy = Trenuri în ora de vârf: { $peak }. De la 5 în sus, o secțiune are cel mult 2500 m.
calc-block-by-length = { $distance } ÷ { $longest }, rotunjit în sus: cel puțin { calc-block-sections }.
calc-block-conflict = trenul de { $second } ajunge la secțiunea { $section } când celui de { $first } îi mai trebuie { $early } min ca să iasă din ea.
calc-block-too-few = Cu { calc-block-sections } nu se poate: { $conflict }
calc-block-clear = Cu aceste secțiuni, niciun tren nu intră într-una înainte ca trenul dinainte să fi ieșit.
calc-block-retime = Nici așa mersul nu poate fi respectat, iar o secțiune nu poate fi sub 1000 m. Distanțează trenurile (perechi care se stânjenesc: { $pairs }):
calc-block-short = Secțiunile sunt aproape de lungimea minimă, distanța de protecție de 1000–1200 m. Verific-o pentru această linie.
calc-block-even = În lipsa unui mers, am trasat { $rate } trenuri/h, la intervale egale de la 00:00, cu { $speed } km/h.
calc-block-at-speed = Trenurile fără oră de sosire merg cu { $speed } km/h.
calc-graph-title = Graficul de mers, { $distance } m
calc-graph-posts = Linii groase: stații. Linii întrerupte: posturi de bloc.
calc-graph-boxes = Dreptunghiuri: secțiunea cât timp e ocupată de tren.
calc-graph-conflict = ✕ Două trenuri în aceeași secțiune.
calc-graph-part = Trenuri arătate: { $shown } din { $all }.
calc-graph-description = Graficul de mers dintre cele două stații, cu posturile de bloc și timpul cât ocupă fiecare tren fiecare secțiune.

## Runaway

calc-runaway-result = Nefrânat, trenul ajunge la piciorul pantei cu V = { $atFoot } km/h. Viteza medie este U = { $mean } km/h, iar coborârea ține { $minutes } min.
calc-runaway-interval = Intervalul din vârf: timpul normal { $normal } − { $minutes } = { $interval } min.
calc-runaway-no-gain = Nu coboară mai repede decât în timpul normal de { $normal } min, deci nu se apropie de trenul dinainte.
calc-runaway-stops = Trenul nu scapă: rezistența la mers îl oprește înainte de piciorul pantei.
calc-runaway-steep = Panta trece de 25‰, deci intervalul din vârf trebuie să țină seama de acest calcul.
calc-runaway-gentle = Panta nu trece de 25‰, deci nu cere un interval aparte.
calc-runaway-given = P = { $train } t, P′ = { $engine } t, l = { $length } m, i = { $gradient }‰, x = { $axles }, ρ = { $radius } m, V₀ = { $speed } km/h. Dacă nu e dat, timpul normal este l ÷ V₀.
calc-runaway-forces = Forța dată de greutate este F = { $pull } kgf, iar rezistența este R = { $resistance } kgf.
calc-runaway-equation =
    1000(P+P′)/2g · (V² − V₀²)/3,6² = l(F − R)
    F = (P+P′)i, U = (V₀+V)/2
    R = P(1,5 + 0,001U²) + P′(4√x + 0,002U²) + 750(P+P′)/ρ
calc-runaway-reconstructed = Ecuațiile sunt reconstituite: cele tipărite amestecă unitățile și socotesc înclinarea de două ori.

## Protection

calc-protect-road-signals = Trecerea e foarte circulată sau trenurile nu se văd ori nu se aud de la ea, deci îi trebuie câte un semnal de distanță de fiecare parte. Ele se încleștează cu bariera: nu se pot deschide cât șoseaua e liberă.
calc-protect-road-no-signals = Trecerea nu are nevoie de semnale decât dacă e foarte circulată sau dacă trenurile nu se văd ori nu se aud de la ea.
calc-protect-road-warning = Fiind păzită, îi trebuie un anunț pentru păzitor: clopote puternice pe circuitul dintre cele două gări, repetate în canton, sau o sonerie pornită de o pedală așezată la distanța maximă de protecție.
calc-protect-road-remote = Fiind nepăzită, îi ajunge o barieră manevrată de la distanță, cu o sonerie care îi anunță închiderea.
calc-protect-road-from-cabin = Semnalele, dacă există, se manevrează din cabina apropiată, cu pârghiile încleștate cu vârtejul barierei.
calc-protect-road-not-from-cabin = Nu o încleșta în cabină: fără serviciu de noapte semnalele rămân deschise, iar bariera ar rămâne încleștată pe închis.
calc-protect-flat-signals = Unei traversări îi trebuie câte un semnal de distanță pe fiecare dintre cele patru direcții și un semnal de oprire cu patru aripi în punctul primejdios.
calc-protect-flat-interlocked = Ele se încleștează astfel încât cele care pot duce la o ciocnire să nu se poată deschide deodată.
calc-protect-tram-distance = Pe linia de tramvai, semnalele de distanță stau la cel puțin 150–200 m, fiindcă tramvaiele nu trec de 30 km/h.
calc-protect-tram-barriers = Ea are și câte o barieră la circa 10 m de fiecare parte. O singură manevră închide barierele, pune pe oprire semnalele tramvaiului și le deschide pe ale liniei principale.
calc-protect-bridge-signals = Unui pod învârtitor îi trebuie câte un semafor de oprire și un semnal de distanță de fiecare parte.
calc-protect-bridge-interlocked = Ele se încleștează cu podul, astfel ca deschiderea lui să poată începe doar la un timp după punerea lor pe oprire.
calc-protect-tunnel-signals = Tunelul este în curbă sau are cel puțin 1 km, deci îi trebuie câte un semnal de oprire la fiecare capăt. Două trenuri de același sens nu au voie să fie deodată în el.
calc-protect-tunnel-block = Pe o linie cu bloc, el formează singur o secțiune de bloc.
calc-protect-tunnel-none = Un tunel drept, sub 1 km, nu are nevoie de semnale proprii. Unul în curbă sau mai lung cere câte un semnal de oprire la fiecare capăt.
