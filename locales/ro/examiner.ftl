### Ce este de făcut, de ce nu se încheie exercițiul și de ce nu este promovat.

owed-briefing = Pe lângă abateri și întârzierea trenurilor, se mai punctează:
owed-item = • { $duty }
owed-by = De făcut până la { $due } ({ $post }): { $what }.
owed-overdue = Termen depășit de la { $due } ({ $post }): { $what }.
owed-in-exam = { $command } arată ce mai ai de făcut.
unfinished = Exercițiul continuă, fiindcă mai sunt: { $reasons }.
unfinished-script = evenimente prevăzute în program
unfinished-steps = operațiuni de făcut ({ $posts })
unfinished-trains = trenuri care nu și-au încheiat parcursul ({ $trains })
takeover-needs-control = La examen, serviciul se preia cu numărul de control.
    .next = Citește-l pe aparat cu { $apparatus } și scrie-l după { $takeover }.
debrief-unworked = { $person } ({ $posts }): nu s-a lucrat nimic, deci nu există punctaj.
debrief-accident = { $person } ({ $posts }): { $score } din 100. Nepromovat: cine provoacă un accident ({ $time }) nu trece, oricare ar fi punctajul.
debrief-altered = { $person } ({ $posts }): { $score } din 100. Ai schimbat trenurile sau deranjamentele exercițiului, așa că se socotește practică liberă.
debrief-breach-mark = abatere
owed-undone = A rămas de făcut: { $what }.
    .next = Se face cu: { $command }
traffic-proof-holds = Se respectă: două trenuri nu se întâlnesc fără o abatere. Perechi de trenuri: { $cases }; stări: { $states }. Orice comandă care nu este abatere este încercată în orice moment, iar oricare tren poate întârzia.
traffic-proof-partial = Circulația nu este demonstrată: în primele { $states } stări nu se întâlnesc două trenuri, dar mai sunt și alte stări.
traffic-proof-fails = Nu se respectă: două trenuri se întâlnesc fără nicio abatere, astfel:
traffic-proof-step = { $time } { $command }
debrief-breaches-marked = Abaterile sunt marcate la { $times }
debrief-eased = { $person } ({ $posts }): { $score } din 100. Exercițiul este despre ținerea registrului, pe care l-a ținut programul, așa că se socotește practică liberă.
debrief-guesswork = { $person } ({ $posts }): { $score } din 100. Ai avut mai multe comenzi refuzate decât executate, deci exercițiul nu se socotește încă promovat. Citește motivul fiecărui refuz și încearcă din nou.
debrief-left = { $person } ({ $posts }): { $score } din 100. Ai lăsat calculatorului o operațiune din examen, deci nu se socotește promovat.
debrief-neglected = { $person } ({ $posts }): { $score } din 100. Ținerea registrului face parte din serviciu, iar tu nu ai făcut nicio înscriere cerută, deci exercițiul nu se socotește promovat.
