### Phylax: what happened, and how things stand.

## What happened

phylax-told-booked = Adăugat: { $booking }.
phylax-told-delayed = Trenul { $train } întârzie { $minutes } min.
phylax-told-cancelled = Trenul { $train } este anulat.
phylax-told-due = { $station }: trenul { $train } pleacă la { $time } și are nevoie de cale liberă.
phylax-told-held = { $station }: trenul { $train } trebuia să plece la { $time } și este reținut.
phylax-told-asked = { $station } ({ $name }) cere cale liberă pentru trenul { $train }, număr de control { $control }.
phylax-told-asked-plain = { $station } ({ $name }) cere cale liberă pentru trenul { $train }.
phylax-told-following = Va merge în urma trenului { $leader }.
phylax-told-granted = { $neighbour } ({ $name }) acordă cale liberă trenului { $train }, număr de control { $control }.
phylax-told-granted-plain = { $neighbour } ({ $name }) acordă cale liberă trenului { $train }.
phylax-told-even-out = { $neighbour } are prea puține jetoane. S-a convenit ca trenul să aducă { $count }.
phylax-told-refused = { $station } refuză calea liberă pentru trenul { $train }: { $reason }.
phylax-told-grant-returned = { $station } renunță la calea liberă pentru trenul { $train }: { $reason }.
phylax-told-telegram = { $station } → { $neighbour }: { $text }
phylax-told-queried = { $station } nu acceptă telegrama despre trenul { $train }. { $neighbour } trebuie să o repete.
phylax-told-regime-written = Circulația cu jetoane este suspendată. Trenurile merg cu cale liberă scrisă.
phylax-told-regime-tokens = Circulația cu jetoane este reluată.
phylax-told-token-withdrawn = { $station } scoate { $tokens }.
phylax-told-token-inserted = { $station } introduce { $tokens } în aparat.
phylax-told-given = { $station } înmânează trenului { $train } { $tokens }.
phylax-told-given-paper = { $station } înmânează trenului { $train } o cale liberă scrisă cu mențiunea „Plaatsauaparaadi tegevus katkestatud” (funcționarea aparatului de jetoane este întreruptă).
phylax-told-warning = Avertismentul scris nr. { $number } pentru trenul { $train }: { $about }. Șeful de tren semnează pe cotor, iar mecanicul pe avertisment.
phylax-told-written = { $station } înscrie în registru, la trenul { $train } – { $cells }.
phylax-told-box-locked = { $station } încuie aparatul și păstrează cheia.
phylax-told-box-unlocked = { $station } descuie aparatul.
phylax-told-spare-key-issued = { $station }: șeful stației dă cheia de rezervă și raportează pierderea, ca să se pună altă încuietoare.
phylax-told-key-lost = { $station }: aparatul este încuiat, iar cheia s-a pierdut.
phylax-told-operator-called = { $station }: impiegatul este chemat afară și iese din birou la { $time }.
phylax-told-office-left = { $station }: impiegatul a ieșit și s-a întors. Aparatul a stat încuiat.
phylax-told-office-left-open = { $station }: impiegatul a ieșit, iar aparatul a rămas descuiat.
phylax-told-box-broken = Aparatul din { $station } s-a defectat. Serviciul de mișcare a fost anunțat.
phylax-told-box-repaired = Aparatul din { $station } a fost reparat.
phylax-told-token-recovered = Jetonul care lipsea a fost adus în bună stare la { $station }.
phylax-told-departed = { $time } Trenul { $train } pleacă din { $station }.
phylax-told-left-branch = { $time } Trenul { $train } pleacă de pe ramificație spre { $station }.
phylax-told-halt-reached = Trenul { $train } oprește la { $halt }.
phylax-told-halt-left = Trenul { $train } pleacă din { $halt }.
phylax-told-plates-exchanged = Trenurile { $train } și { $other } schimbă plăcile la { $halt }.
phylax-told-trains-met = Trenurile { $train } și { $other } s-au întâlnit în linie curentă. Linia este închisă.
phylax-told-banker-returned = { $time } Împingătoarea trenului { $train } s-a întors la { $station } cu { $tokens }.
phylax-told-arrived = { $time } Trenul { $train } sosește la { $station } cu { $tokens }.
phylax-told-arrived-bare = { $time } Trenul { $train } a sosit complet la { $station }. A circulat cu { $tokens }.
phylax-told-on-branch = { $time } Șeful trenului { $train } anunță că trenul este pe ramificație și linia curentă este liberă.
phylax-told-stalled = { $time } Trenul { $train } a rămas defect la km { $km } și cere locomotivă de ajutor.
phylax-told-divided = { $time } Prima parte a trenului { $train } sosește la { $neighbour }. Restul a rămas la km { $km }, iar mecanicul păstrează deocamdată jetonul.
phylax-told-lost = Mecanicul trenului { $train } a pierdut { $tokens }. Serviciul de mișcare a fost anunțat.
phylax-told-damaged = Trenul { $train } aduce { $tokens } cu stricăciuni care împiedică introducerea în aparat. Serviciul de mișcare a fost anunțat.

