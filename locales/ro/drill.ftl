### Starting and running a drill: posts, the clock, hints, undo and linked rooms.

## Arguments

drill-param-name = nume
    .ask = Ce exercițiu?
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
    .ask = Alege un număr oarecare, pentru un alt mers al trenurilor
drill-param-times = ori
    .ask = De câte ori mai repede decât timpul real?

## The course

course-heading = Cursul: ai promovat { $passed } din { $total }.
course-untried = { $number }. { $title }
course-tried = { $number }. { $title } · cel mai bun punctaj: { $score }
course-passed = { $number }. { $title } ✓ { $score }
course-next = Urmează: { $title }. Începe cu { $command }
course-complete = Ai promovat toate exercițiile. Pentru un alt mers al trenurilor, încearcă { $command }
course-free = Practică liberă: { $names }. De exemplu: { $command }
course-uploads = Încărcate în această conversație: { $names }

## Starting

start-heading = { $railway }: { $title }
start-free = practică liberă
start-seeded = varianta { $seed }
start-guided = Ghidat: greșelile sunt oprite și explicate, iar { $hint } îți dă pasul următor.
start-exam = Examen: abaterile se produc cu adevărat, cu toate urmările. Pentru fiecare { $hint } pierzi puncte.
start-manual = Este ora { $time }. Ceasul înaintează doar cu { $next }, { $wait } sau { $skip }.
start-running = Este ora { $time } și ceasul merge. Îl dai înainte cu { $next }, { $wait } sau { $skip }.
start-your-posts = Postul tău: { $posts }. Punctaj de trecere: { $mark }.
start-choose-post = Alege un post; la celelalte lucrează calculatorul: { $posts }
start-demo = Demonstrație: calculatorul lucrează la toate posturile și explică fiecare pas.
start-unknown = Nu există exercițiul „{ $name }”. Le vezi pe toate cu { $command }.
start-fixed-by-drill = Acest exercițiu are ora de început și numărul de control stabilite dinainte. Pornește-l fără ele sau alege-le la practică liberă: { $command }
start-room-busy = În această conversație este deja în curs un exercițiu, început de { $instructor }.
start-join-or-ask = Alătură-te cu { $post }, cere să fie încheiat cu { $end } sau începe-l pe al tău într-un fir de discuție ori în privat.

## Who may do what

drill-done = Gata.
drill-instructor-only = Doar instructorul sau un administrator poate face asta.
drill-ask-instructor = Exercițiul a fost început de { $instructor }; cere-i ajutorul.
drill-no-post = Nu ai niciun post în acest exercițiu.
drill-take-post = Alege un post cu { $command }.
drill-has-ended = Exercițiul s-a încheiat.
drill-after-end = Vezi cum a mers cu { $debrief } sau începe altul cu { $drill }.
drill-verb-not-here = { $command } nu se folosește în acest exercițiu ({ $railway }).
drill-see-help = Comenzile de aici le vezi cu { $command }.
drill-demo-has-no-posts = Într-o demonstrație toate posturile sunt ale calculatorului.
drill-try-yourself = Încearcă și tu: { $command }
drill-unknown-post = Aici nu există postul „{ $post }”.
drill-choose-post = Alege dintre: { $posts }
drill-post-held = La acest post ({ $post }) lucrează { $holder }.
drill-get-held-post = Cere-i să ți-l predea cu { $handover } sau roagă instructorul să-l elibereze cu { $assign }
drill-post-not-yours = Postul acela ({ $post }) nu este al tău.
drill-your-posts = Posturile tale: { $posts }.
drill-post-already-free = La postul acela ({ $post }) lucrează deja calculatorul.
assign-unknown = Nu știu cine este „{ $name }”. Menționează persoana sau roag-o să trimită { $command }

## The clock

wait-how-long = Scrie fie câte minute aștepți, fie până la ce oră, de exemplu 5 sau 10:21.
drill-wait-example = Scrie o oră mai târzie sau un număr de minute: { $command }
drill-wait-past = Este ora { $now }, deci ora { $until } a trecut.
drill-wait-too-long = Poți aștepta cel mult { $hours } de ore odată.
drill-nothing-due = Dacă aștepți, nu se va întâmpla nimic.
drill-try-hint = Află ce este de făcut cu { $command }.
drill-clock-is-manual = Ceasul acestui exercițiu nu merge singur.
drill-move-manual-clock = Dă-l înainte cu { $wait } sau { $skip }.

