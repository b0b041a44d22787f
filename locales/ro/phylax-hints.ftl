### Phylax: hints.

## Why a step is right

phylax-why-ask = Trenul { $train } pleacă la { $time }. Uită-te la aparat, apoi cere cale liberă și spune numărul tău de control.
phylax-why-ask-plain = Trenul { $train } pleacă la { $time }. Cere cale liberă; de data aceasta nu se spune numărul de control.
phylax-why-grant = Uită-te la aparat. Dacă numerele sunt egale, toate jetoanele sunt în aparate: acordă cale liberă trenului { $train } și spune numărul tău de control.
phylax-why-grant-following = Trenul { $train } merge în urma altuia, deci diferența dintre numere este egală cu numărul jetoanelor aflate pe linie (reconstituit). Acordă cale liberă și spune numărul tău de control.
phylax-why-grant-plain = Trenul { $train } poate fi primit. Acordă cale liberă; de data aceasta nu se spune numărul de control.
phylax-why-refuse-numbers = Numărul comunicat pentru trenul { $train } diferă de cel de pe aparatul tău. Până când numerele nu coincid, intervalul se socotește ocupat.
phylax-why-refuse-occupied = Acum nu se poate acorda cale liberă trenului { $train }. Refuză și arată motivul.
phylax-why-query = Telegrama vecinului despre trenul { $train } este greșită. Refuz-o, ca să fie repetată.
phylax-why-withdraw-3 = Trenul { $train } are cale liberă, deci poți scoate jetonul de deasupra.
phylax-why-withdraw-4-1 = Vecinul are prea puține jetoane. Scoate-le pe rând până ai { $count } pentru trenul { $train }.
phylax-why-withdraw-4-2 = Împingătoarea trenului { $train } se întoarce singură, deci îi trebuie jetonul ei. Scoate-l pe următorul.
phylax-why-withdraw-4-3 = Fiecare mecanic al trenului { $train } primește un jeton. Scoate-l pe următorul, pentru împingătoare.
phylax-why-withdraw-4-6 = Ambele trenuri care se încrucișează au cale liberă. Scoate placa de încrucișare pentru trenul { $train }.
phylax-why-warning = Trenul { $train } trebuie să primească, sub semnătură, un avertisment scris înainte de autorizația de mers.
phylax-why-give = Trenul { $train } nu poate pleca fără jeton. Înmânează-i mecanicului ce ai pregătit pentru acest tren.
phylax-why-give-paper = Circulația cu jetoane este suspendată, deci trenul { $train } pleacă cu cale liberă scrisă.
phylax-why-insert = Ai pe masă { $tokens }. Intervalul este liber abia când toate jetoanele sunt din nou în aparate.
phylax-why-write = Înscrierile se fac pe loc. La trenul { $train } lipsesc rubricile: { $columns }.
phylax-why-lock = Încuie aparatul și ia cheia înainte să ieși din birou.
phylax-why-unlock = Ai nevoie de aparat, iar el este încuiat.
phylax-why-spare-key = Cheia s-a pierdut. Cea de rezervă este la șeful stației.
phylax-why-telegram = { $why } Forma, în estonă:
    { $form }
phylax-why-our-telegram = { $why } Forma, în estonă (reconstituită):
    { $form }
phylax-why-departure = Trenul { $train } a plecat. Anunță imediat stația vecină și comunică ora plecării.
phylax-why-arrival = Anunță stației vecine sosirea trenului { $train } (sau a împingătoarei lui) și ora sosirii.
phylax-why-hand-on = Trenul { $train } pleacă imediat după sosirea trenului { $other }. Cere de acum să-l expediezi cu jetonul acestuia.
phylax-why-suspend = Jetoanele nu pot fi folosite: { $cause }. Suspendă circulația cu jetoane. Dacă nu a circulat niciun tren, scrie 0 în locul numărului.
phylax-why-suspend-reply = Vecinul suspendă circulația cu jetoane. Compară trenurile din telegrama lui cu registrul tău și răspunde. Dacă nu a circulat niciun tren, scrie 0 în locul numărului.
phylax-why-resume = Intervalul este liber și jetoanele pot fi folosite din nou. Propune reluarea circulației cu jetoane. Dacă nu a circulat niciun tren, scrie 0 în locul numărului.
phylax-why-resume-reply = Vecinul propune revenirea la jetoane, iar intervalul este liber. Răspunde. Dacă nu a circulat niciun tren, scrie 0 în locul numărului.
phylax-why-divided = O parte din tren a rămas în linie curentă. Mecanicul predă jetonul numai în schimbul unei copii a acestei telegrame.
phylax-why-restored = Intervalul este liber, iar jetonul este din nou în aparat. Anunță-l pe vecin.
