### Starting and running a drill: posts, the clock, hints, undo and linked rooms.

## Arguments

drill-param-name = nume
    .ask = Care exercițiu?
drill-param-mode = mod
    .ask = Ghidat sau examen?
drill-mode-guided = ghidat
drill-mode-exam = examen
drill-param-manual = manual
    .ask = Să meargă ceasul doar la comandă?
drill-param-start = început
    .ask = La ce oră începe exercițiul?
drill-param-book = registru
    .ask = Cine completează registrul?
drill-book-auto = automat
drill-book-self = singur
drill-param-seed = variantă
    .also = sămânță
    .ask = Orice număr, pentru un mers de tren nou
drill-param-times = ori
    .ask = De câte ori mai repede decât timpul real?

## The course

course-heading = Cursul: ai promovat { $passed } din { $total }.
course-untried = { $number }. { $title }
course-tried = { $number }. { $title } · cel mai bun punctaj: { $score }
course-passed = { $number }. { $title } ✓ { $score }
course-next = Urmează: { $title }. Începe cu { $command }
course-complete = Ai promovat toate exercițiile. Pentru un mers de tren nou, încearcă { $command }
course-free = Practică liberă: { $names }. De exemplu: { $command }
course-uploads = Ale acestei camere: { $names }

## Starting

start-heading = { $railway }: { $title }
start-free = practică liberă
start-seeded = mersul de tren { $seed }
start-guided = Ghidat: greșelile sunt oprite și explicate, iar { $hint } îți dă pasul următor.
start-exam = Examen: abaterile se produc cu adevărat, cu toate urmările. Fiecare { $hint } costă puncte.
start-manual = Este ora { $time }. Ceasul înaintează doar cu { $wait } sau { $skip }.
start-running = Este ora { $time } și ceasul merge. Îl dai înainte cu { $wait } sau { $skip }.
start-your-posts = Postul tău: { $posts }. Punctaj de trecere: { $mark }.
start-choose-post = Ia un post; pe celelalte le ține calculatorul: { $posts }
start-demo = Demonstrație: calculatorul lucrează la toate posturile și explică fiecare pas.
start-unknown = Nu există exercițiul „{ $name }”. Le vezi pe toate cu { $command }.
start-fixed-by-drill = Mersul acestui exercițiu depinde de ora de început și de numărul lui de control. Nu le scrie sau alege-le la practică liberă: { $command }
start-room-busy = În această cameră rulează deja un exercițiu, început de { $instructor }.
start-join-or-ask = Intră în el cu { $post }, cere să fie încheiat cu { $end } sau începe-l pe al tău într-un fir ori în privat.

## Who may do what

drill-done = Gata.
drill-instructor-only = Doar instructorul sau un administrator poate face asta.
drill-ask-instructor = Exercițiul a fost început de { $instructor }; cere-i ajutorul.
drill-no-post = Nu ai niciun post în acest exercițiu.
drill-take-post = Ia un post cu { $command }.
drill-has-ended = Exercițiul s-a încheiat.
drill-after-end = Vezi cum a mers cu { $debrief } sau începe altul cu { $drill }.
drill-verb-not-here = { $command } nu se folosește în acest exercițiu ({ $railway }).
drill-see-help = Comenzile de aici le vezi cu { $command }.
drill-demo-has-no-posts = Într-o demonstrație toate posturile sunt ale calculatorului.
drill-try-yourself = Lucrează tu cu { $command }
drill-unknown-post = Aici nu există postul „{ $post }”.
drill-choose-post = Alege dintre: { $posts }
drill-post-held = Postul ({ $post }) este ocupat de { $holder }.
drill-get-held-post = Cere-i să ți-l dea cu { $handover } sau roagă instructorul să-l elibereze cu { $assign }
drill-post-not-yours = Postul acela ({ $post }) nu este al tău.
drill-your-posts = Posturile tale: { $posts }.
drill-post-already-free = La postul acela ({ $post }) lucrează deja calculatorul.
assign-unknown = Nu știu cine este „{ $name }”. Menționează persoana sau roag-o să trimită { $command }

## The clock

