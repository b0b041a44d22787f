### After a drill: scores, the replay and each person's record.

debrief-finished = Exercițiul este dus la capăt ({ $railway }, { $time }).
debrief-ended = Exercițiul s-a încheiat ({ $railway }, { $time }).
debrief-practice = { $person } ({ $posts }): { $score } din 100.
debrief-passed = { $person } ({ $posts }): { $score } din 100. Promovat!
debrief-score = { $person } ({ $posts }): { $score } din 100. Punctajul de trecere este { $mark }; citește observațiile și încearcă din nou.
debrief-unfinished = { $person } ({ $posts }): { $score } din 100. Se promovează doar dacă lucrezi până la ultimul tren.
debrief-computer = { $person } ({ $posts }): { $score } din 100. La acest post a lucrat mai mult calculatorul, deci nu se promovează.
debrief-breach = • { $time } { $holds } { $rules } → { $next }
debrief-stopped-breach = • { $time } (oprit) { $holds } { $rules } → { $next }
debrief-more-breaches = • Alte abateri, toate în reluare: { $count }
debrief-no-breach = • Nicio abatere.
debrief-hints = • Indicii cerute: { $count }
debrief-held = • Trenurile te-au așteptat: { $minutes } min
debrief-on-time = Trenuri la timp: { $onTime } din { $total }.
debrief-late-train = { $train } (+{ $minutes } min)
debrief-late = Cu întârziere: { $trains }.
debrief-unfinished-trains = Nu și-au încheiat mersul: { $trains }.
debrief-graph = Graficul de mers: { $railway }
debrief-booked = după mers
debrief-actual = realizat

## Replay

replay-param-step = pas
    .ask = Care pas?
replay-param-drill = exercițiu
    .ask = Al câtelea exercițiu din această cameră?
replay-heading = { $railway }, exercițiul { $drill } · pasul { $step } din { $count } · { $time }
replay-none = În această cameră nu s-a încheiat încă niciun exercițiu. Du unul la capăt sau oprește-l cu { $end }.
replay-no-such = Camera nu are un exercițiu încheiat cu numărul { $number }. Exerciții până acum: { $count }. Cel care rulează trebuie întâi încheiat ({ $end }).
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
results-instructor-only = Doar instructorul sau un administrator exportă rezultatele camerei. Pe ale tale le vezi cu { $command }.
results-exported = Rezultate în această cameră: { $count }.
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
forget-sure = Se vor șterge definitiv rezultatele tale ({ $count }), regulile la care greșești și setările tale. Ca să continui, trimite { $command }
forget-done = Rezultatele tale au fost șterse. Registrele, predările și reluările exercițiilor la care ai lucrat aparțin camerelor și îți poartă în continuare numele.
