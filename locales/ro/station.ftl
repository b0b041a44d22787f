### What happens at an interlocked station, and why.

station-route-entry = intrarea de la { $place } pe linia { $line }
station-route-exit = ieșirea spre { $place } de pe linia { $line }
station-throw-up = în sus (stânga)
station-throw-down = în jos (dreapta)

## Handles

station-commanded = Comandă pentru { $route }. Soneria sună în cabina { $cabin }: manivela { $crank } { $throw }.
station-commanded-idle = Niciun tren nu are nevoie de acest parcurs.
station-released = S-a dat despiedicarea pentru { $route }.
station-crank-turned = Manivela { $crank } asigură parcursul pentru { $route }.
station-crank-restored = Manivela { $crank } este readusă în poziție normală.
station-signal-cleared = Semnalul { $signal } este pe liber.
station-signal-dead = Pârghia se răstoarnă, dar semnalul { $signal } rămâne pe oprire: sârma este ruptă.
station-signal-replaced = Semnalul { $signal } este pe oprire, cu pârghia readusă.
station-signal-frees-line = Semnalul { $signal } este pe oprire, iar blocul arată linia { $line } liberă.
station-lever-is-reversed = Cabina { $cabin }: pârghia { $lever } răsturnată (acul { $points }).
station-lever-is-normal = Cabina { $cabin }: pârghia { $lever } readusă (acul { $points }).
station-shoe-reversed = Sabotul se mișcă odată cu acul și deschide linia moartă.
station-shoe-normal = Sabotul se mișcă odată cu acul și apără din nou linia de circulație.
station-hand-points-reversed = Acul de mână { $points } este întors.
station-hand-points-normal = Acul de mână { $points } este în poziție normală.
station-barrier-closed = Bariera { $barrier } este închisă.
station-barrier-opened = Bariera { $barrier } este deschisă.
station-unchanged = { $part } se află deja în această poziție; nu se schimbă nimic.

## Trains

station-booking-stops = Trenul { $train }: sosește de la { $from } la { $arrives }, pleacă spre { $to } la { $departs }
station-booking-passes = Trenul { $train }: de la { $from } spre { $to }, trece la { $arrives }
station-booking-starts = Trenul { $train }: pleacă de pe linia { $line } spre { $to } la { $departs }
station-booking-ends = Trenul { $train }: sosește de la { $from } la { $arrives } și rămâne în stație
station-booking-line = { $booking }, prevăzut pe linia { $line }
station-delayed = Întârziere. { $booking }
station-entry-window-due = Trenul { $train } de la { $place } sosește la { $time }.
station-entry-window-open = Se poate da comanda de intrare
station-exit-window-due = Trenul { $train } spre { $place } pleacă la { $time }.
station-exit-window-open = Se poate da comanda de ieșire
station-entry-warning = Trenul { $train } de la { $place }, cu sosire la { $time }, va fi oprit: semnalul { $signal } este pe oprire.
station-exit-warning = Trenul { $train } spre { $place }, cu plecare la { $time }, va fi reținut: semnalul { $signal } este pe oprire.
station-held = Trenul { $train } așteaptă la semnalul { $signal }.
station-passed-entry = Trenul { $train } trece de semnalul { $signal }, care se închide în urma lui, și intră pe linia { $line }.
station-passed-exit = Trenul { $train } pleacă de pe linia { $line } spre { $place } și trece de semnalul { $signal }.
station-berthed = Trenul { $train } s-a garat pe linia { $line }.
station-train-cleared = Trenul { $train } a trecut de ultimul ac.
station-train-stabled = Garnitura trenului { $train } a fost preluată de manevră.
station-train-drawn-out = Trenul { $train } stă dincolo de ultimul ac, gata de împins înapoi.
station-push-started = Acele sunt așezate: trenul { $train } este împins încet pe linia { $line }.
station-train-derailed = Trenul { $train } a deraiat pe acul { $points }!
station-trains-collided = Ciocnire între trenurile { $trains }!
station-engine-struck = Trenul { $trains } s-a ciocnit cu mașina de manevră!
station-wreck-cleared = Echipa de ajutor a ridicat trenul { $train }.

## Shunting and defects

station-wagons-waiting = Pe linia { $line }, la capătul dinspre { $place }, așteaptă vagoane de manevrat.
station-shunt-ordered = Manevră ordonată pe linia { $line }, la capătul dinspre { $place }. Mașina pornește când acele sunt așezate.
station-setback-ordered = Trenul { $train } va trage spre { $place } cu comandă de ieșire, apoi va fi împins pe linia { $line }.
station-shunt-started = Mașina de manevră ocupă acele până la { $until }.
station-shunt-derailed = Mașina de manevră a deraiat și ocupă acele până la { $until }!
station-shunt-finished = Manevra s-a terminat și acele sunt libere.
station-defect-trailed = acul { $part } luat pe la spate
station-defect-stiff = pârghia acului { $part } merge greu
station-defect-wire = sârma semnalului { $part } este ruptă
station-defect-forced = bariera { $part } deschisă abuziv
station-defect-forgotten = pârghia semnalului { $part } lăsată răsturnată
station-defect-overrun = semnalul { $part } depășit pe oprire
station-struck-trailed-henning = Cilindrul de alamă al pârghiei { $lever } s-a tăiat: acul { $part } a fost luat pe la spate.
station-struck-trailed-judel = Paleta roșie a pârghiei { $lever } s-a mișcat: acul { $part } a fost luat pe la spate.
station-struck-stiff = Pârghia { $lever } nu merge până la capătul cursei: acul { $part } este înțepenit.
station-struck-wire = Sârma semnalului { $part } s-a rupt. Semnalul trece singur pe oprire și rămâne așa.
station-struck-forced = Sună soneria barierei: cineva a deschis abuziv bariera { $part }.
station-struck-forgotten = Indicatorul de la bloc arată pârghia semnalului { $part } tot răsturnată.
station-struck-overrun = O mașină izolată a depășit semnalul { $part } pe oprire.
station-done-record = Înscris în registrul de defecte al cabinei: { $defect }.
station-done-report = Raportat telegrafic: { $defect }.
station-done-phone = Impiegatul telefonează în cabină: { $defect }.
station-done-repair = S-a remediat defectul: { $defect }.
station-done-repair-henning = S-a pus un cilindru nou: acul { $part } poate fi folosit din nou.
station-done-repair-judel = Paleta a fost readusă cu cheia specială: acul { $part } poate fi folosit din nou.
station-cell-written = Registrul de mișcare, trenul { $train }. { $heading }: { $value }.
station-post-relieved = Predarea este semnată în registrul de mișcare.