wait-how-long = Scrie fie câte minute aștepți, fie până la ce oră, de exemplu 5 sau 10:21.
drill-wait-example = Scrie o oră mai târzie sau un număr de minute: { $command }
drill-wait-past = Este ora { $now }, deci { $until } a trecut.
drill-wait-too-long = O așteptare ține cel mult { $hours } de ore.
drill-nothing-due = Dacă aștepți, nu se va întâmpla nimic.
drill-try-hint = Află ce este de făcut cu { $command }.
drill-clock-is-manual = Ceasul acestui exercițiu nu merge singur.
drill-move-manual-clock = Dă-l înainte cu { $wait } sau { $skip }.

## What happened

news-time = Este ora { $time }.
news-clock-asked = Ceasul este oprit la { $time }. Îl pornești cu { $command }.
news-clock-idle = Nimeni nu a mai dat o comandă de { $minutes } de minute, așa că ceasul s-a oprit la { $time }. Pornește la următorul tău pas sau cu { $command }.
news-clock-outage = Am fost oprit o vreme, așa că ceasul stă la { $time } și nu s-a pierdut nimic. Pornește la următorul tău pas sau cu { $command }.
news-clock-resumed = Ceasul merge din nou, de la { $time }.
news-clock-speed = Ceasul merge acum cu ×{ $speed }.
news-post-taken = { $person } ia în primire postul: { $post }.
news-post-freed = Calculatorul preia postul: { $post }.
news-breach = Abatere – { $person } ({ $post }):
news-undone = Ultimul pas a fost retras. Este ora { $time }.
news-omitted = … pași omiși aici și păstrați pentru reluare: { $count } …
news-room-linked = Exercițiul are acum încă o cameră.
news-room-unlinked = O cameră a ieșit din exercițiul comun.
demo-step =
    ▸ { $post }: { $command }
    { $why }
move-yours = ▸ Este rândul tău ({ $post }).
move-theirs = ▸ Urmează { $person } ({ $post }).
move-elsewhere = ▸ Este rândul celeilalte camere.
move-wait = ▸ Deocamdată nu ai nimic de făcut. { $command } te duce la următorul eveniment.
move-demo = ▸ { $command } arată pașii următori.
move-add-train = ▸ Nu se așteaptă niciun tren. Adaugă unul cu { $command }.

## Status, hints and undo

status-heading = { $railway } · { $time } · { $mode } · { $clock }
status-clock-manual = ceas manual
status-clock-paused = ceas oprit
status-clock-running = ceas ×{ $speed }
status-clock-ended = încheiat
status-handover = Predare în așteptare: { $from } → { $to }
hint-step = Indiciu ({ $post }): { $why }
hint-command = Scrie: { $command }
hint-command-unfinished = Scrie: { $command } …
hint-others = Acum nu ai nimic de făcut. Urmează { $person } ({ $post }).
hint-wait = Acum trebuie să aștepți. { $command } te duce la următorul eveniment.
hint-end = Nu mai este nimic de făcut în acest exercițiu. Încheie-l cu { $command }.
hint-add-train = Nu se așteaptă niciun tren. Adaugă unul, de exemplu: { $command }
hint-costs = La examen, fiecare indiciu costă { $points } puncte.
undo-in-exam = La examen, ce ai făcut rămâne făcut.
undo-nothing = Nu există niciun pas de retras.
undo-past-handover = După ultimul pas s-a semnat o predare, iar o semnătură nu se retrage.
undo-carry-on = Continuă de aici; { $command } îți arată situația.
undo-not-yours = Ultimul pas a fost făcut de { $person }.
undo-ask-them = Cere-i acelei persoane sau instructorului să-l retragă.

## Linked rooms

link-param-code = cod
    .ask = Care este codul?
link-code =
    În cealaltă cameră, pe oricare platformă, trimite:
    { $command }
    Codul merge o singură dată, în cel mult { $minutes } de minute.
link-bad-code = Codul este greșit, folosit sau mai vechi de { $minutes } de minute. Cere-i instructorului unul nou ({ $command }).
link-same-room = Camera aceasta este deja în exercițiu. Trimite codul în cealaltă cameră.
link-joined = Camera a intrat în exercițiu: { $railway }. Ia un post cu { $command }.
link-too-many-rooms = Un exercițiu cuprinde cel mult { $limit } camere.
link-make-room = Una dintre ele trebuie să iasă mai întâi cu { $command }.
link-home-room = Exercițiul a început în această cameră, deci ea nu poate ieși din el.
link-end-instead = Încheie-l cu { $command }.
link-room-is-guest = Camera aceasta ia parte la exercițiul altei camere.
link-leave-first = Ieși mai întâi cu { $command }.
