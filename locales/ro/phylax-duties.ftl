### Phylax: duties. A message says what was left undone, `.next` what to do, and `.what` names the duty in a list.

phylax-owes-departure = Plecarea trenului { $train } nu a fost anunțată imediat.
    .next = Trimite telegrama de plecare, cu ora la care a plecat trenul.
    .what = telegrama de plecare a trenului { $train }
phylax-owes-arrival = Sosirea trenului { $train } nu a fost anunțată imediat.
    .next = Compară jetonul cu cel anunțat și trimite telegrama de sosire, cu ora la care a sosit trenul.
    .what = telegrama de sosire a trenului { $train }
phylax-owes-banker = Întoarcerea împingătoarei trenului { $train } nu a fost anunțată imediat.
    .next = Anunț-o ca pe o sosire, cu jetonul împingătoarei și ora întoarcerii.
    .what = telegrama despre întoarcerea împingătoarei trenului { $train }
phylax-owes-suspension = Jetoanele nu mai puteau fi folosite, iar circulația cu jetoane nu a fost suspendată imediat.
    .next = Trimite telegrama de suspendare.
    .what = telegrama de suspendare a circulației cu jetoane
phylax-owes-answer = Telegrama vecinului de schimbare a modului de circulație nu a primit răspuns imediat.
    .next = Compar-o cu registrul tău și răspunde.
    .what = răspunsul la telegrama vecinului
phylax-owes-resumption = Circulația cu jetoane nu a fost reluată, deși se putea.
    .next = Trimite telegrama de reluare.
    .what = telegrama de reluare a circulației cu jetoane
phylax-owes-token = Nu ai introdus în aparat { $tokens }, așa că intervalul s-a socotit în continuare ocupat.
    .next = Introdu ce ai pe masă: { $command }
    .what = introducerea în aparat a jetoanelor de pe masă
phylax-owes-lock = încuierea aparatului înainte de ieșirea din birou
phylax-owes-cells = La trenul { $train } nu au fost completate pe loc rubricile: { $columns }.
    .next = Completează-le acum, cu mențiunea întârzierii: { $command }
    .what = rândul trenului { $train }, rubricile { $columns }

## The briefing

phylax-scored-telegram = Anunță prin telegramă fiecare plecare și sosire în cel mult { $minutes } minute. Tot atât ai ca să suspenzi circulația cu jetoane la un deranjament sau să-i răspunzi vecinului; pentru reluare ai { $resume } minute.
phylax-scored-box = Introdu în aparat, în cel mult { $minutes } minute, orice jeton rămas la tine. Încuie aparatul dacă ești chemat afară.
phylax-scored-register = Completează tu registrul, în cel mult { $minutes } minute după fiecare operațiune. Rubricile 3 și 4: ora și numărul de control ale cererii; 5 și 6: ale acordării; 8 și 9: jetonul și plecarea; 10 și 11: jetonul și sosirea; 12: numele impiegatului vecin. De exemplu: { $command }

## What keeps a drill from ending

phylax-unfinished-telegrams = telegrame netrimise sau greșite ({ $trains })
phylax-unfinished-rows = rânduri de completat sau de corectat în registrul din { $station } ({ $trains })
phylax-unfinished-desk = jetoane de introdus în aparat la { $station }
phylax-unfinished-loss = jetoane de găsit sau de reparat
phylax-unfinished-regime = telegrame de schimbat pentru revenirea la jetoane
