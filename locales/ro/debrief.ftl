### After a drill: scores, the replay and each person's record.

debrief-finished = Ai terminat exercițiul ({ $railway }, { $time }).
debrief-ended = Exercițiul s-a încheiat ({ $railway }, { $time }).
debrief-practice = { $person } ({ $posts }): { $score } din 100.
debrief-passed = { $person } ({ $posts }): { $score } din 100. Promovat!
debrief-score = { $person } ({ $posts }): { $score } din 100. Punctajul de trecere este { $mark }; citește observațiile și încearcă din nou.
debrief-unfinished = { $person } ({ $posts }): { $score } din 100. Promovezi doar dacă lucrezi până la ultimul tren.
debrief-computer = { $person } ({ $posts }): { $score } din 100. La acest post a lucrat mai mult calculatorul, deci exercițiul nu se socotește promovat.
debrief-breach = • { $time } { $holds } { $rules } → { $next }
debrief-stopped-breach = • { $time } (oprit) { $holds } { $rules } → { $next }
debrief-more-breaches = • Alte abateri (le vezi în reluare): { $count }
debrief-no-breach = • Nicio abatere.
debrief-hints = • Indicii cerute: { $count }
debrief-held = • Ai reținut trenurile: { $minutes } min
debrief-on-time = Trenuri la timp: { $onTime } din { $total }.
debrief-late-train = { $train } (+{ $minutes } min)
debrief-late = Cu întârziere: { $trains }.
debrief-unfinished-trains = Nu și-au încheiat cursa: { $trains }.
debrief-graph = Graficul de mers: { $railway }
debrief-booked = planificat
debrief-actual = realizat

## Replay

replay-param-step = pas
    .ask = Ce pas?
replay-param-drill = exercițiu
    .ask = Al câtelea exercițiu din această conversație?
replay-heading = { $railway }, exercițiul { $drill } · pasul { $step } din { $count } · { $time }
replay-none = În această conversație nu s-a încheiat încă niciun exercițiu. Termină unul sau încheie-l cu { $end }.
replay-no-such = Conversația nu are un exercițiu încheiat cu numărul { $number }. Exerciții până acum: { $count }. Cel în curs trebuie întâi încheiat ({ $end }).
replay-no-step = Pasul acela nu există. Pași în acel exercițiu: { $count }.
replay-exported = Iată tot exercițiul. Pași: { $count }.
replay-column-step = Pas
replay-column-time = Ora
replay-column-who = Cine
replay-column-post = Post
replay-column-command = Comandă
replay-column-result = Ce s-a întâmplat
replay-column-rules = Reguli încălcate

## Records

progress-heading = { $person }: ai promovat { $passed } din { $total }. Exerciții înregistrate: { $count }.
progress-result = { $date } · { $title } ({ $mode }) · { $score } · { $verdict }
progress-passed = promovat
progress-failed = nepromovat
progress-unfinished = încheiat la cerere
progress-weak-rule = { $rule } ×{ $count }
progress-weakest = Regulile la care greșești cel mai des: { $rules }. Exersează-le cu { $command }.
results-instructor-only = Doar instructorul sau un administrator exportă rezultatele conversației. Pe ale tale le vezi cu { $command }.
results-exported = Rezultate la care ai acces: { $count }.
results-column-date = Data
results-column-number = Numărul exercițiului
results-column-person = Persoană
results-column-drill = Exercițiu
results-column-mode = Mod
results-column-seed = Variantă
results-column-posts = Posturi
results-column-score = Punctaj
results-column-verdict = Rezultat
results-column-breaches = Reguli încălcate
forget-param-sure = da
    .ask = Sigur ștergi?
