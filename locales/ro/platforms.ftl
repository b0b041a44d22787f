### Ce spun în nume propriu interfețele pentru Discord și Telegram.

platform-any-about = Scrie orice comandă, în română, estonă sau engleză
platform-any-text = text
    .about = Comanda cu argumentele ei, sau o telegramă
platform-any-file = fișier
    .about = Un fișier care însoțește comanda
platform-hear = Ascultă ca pe o comandă
platform-hear-no-voice = Mesajul acela nu are o înregistrare. Trimite un mesaj vocal, apoi alege pe el „{ platform-hear }”.
platform-reveal = { $name }, răspunsul este numai pentru tine: apasă butonul.
platform-file-refused = Nu am putut atașa { $name }. Roagă un administrator să-mi permită să trimit fișiere aici sau scrie-mi în privat.
platform-file-too-large = { $name } depășește limita de { $megabytes } MB pe care o am aici. Cere o parte mai mică.
platform-press-too-old = Mesajul este prea vechi ca să-mi dau seama în ce subiect se află. Trimite { $command } pentru butoane noi.
platform-cannot-post = Nu am voie să scriu pe acest canal, așa că avertizările și celelalte anunțuri nu vor apărea aici. Roagă un administrator să-mi dea pe canal aceste permisiuni: { $permissions }. Poți face exercițiul și pe alt canal sau într-un mesaj direct către mine.
platform-cannot-answer = Nu ți-am putut răspunde pe #{ $channel }. Roagă un administrator să-mi permită să văd canalul și să trimit mesaje pe el sau scrie-mi aici.
platform-not-a-member = Nu am fost adăugat aici, așa că pot doar să răspund la comenzi, nu și să trimit avertizări. Fă exercițiul într-un mesaj direct către mine sau roagă un administrator să mă adauge pe server.
platform-permission-ViewChannel = vizualizarea canalului (View Channel)
platform-permission-SendMessages = trimiterea de mesaje (Send Messages)
platform-permission-SendMessagesInThreads = trimiterea de mesaje în fire (Send Messages in Threads)
platform-more = altele
    .about = Alte comenzi

## Cum se prezintă botul

platform-tagline = Simulator pentru personalul feroviar de mișcare: exerciții, reguli și predarea serviciului, în scris și vocal.
platform-description =
    Învață serviciul de mișcare după instrucție. Primește și expediază trenuri la centralizarea din Titu sau lucrează cu jetoanele Phylax între Liiva și Saku, singur ori cu toată clasa. Calculatorul deservește celelalte posturi, oprește greșelile și explică regula. Scrie, apasă butoanele sau vorbește, în română, estonă sau engleză.
    Este un simulator și nu comandă nicio cale ferată reală.
platform-greeting = Bună! Sunt Semafor, un simulator pentru personalul de mișcare. Aici puteți face împreună un exercițiu, fiecare la postul său. Trimiteți { $command } ca să începeți.
platform-greeting-brief = În română: { $command }
platform-greeting-replies = Văd numai comenzile și răspunsurile la mesajele mele, așa că trimiteți-mi textul obișnuit și mesajele vocale ca răspuns.
platform-greeting-mentions = Folosiți o comandă sau menționați-mă. În restul discuției nu intervin.

## Formulare

form-telegram = Trimite o telegramă
form-write = Scrie în registru
form-handover = Predă serviciul
form-yes = Da

## Pentru semafor doctor

setup-discord-user-install-on = Oricine își poate instala comanda /regula, pentru orice server sau conversație: { $link }
setup-discord-user-install-off = Comanda /regula nu poate fi folosită pe alte servere și în alte conversații. Ca să permiți asta, activează User Install la Installation, în portalul pentru dezvoltatori.
