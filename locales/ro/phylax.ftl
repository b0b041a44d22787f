### Phylax token working: command words, names of things, and the proof.

## Commands

command-box = capac
    .about = Încuie sau descuie aparatul ori cere cheia de rezervă
command-cancel = anulează
    .about = Anulează un tren care nu a plecat
command-token = jeton
    .about = Află ce jeton primește un tren la un număr de control

## Arguments

phylax-param-station = stația
    .also = stație
    .ask = Ce stație?
phylax-param-what = ce
    .ask = Ce înmânezi trenului?
phylax-param-token = jeton
    .also = jetonul
    .ask = Ce jeton?
phylax-param-late = târziu
    .ask = Este o înscriere întârziată?
phylax-param-cells = rubrici
    .ask = Ce scrii?
phylax-param-move = acțiune
    .ask = Ce faci cu aparatul?
phylax-param-km = km
    .ask = Până la ce kilometru?
phylax-param-back = înapoi
    .ask = Când se întoarce locomotiva împingătoare?
phylax-param-follows = urmează
    .also = după, în urma
    .ask = În urma cărui tren merge?
phylax-param-crosses = încrucișează
    .also = încrucișare
    .ask = Cu ce tren se încrucișează în haltă?
phylax-param-overtakes = depășește
    .ask = Ce tren depășește în haltă?
phylax-what-authority = autorizație
    .also = jeton, jetonul, placa, cale liberă, cale liberă scrisă
phylax-what-warning = avertisment
    .also = avertismentul, avertisment scris
phylax-move-lock = încuie
phylax-move-unlock = descuie
    .also = deschide
phylax-move-spare-key = cheia de rezervă
    .also = cheie, rezervă
phylax-kind-work = lucru
    .also = tren de lucru
phylax-kind-branch = ramificație
phylax-kind-banker = împingătoare
phylax-kind-through-banker = împingere completă
phylax-fault-lost-token = jeton pierdut
phylax-fault-damaged-token = jeton stricat
phylax-fault-stall = defectare
phylax-fault-divide = rupere
phylax-fault-broken-box = aparat defect
phylax-fault-lost-key = cheie pierdută
phylax-fault-call-out = chemare
phylax-fault-wrong-control = număr greșit
phylax-fault-wrong-token = jeton greșit
phylax-fault-repair = reparare
phylax-format-csv = CSV
phylax-format-print = tipărire
    .also = tipar

## Things

phylax-token = jetonul { $tokens }
phylax-tokens = jetoanele { $tokens }
phylax-plate = placa de încrucișare
phylax-written-authority = cale liberă scrisă
phylax-branch = ramificație
phylax-colour-yellow = galbene
phylax-colour-red = roșii
phylax-colour-green = verzi
phylax-colour-blue = albastre
phylax-colour-white = albe
phylax-colour-black = negre
phylax-reason-numbers = numerele de control diferă
phylax-reason-occupied = intervalul nu este liber
phylax-reason-station = nu este linie liberă în stație
phylax-reason-telegram = telegrama este greșită
phylax-cause-5-1 = un jeton este pierdut sau stricat
phylax-cause-5-2 = un tren de lucru se încrucișează în haltă și se întoarce
phylax-cause-5-3 = un tren se încrucișează în haltă cu mai multe trenuri
phylax-cause-5-4 = un tren este depășit în haltă
phylax-cause-5-5 = un tren de lucru merge pe ramificație sau iese de pe ea
phylax-cause-5-6 = un tren a rămas în linie curentă și are nevoie de locomotivă de ajutor
phylax-cause-5-7 = în aparat nu mai sunt destule jetoane
phylax-cause-7 = o parte din tren a rămas în linie curentă
phylax-cause-8 = un aparat este defect

## Which token?

phylax-trains-odd = Un tren impar
phylax-trains-even = Un tren par
phylax-token-answer = { $trains } din { $station } primește la numărul de control { $control } jetonul { $token }. Aparatul arată apoi { $leaves }.
phylax-token-none = { $trains } nu primește jeton la numărul de control { $control }: aparatul din { $station } este gol.
phylax-token-rule = Fiecare tren impar mărește numărul de control cu unu, iar fiecare tren par îl micșorează cu unu.
phylax-control-of-no-section = Niciun aparat nu arată { $control }.
    .next = Numerele de control sunt: { $ranges }.

## A faulty section file

phylax-file-two-stations = cele două stații au același id, nume sau alias
phylax-file-halt-with-type-b = un interval cu haltă are aparate de tip B, iar unul fără haltă, de tip A
phylax-file-halt-within-section = halta trebuie să fie între cele două stații
phylax-file-painted-control = numărul de control de pornire trebuie să fie unul pe care aparatele îl pot arăta
phylax-file-tokens-apart = numerele jetoanelor trebuie să difere de numerele de control

## The proof

phylax-proof-method = Se încearcă toate acțiunile impiegaților, în orice ordine. Timpul nu contează, deci orice tren se poate mișca oricând. Primul studiu numără jetoanele și permite abateri; celelalte au două sau trei trenuri și nu permit nicio abatere. Un șir se oprește când un tren a trecut și intervalul este liber, fiindcă aceasta este din nou o stare de pornire; la o anulare, un deranjament sau un caz din §5 continuă până la ultimul tren. Primele două studii pornesc de la fiecare număr de control, următoarele patru de la patru numere, iar restul de la unul.
phylax-proof-study = { $study }: stări explorate: { $states }
phylax-proof-holds = Se respectă: { $property }.
phylax-proof-fails = Nu se respectă: { $property }. Pași în cel mai scurt contraexemplu: { $steps }.
phylax-proof-step = { $number }. { $step }
phylax-proof-action = { $station }: { $command }
phylax-proof-start = Toate jetoanele sunt în aparate, care arată: { $shown }.
phylax-proof-conserved = niciun jeton și nicio placă nu apare și nu dispare
phylax-proof-numbers = numerele de control sunt egale exact atunci când toate jetoanele și plăcile sunt în aparate
phylax-proof-opposing = fără abatere, două trenuri nu se întâlnesc: intervalul se dă în sens contrar numai pentru încrucișare în haltă sau locomotivei de ajutor
phylax-proof-passing = fără abatere, niciun tren nu sosește înaintea celui pe care îl urmează
phylax-proof-order = fără abatere, jetoanele rămân în ordine
phylax-study-locks = Numai aparatele
phylax-study-opposing = Două trenuri de sens contrar
phylax-study-suspension = Trecerea la cale liberă scrisă și revenirea
phylax-study-banker = Împingătoare care se întoarce
phylax-study-through-banker = Împingătoare până la stația vecină
phylax-study-work = Tren de lucru
phylax-study-following = Mers în urmărire
phylax-study-crossing = Încrucișare în haltă
phylax-study-cancellation = O anulare
phylax-study-lost-token = Un jeton pierdut
phylax-study-stall = Un tren rămas defect
phylax-study-divide = Un tren secționat
phylax-study-branch = Un tren de lucru pe ramificație
phylax-study-work-crossing = Un tren de lucru care se încrucișează cu altul
phylax-study-double-crossing = Încrucișare cu două trenuri
phylax-study-overtaking = O depășire în haltă