## How things stand

phylax-booking = trenul { $train }, { $from } { $departs } → { $to } { $arrives }
phylax-detailed = { $what } ({ $details })
phylax-crosses = se încrucișează cu trenul { $train } la { $halt }
phylax-overtakes = depășește trenul { $train } la { $halt }
phylax-status-train = • { $booking }: { $progress }
phylax-status-no-trains = Circulație cu jetoane. Niciun tren nu ocupă intervalul.
phylax-status-occupied = Circulație cu jetoane. Intervalul este ocupat.
phylax-status-suspending = Telegrama de suspendare a circulației cu jetoane așteaptă răspuns.
phylax-status-written = Circulația cu jetoane este suspendată: se circulă cu cale liberă scrisă.
phylax-status-resuming = Telegrama de reluare a circulației cu jetoane așteaptă răspuns.
phylax-status-reconstructed = Numerele jetoanelor și numerele de control ale acestui interval sunt reconstituite.
phylax-status-failure = Deranjament: { $cause }.
phylax-status-more = Alte trenuri, mai târziu: { $count }.
phylax-status-hand = Pe masă la { $station }: { $tokens }.
phylax-status-locked = Aparatul din { $station } este încuiat.
phylax-is-waiting = așteaptă
phylax-is-late = întârziat, gata la { $time }
phylax-is-asked = cale liberă cerută la { $time }
phylax-is-granted = cale liberă acordată la { $time }
phylax-is-authorised = gata de plecare cu { $tokens }
phylax-is-running = plecat la { $time } cu { $tokens }
phylax-is-at-halt = în haltă cu { $tokens }
phylax-is-stalled = oprit la km { $km } de la ora { $time }
phylax-is-divided = prima parte sosită la { $time }, restul la km { $km }
phylax-is-awaiting-banker = plecat la { $left } cu { $tokens }, sosit la { $time }; împingătoarea este încă pe linie
phylax-is-unreported = plecat la { $left } cu { $tokens }, sosit la { $time }; mai lipsește o telegramă
phylax-is-wrecked = s-a întâlnit cu alt tren în linie curentă
phylax-box-shows = Aparatul din { $station } arată numărul de control { $control }.
phylax-box-shows-nothing = Aparatul din { $station } nu arată niciun număr: placa este scoasă.
phylax-both-boxes = { $first } { $second }

## The panel

phylax-panel-heading = { $section }: aparate de tip { $type }, jetoane { $colour }.
phylax-panel-box = aparat
phylax-panel-locked = încuiat
phylax-panel-broken = defect
phylax-panel-paper = scrisă
phylax-panel-banker = împingătoare
phylax-panel-waiting = { $time } tren { $train }
phylax-panel-asked = { $time } tren { $train }, cerut
phylax-panel-granted = { $time } tren { $train }, acordat
