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
course-uploads = Sellesse vestlusse üles laaditud: { $names }

## Starting

start-heading = { $railway }: { $title }
start-free = vaba harjutamine
start-seeded = sõiduplaan { $seed }
start-guided = Juhendatud harjutus: vale sammu jätan tegemata ja selgitan, miks. Järgmise sammu ütleb { $hint }.
start-exam = Eksam: rikkumisi ei takistata ja neil on tagajärjed. Iga vihje ({ $hint }) eest kaotad punkte.
start-manual = Kell on { $time }. Aeg liigub edasi ainult käsuga { $next }, { $wait } või { $skip }.
start-running = Kell on { $time } ja aeg jookseb. Edasi saab kerida käsuga { $next }, { $wait } või { $skip }.
start-your-posts = Sinu töökoht: { NAME($posts, form: "workplace") }. Lävend: { $mark } punkti.
start-choose-post = Vali amet; ülejäänutes töötab arvuti: { $posts }
start-demo = Näidis: arvuti töötab kõigis ametites ja selgitab iga sammu.
start-unknown = Harjutust „{ $name }“ ei ole. Kõiki näitab { $command }.
start-fixed-by-drill = Selle harjutuse sõiduplaan sõltub tema enda algusajast ja kontrollarvust. Jäta need ära või määra need vabal harjutamisel: { $command }
start-room-busy = Selles vestluses on harjutus pooleli, selle alustas { $instructor }.
start-join-or-ask = Liitu käsuga { $post }, palu see lõpetada käsuga { $end } või alusta oma harjutust lõimes või privaatvestluses.

## Who may do what

drill-done = Tehtud.
drill-instructor-only = Seda saab teha ainult juhendaja või vestluse haldur.
drill-ask-instructor = Harjutuse alustas { $instructor }; pöördu tema poole.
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
drill-post-not-yours = Sina selles ametis ({ $post }) ei ole.
drill-your-posts = Sinu töökoht: { NAME($posts, form: "workplace") }.
drill-post-already-free = Selles ametis ({ $post }) töötab juba arvuti.
assign-unknown = Ma ei tea, kes on „{ $name }“. Maini teda või palu tal saata { $command }

## The clock

wait-how-long = Kirjuta kas minutite arv või kellaaeg, näiteks 5 või 10:21.
drill-wait-example = Kirjuta hilisem kellaaeg või minutite arv: { $command }
drill-wait-past = Kell on { $now }, seega { $until } on möödas.
drill-wait-too-long = Korraga saab oodata kuni { $hours } tundi.
drill-nothing-due = Oodata pole midagi: ühtki sündmust ei ole tulemas.
drill-try-hint = Mida teha, ütleb { $command }.
drill-clock-is-manual = Selle harjutuse kell ei käi ise.
drill-move-manual-clock = Keri seda käsuga { $wait } või { $skip }.

## What happened

news-time = Kell on { $time }.
news-clock-asked = Kell on peatatud ja näitab { $time }. Käima paneb selle { $command }.
news-clock-idle = Keegi ei ole { $minutes } minutit käsku andnud, seega jäi kell seisma ja näitab { $time }. Käima paneb selle sinu järgmine samm või { $command }.
news-clock-outage = Olin mõnda aega võrgust väljas, seega jäi kell seisma ja näitab { $time }. Midagi ei ole kaotsi läinud. Käima paneb selle sinu järgmine samm või { $command }.
news-clock-resumed = Kell käib jälle ja on praegu { $time }.
news-clock-speed = Kella kiirus on nüüd ×{ $speed }.
news-post-taken = { $person } asub tööle: { NAME($post, form: "workplace") }.
news-post-freed = Arvuti võtab töö üle: { NAME($post, form: "workplace") }.
news-breach = Rikkumine – { $person } ({ $post }):
news-undone = Viimane samm on tagasi võetud. Kell on { $time }.
news-omitted = … vahele jäetud samme: { $count } (neid näed korduses) …
news-room-linked = Harjutusega liitus veel üks vestlus.
news-room-unlinked = Üks vestlus lahkus ühisest harjutusest.
demo-step =
    ▸ { $post }: { $command }
    { $why }
move-yours = ▸ Sinu kord ({ $post }).
move-theirs = ▸ Järgmisena tegutseb { $person } ({ $post }).
move-elsewhere = ▸ Nüüd on teise vestluse kord.
move-wait = ▸ Praegu ei ole midagi teha. { $command } viib sinu järgmise sammuni.
move-demo = ▸ { $command } näitab järgmisi samme.
move-add-train = ▸ Ühtki rongi ei ole tulemas. Lisa rong käsuga { $command }.

## Status, hints and undo

status-heading = { $railway } · { $time } · { $mode } · { $clock }
status-clock-manual = käsitsi juhitav kell
status-clock-paused = kell seisab
status-clock-running = kell ×{ $speed }
status-clock-ended = lõppenud
status-handover = Üleandmine ootel: { $from } → { $to }
hint-step = Vihje ({ $post }): { $why }
hint-command = Kirjuta: { $command }
hint-command-unfinished = Kirjuta: { $command } …
hint-others = Sul ei ole praegu midagi teha. Järgmise sammu teeb { $person } ({ $post }).
hint-wait = Praegu tuleb oodata. { $command } viib sinu järgmise sammuni.
hint-end = Selles harjutuses ei saa enam midagi teha. Lõpeta see käsuga { $command }.
hint-add-train = Ühtki rongi ei ole tulemas. Lisa rong, näiteks: { $command }
hint-costs = Eksamil kaotad iga vihje eest { $points } punkti.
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
    Saada teises vestluses, kas Discordis või Telegramis:
    { $command }
    Kood kehtib ühe korra, { $minutes } minuti jooksul.
link-bad-code = See kood on vale, kasutatud või üle { $minutes } minuti vana. Küsi juhendajalt uus ({ $command }).
link-same-room = See vestlus on juba selles harjutuses. Saada kood teises vestluses.
link-joined = See vestlus liitus harjutusega: { $railway }. Asu ametisse käsuga { $command }.
link-too-many-rooms = Ühes harjutuses saab olla kuni { $limit } vestlust.
link-make-room = Üks neist peab enne lahkuma käsuga { $command }.
link-home-room = Harjutus algas selles vestluses, seega ei saa vestlus sellest lahkuda.
link-end-instead = Lõpeta see käsuga { $command }.
link-room-is-guest = See vestlus osaleb teise vestluse harjutuses.
link-leave-first = Lahku sealt enne käsuga { $command }.
