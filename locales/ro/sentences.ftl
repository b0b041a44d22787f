### Answering everyday sentences and questions. The words that are understood are in sentences/.

sentence-taken = ▸ { $command }
sentence-offer = Ai vrut să spui { $commands }? Nu fac nimic până nu confirmi.
sentence-yes = Da
    .also = da te rog, sigur, exact, bine, așa, trimite, trimite-o, de acord
sentence-no = Nu
    .also = lasă, nu mersi, nu mai contează, ba nu
sentence-dropped = Bine, nu am făcut nimic.
sentence-denied = Am înțeles: las totul cum este.
sentence-unsure = Nu am luat mesajul drept ordin, așa că nu am făcut nimic. Dacă vrei să execut, spune-mi pe scurt.
sentence-unread = Nu am înțeles „{ $typed }”, așa că nu am făcut nimic. Spune altfel, apasă un buton sau întreabă „ce fac acum?”. Comenzile le găsești cu { $help }.
start-nearest = Cel mai apropiat nume este { $name }. Pornirea lui ar încheia exercițiul în curs.
sentence-no-drill = Aici nu este niciun exercițiu în curs. Începe unul ca să dai ordine sau întreabă-mă despre orice regulă.
sentence-idle = Te ascult. Spune-mi cu vorbele tale ce să fac sau întreabă „ce fac acum?”.
sentence-other-token = Jetonul { $token } nu este pe masa ta.
sentence-stopped = Nu am mai executat: { $commands }
sentence-form =
    Nu am trimis-o: telegrama se dă numai în forma prescrisă, în estonă. Cu datele tale sună așa:
    { $form }
sentence-form-send = O trimit așa?
sentence-form-lacks = Mai lipsește: { $lacks }. Ce trec?
sentence-form-fill = Completează spațiile libere și trimite-o întreagă.
sentence-form-exam = La examen, forma prescrisă o scrii sau o rostești tu.
telegram-means-departure = Adică: trenul { $v1 } a plecat spre { $v2 } cu jetonul { $v3 } la ora { $v4 }.
telegram-means-arrival = Adică: trenul { $v1 } a sosit cu jetonul { $v2 } la ora { $v3 }.
telegram-means-written-departure = Adică: trenul { $v1 } a plecat spre { $v2 } cu cale liberă scrisă la ora { $v3 }.
telegram-means-written-arrival = Adică: trenul { $v1 } a sosit cu cale liberă scrisă la ora { $v2 }.
telegram-means-hand-on = Adică: permiteți să expediez la ora { $v1 } trenul { $v2 } cu jetonul de la trenul { $v3 }.
telegram-means-suspend = Adică: suspend circulația cu jetoane; acestea sunt ultimele mele trenuri, plecat și sosit, și numărul meu de control; se circulă cu cale liberă scrisă.
telegram-means-suspend-reply = Adică: acestea sunt ultimele mele trenuri, sosit și plecat, și numărul meu de control; circulăm cu cale liberă scrisă.
telegram-means-resume = Adică: acestea sunt ultimele trenuri, sosit și plecat, cu cale liberă scrisă; se reia circulația cu jetoane.
telegram-means-resume-reply = Adică: acestea sunt ultimele trenuri, plecat și sosit, cu cale liberă scrisă; circulăm cu jetoane.
telegram-means-divided = Adică: o parte din trenul { $v1 } a rămas la km { $v2 }, iar prima parte a sosit la ora { $v3 }; jetoanele se suspendă, iar locomotiva pleacă după rest cu cale liberă scrisă.

## Questions about the drill

answer-param-about = despre
    .ask = Despre ce?
answer-about-time = ora
answer-about-score = punctaj
answer-about-lines = linii
answer-about-trains = trenuri
answer-time = Pe ceasul exercițiului este ora { $time }.
answer-no-trains = Niciun tren nu este așteptat sau în mers.
answer-no-train = În acest exercițiu nu există trenul { $train }.
answer-train-seen = Trenul { $train } a fost ultima dată la { $place }, la ora { $time }.
answer-train-due = Trenul { $train } urmează să vină, pe la ora { $time }.
answer-free-lines = Linii libere: { $lines }.
answer-no-free-line = Nicio linie nu este liberă.
answer-no-score = Încă nu ai punctaj: nu ai lucrat la niciun post în acest exercițiu.
answer-score = Până acum ai { $score } din 100; se promovează cu { $mark }. Abateri: { $breaches }.

## Why, and may I

command-why = dece
    .about = Află de ce ai fost refuzat sau încearcă o comandă fără s-o execuți
why-param-command = comandă
    .ask = Ce comandă să încerc?
button-why = De ce?
why-nothing = Nu am niciun refuz de-al tău de explicat. Întreabă „pot să…?” ca să încerci un pas fără risc sau cere { $hint }.
why-refused = { $holds } Aceasta a fost piedica pentru { $command }
why-steps = Ce trebuie făcut mai întâi:
why-step = { $post }: { $command }
why-wait = Așteaptă până la { $time }.
why-free-now = Între timp s-a schimbat situația: acum ai voie.
why-yes = Da, ai voie. Încă nu am făcut nimic: { $command }
why-yes-if-right = Da, dacă alegi bine restul. Încă nu am făcut nimic: { $command } …
why-no = Nu. { $holds }
why-incomplete = Nu pot spune fără restul comenzii: { $command } …
