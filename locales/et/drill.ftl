### Starting and running a drill: posts, the clock, hints, undo and linked rooms.

## Arguments

drill-param-name = nimi
    .ask = Milline harjutus?
drill-param-mode = režiim
    .ask = Juhendatud või eksam?
drill-mode-guided = juhendatud
drill-mode-exam = eksam
drill-param-manual = käsitsi
    .ask = Kas kell liigub ainult käsu peale?
drill-param-start = algus
    .ask = Mis kell harjutus algab?
drill-param-book = raamat
    .ask = Kes raamatut täidab?
drill-book-auto = automaatne
drill-book-self = ise
drill-param-seed = variant
    .also = seeme
    .ask = Suvaline arv uue sõiduplaani jaoks
drill-param-times = korda
    .ask = Mitu korda kiiremini kui päriselt?

## The course

course-heading = Kursus: läbitud { $passed }/{ $total }.
course-untried = { $number }. { $title }
course-tried = { $number }. { $title } · parim { $score }
course-passed = { $number }. { $title } ✓ { $score }
course-next = Järgmine: { $title }. Alusta käsuga { $command }
course-complete = Oled kõik harjutused läbinud. Uue sõiduplaani saad käsuga { $command }
course-free = Vaba harjutamine: { $names }. Näiteks: { $command }
course-uploads = Selle toa omad: { $names }

## Starting

start-heading = { $railway }: { $title }
start-free = vaba harjutamine
start-seeded = sõiduplaan { $seed }
start-guided = Juhendatud: viga peatatakse ja selgitatakse ning { $hint } ütleb järgmise sammu.
start-exam = Eksam: rikkumine viiakse ellu koos kõigi tagajärgedega. Iga { $hint } maksab punkte.
start-manual = Kell on { $time }. Kell liigub ainult käsuga { $wait } või { $skip }.
start-running = Kell on { $time } ja see käib. Edasi saab kerida käsuga { $wait } või { $skip }.
start-your-posts = Sinu amet: { $posts }. Lävend: { $mark }.
start-choose-post = Vali amet; ülejäänutes töötab arvuti: { $posts }
start-demo = Näidis: arvuti töötab kõigis ametites ja selgitab iga sammu.
start-unknown = Harjutust „{ $name }“ ei ole. Kõiki näitab { $command }.
start-fixed-by-drill = Selle harjutuse sõiduplaan sõltub tema enda algusajast ja kontrollarvust. Jäta need ära või määra need vabal harjutamisel: { $command }
start-room-busy = Selles toas on harjutus pooleli, selle alustas { $instructor }.
start-join-or-ask = Liitu käsuga { $post }, palu see lõpetada käsuga { $end } või alusta oma harjutust lõimes või privaatvestluses.

## Who may do what

drill-done = Tehtud.
drill-instructor-only = Seda saab teha ainult juhendaja või vestluse haldur.
drill-ask-instructor = Harjutuse alustas { $instructor }; palu teda.
drill-no-post = Sul ei ole selles harjutuses ametit.
drill-take-post = Asu ametisse käsuga { $command }.
drill-has-ended = See harjutus on lõppenud.
drill-after-end = Tulemust näitab { $debrief }, uue alustad käsuga { $drill }.
drill-verb-not-here = Käsku { $command } selles harjutuses ({ $railway }) ei kasutata.
drill-see-help = Siinseid käske näitab { $command }.
drill-demo-has-no-posts = Näidises töötab kõigis ametites arvuti.
drill-try-yourself = Ise saad proovida käsuga { $command }
drill-unknown-post = Ametit „{ $post }“ siin ei ole.
drill-choose-post = Valikus on: { $posts }
drill-post-held = Selles ametis ({ $post }) on { $holder }.
drill-get-held-post = Palu tal see üle anda käsuga { $handover } või juhendajal vabastada käsuga { $assign }
drill-post-not-yours = See amet ({ $post }) ei ole sinu oma.
drill-your-posts = Sinu ametid: { $posts }.
drill-post-already-free = Selles ametis ({ $post }) töötab juba arvuti.
assign-unknown = Ma ei tea, kes on „{ $name }“. Maini teda või palu tal saata { $command }

## The clock

