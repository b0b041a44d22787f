### Drills in a voice channel.

command-call = apel
    .about = Cheamă botul în canalul tău vocal de pe Discord, ca să lucrezi doar prin voce
call-param-action = acțiune
    .ask = Accepți să te ascult, refuzi sau închei apelul?
call-action-agree = accept
call-action-decline = refuz
call-action-end = încheie
    .also = închide
call-button-agree = Ascultă-mă
call-button-decline = Nu mă mai asculta
call-button-end = Încheie apelul

## Written

call-joining = Intru în canalul { $channel } și voi asculta acolo.
call-under-way = Ascult în canalul { $channel }.
call-terms = Îi ascult doar pe cei care au un post și și-au dat acordul cu { $agree }. Nu păstrez nicio înregistrare. Ce îmi spui ajunge la programul de recunoaștere vocală al botului și se scrie aici. Cu { $decline } nu te mai ascult, iar cu { $end } apelul se termină.
call-how = Începe cu „Semafor, …” sau cu numele unui post deservit de calculator. La o telegramă și la un „da” sau „nu” ca răspuns la întrebarea mea nu e nevoie de nume. Restul discuțiilor nu le iau în seamă.
call-heard = Acum ascult pe: { $people }.
call-agreed = { $name } și-a dat acordul pentru ascultare în canalul { $channel }, până la sfârșitul acestui apel. Acordul se retrage cu { $decline }
call-needs-post = Te voi asculta după ce iei un post: { $command }
call-declined = { $name }, nu te mai ascult.
call-ended = Apelul s-a încheiat și am ieșit din canalul { $channel }.
call-said = { $name }, în apel:
call-left-drill = Exercițiul s-a încheiat, așa că am ieșit din canalul { $channel }. Pentru următorul: { $command }
call-left-empty = Nu mai este nimeni în canalul { $channel }, așa că am ieșit și eu. Mă chemi înapoi cu { $command }
call-left-removed = Am fost scos din canalul { $channel }, așa că apelul s-a încheiat. Mă chemi înapoi cu { $command }
call-left-unreachable = Nu am obținut legătura cu canalul { $channel }. Exercițiul continuă aici, în scris. Încearcă din nou { $command }; dacă tot nu merge, administratorul botului găsește cauza în jurnal.
call-left-stopping = Botul se oprește, așa că am ieșit din canalul { $channel }. După ce repornește: { $command }

## Refusals

call-not-here = Apelurile merg doar pe un server Discord pe care se află botul. Aici poți trimite mesaje vocale.
call-switched-off = Administratorul botului a oprit apelurile. Poți trimite mesaje vocale.
call-none = Acest exercițiu nu are niciun apel. Intră într-un canal vocal, apoi trimite { $command }
call-not-yours = Doar un participant la exercițiu sau un administrator poate începe ori încheia apelul. Ia mai întâi un post: { $command }
call-join-first = Intră mai întâi într-un canal vocal al acestui server, apoi cheamă-mă din nou.
call-no-stage = Nu pot lucra pe un canal de tip scenă. Treci într-un canal vocal obișnuit, apoi cheamă-mă din nou.
call-lacks = În canalul { $channel } îmi lipsesc permisiunile: { $missing }. Roagă un administrator să mi le dea sau folosește alt canal.
call-full = Canalul { $channel } este plin. Fă-mi loc sau folosește alt canal.
call-server-busy = Sunt deja în canalul { $channel }, pentru alt exercițiu, iar Discord mă lasă într-un singur canal pe server. Participanții de acolo mă pot elibera cu { $command }
call-all-busy = Toate liniile mele sunt ocupate (limita este { $limit }). Încearcă mai târziu; mesajele vocale și cele scrise merg în continuare.

## Spoken

call-listening = Semafor ascultă, dar numai pe cei care și-au dat acordul în canalul de text.
call-hearing-you = { $name }, te aud.
call-go-ahead = Ascult.
call-say-again = Nu am înțeles. Repetă.
call-busy = Am rămas în urmă și nu am auzit. Așteaptă puțin.
call-too-long = A fost prea lung. Dă comenzile pe rând.
call-in-text = Răspunsul este în canalul de text.
call-confirm-in-text = Verifică în canalul de text ce am auzit, apoi spune da sau nu.
call-secret-in-text = Asta este doar pentru tine. Apasă butonul din canalul de text.
call-farewell = Exercițiul s-a încheiat. Restul este în canalul de text.

## Listened for

call-bot-name = semafor
call-hello = alo
# Around the caller's own post: „Cabina unu, aici impiegatul”, „Cabina unu, impiegatul la telefon”.
call-caller-before = aici, sunt
call-caller-after = la telefon
# Words that sound like an address and are none.
call-near-names = semaforul, semaforului, semafoarele, semnalul

## semafor doctor

call-check-ready = Apeluri: biblioteca de voce se încarcă, împreună cu criptarea Discord. Limita de apeluri simultane: { $limit }. Au nevoie de trafic UDP spre exterior și nu trec prin proxy.
call-check-off = Apelurile sunt oprite prin SEMAFOR_CALLS=0.
call-check-no-library = Apelurile nu vor merge, fiindcă biblioteca de voce nu se încarcă: { $reason }. Rulează din nou npm install, fără --omit=optional.
call-check-lacks = Pentru apeluri pe serverul { $server }, botul mai are nevoie de: { $missing }. Deschide din nou linkul de invitație sau acordă-le într-un canal vocal.