## What happened

news-time = Este ora { $time }.
news-clock-asked = Ceasul este oprit la { $time }. Îl pornești cu { $command }.
news-clock-idle = Nimeni nu a mai dat o comandă de { $minutes } de minute, așa că ceasul s-a oprit la { $time }. Pornește la următorul tău pas sau cu { $command }.
news-clock-outage = Botul a fost oprit o vreme. Ceasul a rămas la { $time } și nu s-a pierdut nimic. Pornește la următorul tău pas sau cu { $command }.
news-clock-resumed = Ceasul merge din nou, de la { $time }.
news-clock-speed = Ceasul merge acum cu viteza ×{ $speed }.
news-post-taken = { $person } ia în primire postul: { $post }.
news-post-freed = Calculatorul preia postul: { $post }.
news-breach = Abatere – { $person } ({ $post }):
news-undone = Ultimul pas a fost anulat. Este ora { $time }.
news-omitted = … pași omiși aici și păstrați pentru reluare: { $count } …
news-room-linked = Încă o conversație s-a alăturat exercițiului.
news-room-unlinked = O conversație a ieșit din exercițiul comun.
demo-step =
    ▸ { $post }: { $command }
    { $why }
move-yours = ▸ Este rândul tău ({ $post }).
move-theirs = ▸ Urmează { $person } ({ $post }).
move-elsewhere = ▸ Este rândul celeilalte conversații.
move-wait = ▸ Deocamdată nu ai nimic de făcut. Treci la următorul tău pas cu { $command }.
move-demo = ▸ { $command } arată pașii următori.
move-add-train = ▸ Nu se așteaptă niciun tren. Adaugă unul cu { $command }.

## Status, hints and undo

status-heading = { $railway } · { $time } · { $mode } · { $clock }
status-clock-manual = ceas avansat manual
status-clock-paused = ceas oprit
status-clock-running = ceas ×{ $speed }
status-clock-ended = încheiat
status-handover = Predare în așteptare: { $from } → { $to }
hint-step = Indiciu ({ $post }): { $why }
hint-command = Scrie: { $command }
hint-command-unfinished = Scrie: { $command } …
hint-others = Acum nu ai nimic de făcut. Urmează { $person } ({ $post }).
hint-wait = Acum trebuie să aștepți. Treci la următorul tău pas cu { $command }.
hint-end = Nu mai este nimic de făcut în acest exercițiu. Încheie-l cu { $command }.
hint-add-train = Nu se așteaptă niciun tren. Adaugă unul, de exemplu: { $command }
hint-costs = La examen, pentru fiecare indiciu pierzi { $points } puncte.
undo-in-exam = La examen, pașii făcuți nu se pot anula.
undo-nothing = Nu există niciun pas de anulat.
undo-past-handover = După ultimul pas s-a semnat o predare, iar o semnătură nu se retrage.
undo-carry-on = Continuă de aici; { $command } îți arată situația.
undo-not-yours = Ultimul pas a fost făcut de { $person }.
undo-ask-them = Cere-i acelei persoane sau instructorului să-l anuleze.

## Linked rooms

link-param-code = cod
    .ask = Care este codul?
link-code =
    În cealaltă conversație, pe oricare platformă, trimite:
    { $command }
    Codul poate fi folosit o singură dată, în cel mult { $minutes } de minute.
link-bad-code = Codul este greșit, folosit sau mai vechi de { $minutes } de minute. Cere-i instructorului unul nou ({ $command }).
link-same-room = Conversația aceasta este deja în exercițiu. Trimite codul în cealaltă conversație.
link-joined = Conversația a intrat în exercițiu: { $railway }. Alege un post cu { $command }.
link-too-many-rooms = Un exercițiu cuprinde cel mult { $limit } conversații.
link-make-room = Una dintre ele trebuie să iasă mai întâi cu { $command }.
link-home-room = Exercițiul a început în această conversație, deci ea nu poate ieși din el.
link-end-instead = Încheie-l cu { $command }.
link-room-is-guest = Conversația aceasta ia parte la exercițiul altei conversații.
link-leave-first = Ieși mai întâi cu { $command }.
