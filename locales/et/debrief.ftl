### After a drill: scores, the replay and each person's record.

debrief-finished = Tegid harjutuse lõpuni ({ $railway }, { $time }).
debrief-ended = Harjutus on lõpetatud ({ $railway }, { $time }).
debrief-practice = { $person } ({ $posts }): { $score }/100.
debrief-passed = { $person } ({ $posts }): { $score }/100. Sooritatud!
debrief-score = { $person } ({ $posts }): { $score }/100. Lävend on { $mark }; loe märkusi ja proovi uuesti.
debrief-unfinished = { $person } ({ $posts }): { $score }/100. Arvesse läheb ainult lõpuni tehtud harjutus.
debrief-computer = { $person } ({ $posts }): { $score }/100. Suurema osa selle ameti tööst tegi arvuti, seega jääb harjutus arvestamata.
debrief-breach = • { $time } { $holds } { $rules } → { $next }
debrief-stopped-breach = • { $time } (ära hoitud) { $holds } { $rules } → { $next }
debrief-more-breaches = • Rikkumisi oli veel { $count }; kõiki näed korduses.
debrief-no-breach = • Rikkumisi ei olnud.
debrief-hints = • Vihjeid küsitud: { $count }
debrief-held = • Rongid ootasid sinu tõttu: { $minutes } min
debrief-on-time = Graafikus ronge: { $onTime }/{ $total }.
debrief-late-train = { $train } (+{ $minutes } min)
debrief-late = Hilinesid: { $trains }.
debrief-unfinished-trains = Sõit jäi lõpetamata: { $trains }.
debrief-graph = Liiklusgraafik: { $railway }
debrief-booked = plaaniline
debrief-actual = tegelik

## Replay

replay-param-step = samm
    .ask = Milline samm?
replay-param-drill = harjutus
    .ask = Mitmes harjutus selles vestluses?
replay-heading = { $railway }, harjutus { $drill } · samm { $step }/{ $count } · { $time }
replay-none = Selles vestluses ei ole veel ükski harjutus lõppenud. Tee harjutus lõpuni või lõpeta see käsuga { $end }.
replay-no-such = Selles vestluses ei ole lõppenud harjutust number { $number }. Harjutusi seni: { $count }. Pooleliolev harjutus tuleb enne lõpetada ({ $end }).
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
progress-unfinished = pooleli jäetud
progress-weak-rule = { $rule } ×{ $count }
progress-weakest = Kõige rohkem eksid nende reeglite vastu: { $rules }. Harjuta neid käsuga { $command }.
results-instructor-only = Vestluse tulemusi ekspordib ainult juhendaja või haldur. Enda omi näitab { $command }.
results-exported = Tulemusi, mida tohid näha: { $count }.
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
