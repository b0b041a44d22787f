## Moving the clock on to one's next step

command-next = înainte
    .also = avansează
    .about = Dă ceasul înainte până când ai ceva de făcut
next-yours = Ceasul rămâne la { $time }: mai întâi ai ceva de făcut. Dacă vrei totuși să treacă timpul, folosește { $command }.
next-theirs = Ceasul rămâne la { $time }: mai întâi { $person } are ceva de făcut. Dacă vrei totuși să treacă timpul, folosește { $command }.

## Keys. Five fit in a row only if none has more than eight characters.

key-entry = { $place }→{ $line }
key-exit = { $line }→{ $place }
key-release = Despied. { $place }
key-lever-reverse = { $lever } răst.
key-lever-normal = { $lever } norm.
key-barrier-close = { $barrier } jos
key-barrier-open = { $barrier } sus
key-signal-clear = { $signal } liber
key-signal-stop = { $signal } oprire
key-crank-up = { $crank } sus
key-crank-down = { $crank } jos
key-crank-normal = { $crank } norm
key-semaphore-clear = 🟢 { $signal }
key-semaphore-stop = 🔴 { $signal }
key-write = Scrie { $train }
key-ask = Cere { $train }
key-grant = Acordă { $train }
key-refuse = Refuză { $train }
key-give = Înmânează { $train }
key-warning = Avertisment { $train }
key-crossing = Mută încruciș. { $train }
key-by-pedal = Despiedică { $train }: pedală
key-by-key = Despiedică { $train }: cheie
key-left = { $train } plecat
key-arrived = { $train } sosit
key-box-lock = Încuie
key-box-unlock = Descuie
key-box-spare-key = Cheia de rezervă
key-legend-routes = Butoane: stația scrisă înaintea săgeții înseamnă intrare pe acea linie, iar după săgeată, ieșire.
key-legend-cabin = Fiecare buton duce aparatul în poziția scrisă pe el. Numerele sunt pârghiile de ace: „răst.” o răstoarnă, „norm.” o readuce. Bariera „jos” este închisă.
key-legend-semaphores = Butoane: 🟢 pune semaforul pe liber, 🔴 îl pune pe oprire.
key-legend-yard = Un buton ca 5→G2 coboară vagonul 5 pe linia G2.
key-which = Alege comanda.
key-blanks = Alege: { $first } · { $second }
key-blank = Alege: { $first }
key-slot-train = trenul
key-slot-token = jetonul
key-slot-time = ora
key-slot-serial = numărul telegramei
key-slot-control = numărul de control
key-slot-km = kilometrul

## Other buttons, and starting a drill

button-do-hint = ▶ Execută
button-course-back = ‹ { $first }–{ $last }
button-course-on = { $first }–{ $last } ›
course-page = Pagina { $page } din { $pages }. Altă pagină: { $command }
start-replaced = Am încheiat exercițiul care era în curs aici ({ $railway }: { $title }).