## The reason for each step

station-why-entry = Trenul { $train } de la { $place } sosește la { $time }, deci este timpul să dai comanda de intrare.
station-why-exit = Trenul { $train } pleacă spre { $place } la { $time } și nu mai are de așteptat niciun alt tren.
station-why-draw-out = Ca să schimbe linia, trenul { $train } trage mai întâi spre { $place }, ca și cum ar pleca.
station-why-free-line = Linia { $line } este liberă pe teren, dar blocul o eliberează numai după ce un semnal de ieșire a fost pus pe liber și readus.
station-why-hand-points = Blocul nu dă comandă pentru linia { $line } până când acul de mână { $points } nu este în poziție normală.
station-why-release-entry = Trenul s-a garat complet, deci acele pot fi despiedicate.
station-why-release-exit = Întregul tren a trecut de ultimul ac, deci acele pot fi despiedicate.
station-why-release-unused = Niciun tren nu poate folosi această comandă, iar ea ține direcția ocupată.
station-why-barrier-close = Bariera { $barrier } se închide înainte de a pune semnalul pe liber.
station-why-barrier-open = Peste pasaj nu mai are de trecut niciun tren, deci bariera { $barrier } se deschide.
station-why-lever = Acul { $points } trebuie așezat pentru { $route }.
station-why-lever-derived = Acul { $points } trebuie așezat pentru { $route } (pârghii reconstituite).
station-why-lever-shunt = Conductorul de manevră cere acul { $points } pentru linia { $line } și așteaptă să fie așezat.
station-why-lever-back = Acul { $points } nu mai trebuie să stea întors, deci pârghia lui se readuce în poziție normală.
station-why-crank = Acele sunt așezate. Manivela le împiedică pentru { $route } și eliberează pârghia semnalului.
station-why-crank-back = Parcursul este despiedicat. Readu manivela, ca să eliberezi pârghiile de ace.
station-why-signal = Parcursul pentru { $route } este așezat și asigurat, deci semnalul poate fi pus pe liber.
station-why-signal-back = Trenul a trecut de semnalul { $signal }, deci pârghia se readuce îndată.
station-why-signal-unused = Niciun tren nu vine la semnalul { $signal }, deci el se readuce pe oprire.
station-why-record = Orice neregulă se înscrie în registrul cabinei: { $defect }.
station-why-repair = Pârghia nu poate fi folosită până la remediere: { $defect }.
station-why-report = Acest deranjament se raportează telegrafic: { $defect }.
station-why-phone = Impiegatul supraveghează pârghiile semnalelor și anunță cabina la telefon: { $defect }.
station-why-setback = Trenul { $other } poate fi primit numai pe linia pe care stă trenul { $train }.
station-why-setback-stranded = De pe linia trenului { $train } nu duce niciun parcurs spre destinația lui.
station-why-shunt = Pe linia { $line } așteaptă vagoane, iar în minutele următoare niciun tren nu are nevoie de ace.
station-why-write = În registrul de mișcare, la trenul { $train }, nu este completată rubrica „{ $heading }”.

## How things stand

station-no-trains = Niciun tren.
station-more-trains = Alte trenuri, mai târziu: { $count }.
station-is-held = { $booking }. Așteaptă la semnalul de intrare.
station-is-entering = { $booking }. Intră pe linia { $line }.
station-is-standing = { $booking }. Stă pe linia { $line }.
station-is-leaving = { $booking }. Iese de pe linia { $line }.
station-is-drawn-out = { $booking }. Stă dincolo de ace.
station-is-pushing = { $booking }. Este împins pe linia { $line }.
station-is-wrecked = { $booking }. A suferit un accident.
station-no-routes = Niciun parcurs comandat; toate semnalele sunt pe oprire.
station-stage-commanded = Comandat, încă neasigurat: { $route }.
station-stage-locked = Asigurat, semnalul { $signal } pe oprire: { $route }.
station-stage-clear = Asigurat, semnalul { $signal } pe liber: { $route }.
station-stage-dropped = Semnalul { $signal } pe oprire, cu pârghia încă răsturnată: { $route }.
station-stage-released = Despiedicat, manivela încă nereadusă: { $route }.
station-lines-barred = Linii indicate ca ocupate: { $list }.
station-levers-reversed = Pârghii răsturnate în cabina { $cabin }: { $list }.
station-barriers-closed = Bariere închise: { $list }.
station-open-defects = Defecte nerezolvate: { $list }.
