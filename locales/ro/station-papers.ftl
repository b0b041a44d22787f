### The pictures, books, answers and proof of an interlocked station.

## Panel

station-panel-title = { $station }, ora { $time }
station-panel-cabin = Cabina { $cabin }
station-panel-occupied = ocupată
station-panel-clear = liber
station-panel-stop = oprire
station-panel-closed = închisă
station-panel-open = deschisă
station-panel-key-locked = asigurat
station-panel-key-commanded = comandat
station-panel-key-reversed = pârghie răsturnată
station-panel-hand-points = Ace de mână
station-layout-reconstructed = Planul liniilor este reconstituit.

## Locking table and answers

station-table-title = { $station }: tablou de împiedicări
station-table-entry = De la { $place }, semnalul { $signal }
station-table-exit = Spre { $place }, semnalul { $signal }
station-table-row = { $line }: { $crank } { $throw }; răsturnate: { $levers }{ $mark }
station-table-key = R: împiedicată în poziție răsturnată. +: împiedicată în poziție normală.
station-table-printed = * Pârghii după instrucțiune; restul este reconstituit.
station-none = niciuna
station-answer-route = { $station }: { $route }.
station-answer-handles = Cabina { $cabin }, manivela { $crank } { $throw }, semnalul { $signal }.
station-answer-barrier = Mai întâi se închide bariera { $barrier }.
station-answer-reversed = Pârghii de răsturnat: { $levers }.
station-answer-lever = { $lever } (acul { $points })
station-answer-normal = Pârghii împiedicate în poziție normală, după planul liniilor: { $levers }.
station-answer-hand-points = Acele de mână { $points } trebuie să fie în poziție normală.
station-answer-derived = Pârghiile și manivela acestui parcurs sunt reconstituite.
station-answer-crank-derived = Manivela este reconstituită.
station-answer-together = Da, la { $station } se pot comanda în același timp: { $routes }.
station-answer-apart = Nu, la { $station } nu se pot comanda în același timp: { $routes }.
station-answer-pair = Nu se poate comanda { $route }. { $cause }
station-answer-mixed = Regula pentru intrările și ieșirile simultane este reconstituită.
station-routes-unread = Scrie între unu și patru parcursuri, fiecare cu direcția și linia lui. La { $station } direcțiile sunt { $places }.
    .next = De exemplu: { $example }
station-station-unknown = Nicio stație centralizată nu se numește { $name }.
    .next = Alege dintre: { $known }.
station-signal-unknown = Scrie litera sau felul semnalului. Stația { $station } are semnalele { $signals }.
    .next = Sau vezi toate felurile: { $all }
station-aspect-entry = { $station }, semnalul { $signal }: intrarea de la { $place }.
station-aspect-exit = { $station }, semnalul { $signal }: ieșirea spre { $place }.
station-aspect-now-clear = Acum este pe liber.
station-aspect-now-stop = Acum este pe oprire.
station-aspect-distant = Discul de intrare (semnalul de distanță), rotund
    .day = Ziua: pe oprire discul stă cu fața la tren; pe liber stă culcat, paralel cu pământul.
    .night = Noaptea: pe oprire, roșu spre tren și alb spre gară; pe liber, verde în ambele părți.
station-aspect-home = Semaforul de intrare
    .day = Ziua: pe oprire brațul stă orizontal; pe liber este ridicat.
    .night = Noaptea: pe oprire, roșu spre tren și un rond alb de 5 cm spre gară; pe liber, verde spre tren și un rond verde de 5 cm spre gară.
station-aspect-starter = Semaforul de ieșire
    .day = Ziua: pe oprire brațul stă orizontal; pe liber este ridicat.
    .night = Noaptea: roșu pe oprire și verde pe liber, spre gară. Spre linia curentă nu arată nimic.
station-aspect-shunting = Discul de manevră, pătrat
    .day = Ziua: stă cu fața la mașină când manevra este interzisă și culcat când este permisă.
    .night = Noaptea: albastru în ambele părți interzice manevra; alb în ambele părți o permite.

## Books

station-movements-title = { $station }: registrul de mișcare
station-movements-note = Forma acestui registru este reconstituită.
station-defects-title = { $station }: registrele de defecte ale cabinelor
station-report-title = { $station }: proces-verbal la 15 zile despre starea aparatelor
station-report-sound = Blocul și aparatele ambelor cabine sunt în stare de funcționare.
station-report-count = Înscrieri în registrele de defecte: { $count }.
station-report-copies = În două exemplare, pentru Inspecțiunea de mișcare și Divizia de întreținere.
station-report-signed = Semnează șeful stației și inginerul asistent.
station-book-empty = Nu este scris încă nimic.
station-book-earlier = Rânduri mai vechi, în fișiere: { $count }.
station-column-1 = Tren
station-column-2 = De la
station-column-3 = Linia
station-column-4 = Sosit
station-column-5 = Plecat
station-column-6 = Spre
station-column-7 = Observații
station-column-time = Ora
station-column-post = Post
station-column-defect = Defect
station-column-by = Înscris de
station-column-reported = Raportat
station-column-repaired = Reparat
station-struck-out = { $value } (tăiat: { $old })
station-remark-accident = accident
station-remark-late = întârziere { $minutes } min
station-remark-handover = { $time }: postul { $post } predat de { $from }, preluat de { $to }

## Proof

station-proof-count = { $station }: parcursuri: { $routes }; stări explorate: { $routeStates } pentru parcursuri luate singure și { $pairStates } pentru perechi de linii ({ $pairs }).
station-proof-reduction = Reducere: fiecare parcurs este explorat cu toate pozițiile pârghiilor lui și ale acelor de mână, iar fiecare două direcții, pe fiecare două linii, cu toate pârghiile și manivelele intrărilor și ieșirilor lor. Un alt parcurs doar adaugă împiedicări, deci rămâne în repaus. Se consideră că pe lângă fiecare semnal pus pe liber trece un tren.
station-proof-holds = Se verifică: { $property }.
station-proof-fails = Nu se verifică: { $property }. Cel mai scurt contraexemplu:
station-proof-step = { $number }. { $post }: { $command }
station-proof-too-large = Nedemonstrat: stația are peste { $limit } de stări. Pune mai puține ace pe fiecare parcurs.
station-property-conflict = nu pot fi comandate în același timp parcursuri care se întretaie
station-property-points = niciun semnal nu este pe liber peste ace așezate greșit sau neîmpiedicate
station-property-occupied = niciun semnal de intrare nu se deschide spre o linie ocupată
station-property-once = un semnal se pune pe liber o singură dată la o comandă
station-property-held = parcursul rămâne asigurat până la despiedicarea de la bloc