wait-how-long = Kirjuta kas minutite arv või kellaaeg, näiteks 5 või 10:21.
drill-wait-example = Kirjuta hilisem kellaaeg või minutite arv: { $command }
drill-wait-past = Kell on { $now }, seega { $until } on möödas.
drill-wait-too-long = Korraga saab oodata kuni { $hours } tundi.
drill-nothing-due = Ootamisest ei juhtu midagi.
drill-try-hint = Mida teha, ütleb { $command }.
drill-clock-is-manual = Selle harjutuse kell ei käi ise.
drill-move-manual-clock = Keri seda käsuga { $wait } või { $skip }.

## What happened

news-time = Kell on { $time }.
news-clock-asked = Kell on peatatud ajal { $time }. Käima paneb selle { $command }.
news-clock-idle = Keegi ei ole { $minutes } minutit käsku andnud, seega jäi kell seisma ajal { $time }. Käima paneb selle sinu järgmine samm või { $command }.
news-clock-outage = Olin mõnda aega võrgust väljas, seega seisab kell ajal { $time } ja midagi ei ole kadunud. Käima paneb selle sinu järgmine samm või { $command }.
news-clock-resumed = Kell käib jälle, alates { $time }.
news-clock-speed = Kella kiirus on nüüd ×{ $speed }.
news-post-taken = { $person } asub ametisse: { $post }.
news-post-freed = Arvuti asub ametisse: { $post }.
news-breach = Rikkumine – { $person } ({ $post }):
news-undone = Viimane samm on tagasi võetud. Kell on { $time }.
news-omitted = … siin vahele jäetud, korduses alles olevaid samme: { $count } …
news-room-linked = Harjutuses on nüüd üks tuba rohkem.
news-room-unlinked = Üks tuba lahkus ühisest harjutusest.
demo-step =
    ▸ { $post }: { $command }
    { $why }
move-yours = ▸ Sinu kord ({ $post }).
move-theirs = ▸ Järgmisena tegutseb { $person } ({ $post }).
move-elsewhere = ▸ Nüüd on teise toa kord.
move-wait = ▸ Praegu ei ole midagi teha. { $command } viib järgmise sündmuseni.
move-demo = ▸ { $command } näitab järgmisi samme.
move-add-train = ▸ Ühtki rongi ei ole tulemas. Lisa rong käsuga { $command }.

## Status, hints and undo

status-heading = { $railway } · { $time } · { $mode } · { $clock }
status-clock-manual = käsitsi kell
status-clock-paused = kell seisab
status-clock-running = kell ×{ $speed }
status-clock-ended = lõppenud
status-handover = Üleandmine ootel: { $from } → { $to }
hint-step = Vihje ({ $post }): { $why }
hint-command = Kirjuta: { $command }
hint-command-unfinished = Kirjuta: { $command } …
hint-others = Sul ei ole praegu midagi teha. Järgmise sammu teeb { $person } ({ $post }).
hint-wait = Praegu on õige oodata. { $command } viib järgmise sündmuseni.
hint-end = Selles harjutuses ei saa enam midagi teha. Lõpeta see käsuga { $command }.
hint-add-train = Ühtki rongi ei ole tulemas. Lisa rong, näiteks: { $command }
hint-costs = Eksamil maksab iga vihje { $points } punkti.
undo-in-exam = Eksamil tehtut tagasi võtta ei saa.
undo-nothing = Ei ole sammu, mida tagasi võtta.
undo-past-handover = Pärast viimast sammu on korrateenistus allkirja vastu üle antud ja allkirja tagasi ei võeta.
undo-carry-on = Jätka siit; olukorda näitab { $command }.
undo-not-yours = Viimase sammu tegi { $person }.
undo-ask-them = Palu temal või juhendajal see tagasi võtta.

## Linked rooms

link-param-code = kood
    .ask = Mis on liitumiskood?
link-code =
    Saada teises toas, ükskõik kummal platvormil:
    { $command }
    Kood kehtib ühe korra, { $minutes } minuti jooksul.
link-bad-code = See kood on vale, kasutatud või üle { $minutes } minuti vana. Küsi juhendajalt uus ({ $command }).
link-same-room = See tuba on juba selles harjutuses. Saada kood teises toas.
link-joined = See tuba liitus harjutusega: { $railway }. Asu ametisse käsuga { $command }.
link-too-many-rooms = Ühes harjutuses saab olla kuni { $limit } tuba.
link-make-room = Üks neist peab enne lahkuma käsuga { $command }.
link-home-room = Harjutus algas selles toas, seega ei saa tuba sellest lahkuda.
link-end-instead = Lõpeta see käsuga { $command }.
link-room-is-guest = See tuba osaleb teise toa harjutuses.
link-leave-first = Lahku sealt enne käsuga { $command }.
