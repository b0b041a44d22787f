## Moving the clock on to one's next step

command-next = järgmine
    .about = Keri kella edasi, kuni sul on midagi teha
next-yours = Kell on endiselt { $time }: enne on sul midagi teha. Kui tahad siiski aega edasi kerida, kasuta käsku { $command }.
next-theirs = Kell on endiselt { $time }: enne peab tegutsema { $person }. Kui tahad siiski aega edasi kerida, kasuta käsku { $command }.

## Keys. Five fit in a row only if none has more than eight characters.

key-entry = { $place }→{ $line }
key-exit = { $line }→{ $place }
key-release = Vabasta { $place }
key-lever-reverse = { $lever } ümber
key-lever-normal = { $lever } norm.
key-barrier-close = { $barrier } kinni
key-barrier-open = { $barrier } lahti
key-signal-clear = { $signal } vaba
key-signal-stop = { $signal } stopp
key-crank-up = { $crank } üles
key-crank-down = { $crank } alla
key-crank-normal = { $crank } norm
key-semaphore-clear = 🟢 { $signal }
key-semaphore-stop = 🔴 { $signal }
key-write = Kirjuta { $train }
key-ask = Küsi { $train }
key-grant = Luba { $train }
key-refuse = Keeldu { $train }
key-give = Anna { $train }
key-warning = Hoiatus { $train }
key-crossing = Vii ristumine { $train }
key-by-pedal = Vabasta { $train }: pedaal
key-by-key = Vabasta { $train }: võti
key-left = { $train } läks
key-arrived = { $train } siin
key-box-lock = Lukusta
key-box-unlock = Ava lukk
key-box-spare-key = Varuvõti
key-legend-routes = Nupud: jaam noole ees tähendab sissesõitu sellele teele, jaam noole järel väljasõitu.
key-legend-cabin = Iga nupp viib seadme nupul nimetatud asendisse. Numbrid on pöörmehoovad: „ümber“ seab hoova ümber, „norm.“ paneb tagasi.
key-legend-semaphores = Nupud: 🟢 avab semafori, 🔴 sulgeb selle.
key-legend-yard = Nupp 5→G2 veeretab vaguni 5 teele G2.
key-which = Vali käsk.
key-blanks = Vali: { $first } · { $second }
key-blank = Vali: { $first }
key-slot-train = rong
key-slot-token = plaatsau
key-slot-time = kellaaeg
key-slot-serial = telegrammi number
key-slot-control = kontrollarv
key-slot-km = kilomeeter

## Other buttons, and starting a drill

button-do-hint = ▶ Tee seda
button-course-back = ‹ { $first }–{ $last }
button-course-on = { $first }–{ $last } ›
course-page = Lehekülg { $page }/{ $pages }. Veel: { $command }
start-replaced = Lõpetasin siin pooleli olnud harjutuse ({ $railway }: { $title }).
