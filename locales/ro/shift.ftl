### The shift log: notes, the computer as a reliever, a room with no drill, and the report.

## Commands

command-notes = însemnări
    .also = notele, notițe
    .about = Arată notele deschise din jurnalul de tură
command-resolve = rezolvă
    .about = Închide o notă rezolvată
command-report = raport
    .about = Raportul de tură, pentru tipărit sau în format CSV
resolve-param-number = nota
    .also = nr, nota nr, numărul
    .ask = Ce număr are nota?
resolve-param-remark = observație
    .ask = Cum s-a rezolvat?
report-param-date = data
    .ask = Din ce zi?
button-resolve = Închid nr. { $number }
button-report = Raport de tură

## Notes

handover-numbered-note = Notă: { $note } (nr. { $number })
note-kept = Am notat. Nota apare la fiecare predare până când cineva trimite { $resolve }.
notes-carried = O notă rămâne deschisă până o închizi cu { $resolve } și numărul ei.
notes-full = Nota nu a fost salvată: jurnalul are deja { $limit } de note deschise. Vezi-le cu { $notes }, închide una cu { $resolve } și trimite nota din nou.
notes-none = Nu este nicio notă deschisă. Poți scrie una cu { $note }.
notes-heading = Note deschise: { $count }
notes-entry = Nr. { $number }: { $note } ({ $signed })
note-closed = { $person } închide nota nr. { $number }: { $note }
note-remark = Rezolvare: { $remark }
note-already-closed = Nota nr. { $number } este deja închisă.
note-unknown = Nu există nota nr. { $number }.
note-closing-words = închide, rezolvă, rezolvat, rezolvată, gata, șterge
note-to-close = Nu am notat nimic. Ca să închizi nota { $number }, trimite { $resolve }
resolve-which = Adaugă numărul notei pe care vrei s-o închizi.

## The right person

person-which = La cine te referi prin „{ $typed }”: { $people }? Apasă un buton sau trimite din nou comanda, menționând persoana cu @.
handover-loose-name = Nu cunosc aici pe nimeni cu numele { $name }, așa că poate prelua oricine se numește așa. Ca să legi predarea de un singur cont, trimite din nou { $command } și menționează persoana cu @.
handover-reminder = Reamintire: { $from } este încă în serviciu și așteaptă ca { $to } să trimită { $takeover } sau { $dispute }.
handover-answer-first = Ți se predă un alt post ({ $posts }). Răspunde mai întâi cu { $takeover } sau { $dispute }.

## The computer

handover-computer = calculator
    .also = calculatorul, calculatorului, computerul, computerului
relief-accepted = { $time }: calculatorul a preluat serviciul și cheile de la { $from } ({ $posts }). Predarea este semnată. Situația:
relief-back = Ca să reintri în serviciu, trimite { $takeover }.
relief-owed = Calculatorul nu semnează cât timp mai ai de făcut: { $owed }.
    .next = Termină mai întâi, apoi predă serviciul. { $hint } îți arată cum.
relief-which-post = Ca să preiei serviciul de la calculator, alege postul: { $commands }
relief-offered = { $time }: calculatorul predă serviciul ({ $posts }); preia { $to }. Situația, după spusele lui:
relief-item = { $item }) { $says }
relief-item-word = punctul
    .also = punct, pct, rândul
relief-check-guided = Un punct este greșit. Compară cu { $status } și trimite numărul lui după { $dispute }. Semnează cu { $takeover } abia când situația este corectă.
relief-check-exam = Răspunzi pentru ceea ce semnezi. Dacă un punct este greșit, trimite numărul lui după { $dispute }.
relief-how = Calculatorul rămâne în serviciu până semnezi cu { $takeover }.
relief-how-with-box = Calculatorul rămâne în serviciu până citești numărul de control ({ $apparatus }) și îl trimiți după { $takeover }.
relief-caught = Ai observat bine: punctul { $item } era greșit. Calculatorul îl corectează.
relief-declined = { $time }: { $to } nu preia serviciul: { $reason }
    Calculatorul rămâne în serviciu și reia predarea când trimiți { $takeover }.
relief-reason = Punct greșit: { $item }) { $says }
relief-stale = Situația s-a schimbat între timp, așa că predarea se reia.
relief-which-item = Ce punct este greșit? Trimite numărul lui, de la 1 la { $count }, după { $dispute }. { $status } arată situația reală.
relief-unchecked = Semnezi pentru o situație care conține o greșeală.
    .next = Compară fiecare punct cu { $status } și trimite numărul celui greșit după { $dispute }.
relief-overlooked = Ai semnat, deși punctul { $item } era greșit. În realitate: { $truth }
    .next = Înainte să semnezi, compară cele spuse cu { $status } și folosește { $dispute } dacă diferă.
relief-item-true = Contești punctul { $item }, care este corect.
    .next = Compară celelalte puncte cu { $status }: orele, numerele, ce este liber și ce este ocupat.
relief-reserved = Calculatorul tocmai predă acest post ({ $post }); preia { $to }.
    .next = Postul se ia numai prin această predare: verifică situația, apoi { $dispute } sau { $takeover }.
relief-why-dispute = Punctul { $item } diferă de ceea ce arată { $status }.
upload-takeover-late = Cu această oră la „takeover”, cursantul nu mai are nimic de făcut. Scrie o oră între { $from } și { $until }, când se încheie mersul ultimului tren.
relief-why-sign = Situația este corectă, deci poți semna de primire.

## A room with no drill

desk-offered = { $time }: { $from } predă serviciul; preia { $to }.
desk-no-notes = Nu este nicio notă deschisă.
desk-accepted = { $time }: { $to } a preluat serviciul de la { $from }. Au semnat amândoi.
desk-disputed =
    { $time }: { $to } contestă predarea: { $reason }
    { $from } rămâne în serviciu și îl poate preda din nou.
desk-no-computer = Calculatorul preia un post numai într-un exercițiu, iar acum nu este niciunul în curs. Numește o persoană sau începe un exercițiu cu { $drill }.
desk-full = Sunt deja { $limit } predări în așteptare. Mai întâi trebuie să se răspundă la una, cu { $takeover } sau { $dispute }.
desk-log-entry = { $date } { $time } · { $from } → { $to } · { $result }
handover-dispute-notes = Notele sunt incomplete

## The report

report-title = Raport de tură, { $date }
report-drill = { $railway }, { $from }–{ $until }
report-drill-running = { $railway }, de la ora { $from }; tura este în curs
report-desk = Jurnal de tură, { $from } – { $until }
report-simulated = Înregistrare dintr-un simulator de instruire. Orele sunt cele din exercițiu.
report-print = Deschide fișierul în browser ca să-l tipărești sau să-l salvezi ca PDF.
report-none = Nu am găsit aici o asemenea tură. Jurnalul începe cu { $note } sau cu { $drill }.
report-nothing = Nimic de consemnat.
report-duty = Personal de serviciu
report-log = Note și predări de serviciu
report-trains = Trenuri
report-open = Note deschise în prezent
report-handover = Serviciu { $result }
report-noted = Nota { $number }
report-resolved = Nota { $number } închisă
report-column-time = Ora
report-column-who = Cine
report-column-entry = Înregistrare
report-column-details = Detalii
report-column-post = Post
report-column-from = De la
report-column-until = Până la
report-column-train = Tren
report-column-way = Relația
report-column-booked = Ora planificată
report-column-actual = Ora reală
report-column-late = Întârziere (min)
report-column-number = Nr.
report-column-date = Data
report-column-note = Notă
