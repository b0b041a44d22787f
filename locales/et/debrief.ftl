### After a drill: scores, the replay and each person's record.

debrief-finished = Harjutus on lõpuni tehtud ({ $railway }, { $time }).
debrief-ended = Harjutus on lõpetatud ({ $railway }, { $time }).
debrief-practice = { $person } ({ $posts }): { $score }/100.
debrief-passed = { $person } ({ $posts }): { $score }/100. Sooritatud!
debrief-score = { $person } ({ $posts }): { $score }/100. Lävend on { $mark }; loe märkusi ja proovi uuesti.
debrief-unfinished = { $person } ({ $posts }): { $score }/100. Arvestatud saab ainult viimase rongini tehtud harjutus.
debrief-computer = { $person } ({ $posts }): { $score }/100. Suurema osa selle ameti tööst tegi arvuti, seega jääb harjutus arvestamata.
debrief-breach = • { $time } { $holds } { $rules } → { $next }
debrief-stopped-breach = • { $time } (peatatud) { $holds } { $rules } → { $next }
debrief-more-breaches = • Veel rikkumisi, kõik korduses: { $count }
debrief-no-breach = • Rikkumisi ei olnud.
debrief-hints = • Vihjeid küsitud: { $count }
debrief-held = • Rongid ootasid sinu järel: { $minutes } min
debrief-on-time = Õigel ajal ronge: { $onTime }/{ $total }.
debrief-late-train = { $train } (+{ $minutes } min)
debrief-late = Hilinesid: { $trains }.
debrief-unfinished-trains = Sõit jäi lõpetamata: { $trains }.
debrief-graph = Liiklusgraafik: { $railway }
debrief-booked = sõiduplaan
debrief-actual = tegelik

## Replay

replay-param-step = samm
    .ask = Milline samm?
replay-param-drill = harjutus
    .ask = Mitmes harjutus selles toas?
replay-heading = { $railway }, harjutus { $drill } · samm { $step }/{ $count } · { $time }
replay-none = Selles toas ei ole veel ükski harjutus lõppenud. Tee harjutus lõpuni või lõpeta see käsuga { $end }.
replay-no-such = Selles toas ei ole lõppenud harjutust number { $number }. Harjutusi seni: { $count }. Pooleli harjutus tuleb enne lõpetada ({ $end }).
replay-no-step = Sellist sammu ei ole. Samme selles harjutuses: { $count }.
replay-exported = Siin on kogu harjutus. Samme: { $count }.
replay-column-step = Samm
replay-column-time = Kell
replay-column-who = Kes
replay-column-post = Amet
replay-column-command = Käsk
replay-column-result = Mis juhtus
replay-column-rules = Rikutud reeglid

## Records

progress-heading = { $person }: kursusest läbitud { $passed }/{ $total }. Harjutusi kirjas: { $count }.
progress-result = { $date } · { $title } ({ $mode }) · { $score } · { $verdict }
progress-passed = sooritatud
progress-failed = sooritamata
progress-unfinished = käsuga lõpetatud
progress-weak-rule = { $rule } ×{ $count }
progress-weakest = Sinu nõrgimad reeglid: { $rules }. Harjuta neid käsuga { $command }.
results-instructor-only = Toa tulemusi ekspordib ainult juhendaja või vestluse haldur. Enda omi näitab { $command }.
results-exported = Selle toa tulemusi: { $count }.
results-column-date = Kuupäev
results-column-number = Harjutuse number
results-column-person = Isik
results-column-drill = Harjutus
results-column-mode = Režiim
results-column-seed = Variant
results-column-posts = Ametid
results-column-score = Punktid
results-column-verdict = Tulemus
results-column-breaches = Rikutud reeglid
forget-param-sure = jah
    .ask = Kas tõesti kustutada?
forget-sure = See kustutab jäädavalt sinu tulemused ({ $count }), nõrgimad reeglid ja seaded. Jätkamiseks saada { $command }
forget-done = Sinu tulemused on kustutatud. Nende harjutuste raamatud, üleandmised ja kordused, kus sa osalesid, kuuluvad tubadele ning seal jääb sinu nimi alles.
