### Phylax: hints.

## Why a step is right

phylax-why-ask = Trenul { $train } pleacă la { $time }. Uită-te la aparat, apoi cere cale liberă și spune numărul tău de control.
phylax-why-ask-plain = Trenul { $train } pleacă la { $time }. Cere cale liberă; de data aceasta nu se spune numărul de control.
phylax-why-grant = Uită-te la aparat. Numerele egale arată că toate jetoanele sunt în aparate, deci acordă cale liberă trenului { $train }, cu numărul tău.
phylax-why-grant-following = Trenul { $train } merge în urma altuia, deci numerele diferă cu jetoanele aflate înaintea lui (reconstituit). Acordă cu numărul tău.
phylax-why-grant-plain = Nimic nu împiedică trenul { $train }. Acordă cale liberă; de data aceasta nu se spune numărul de control.
phylax-why-refuse-numbers = Numărul spus pentru trenul { $train } nu se potrivește cu aparatul tău. Până când numerele nu coincid, intervalul se socotește ocupat.
phylax-why-refuse-occupied = Intervalul nu poate fi dat acum trenului { $train }. Refuză și arată motivul.
phylax-why-query = Telegrama vecinului despre trenul { $train } este greșită. Refuz-o, ca să fie repetată.
phylax-why-withdraw-3 = Trenul { $train } are cale liberă, deci poți scoate jetonul de deasupra.
phylax-why-withdraw-4-1 = Vecinul are prea puține jetoane. Scoate-le pe rând până ai { $count } pentru trenul { $train }.
phylax-why-withdraw-4-2 = Împingătoarea trenului { $train } se întoarce singură, deci îi trebuie jetonul ei. Scoate-l pe următorul.
phylax-why-withdraw-4-3 = Fiecare mecanic al trenului { $train } primește un jeton. Scoate-l pe următorul, pentru împingătoare.
phylax-why-withdraw-4-6 = Ambele trenuri care se încrucișează au cale liberă. Scoate placa de încrucișare pentru trenul { $train }.
phylax-why-warning = Trenul { $train } trebuie să primească, sub semnătură, un avertisment scris înainte de autorizația de mers.
phylax-why-give = Trenul { $train } nu poate pleca cu mâna goală. Înmânează-i ce ai pregătit pentru el.
phylax-why-give-paper = Jetoanele sunt suspendate, deci trenul { $train } pleacă cu cale liberă scrisă.
phylax-why-insert = Ai pe masă { $tokens }. Intervalul este liber abia când totul este din nou în aparat.
phylax-why-write = Înscrierile se fac pe loc. La trenul { $train } lipsesc rubricile: { $columns }.
phylax-why-lock = Încuie aparatul și ia cheia înainte să ieși din birou.
phylax-why-unlock = Ai nevoie de aparat, iar el este încuiat.
phylax-why-spare-key = Cheia s-a pierdut. Cea de rezervă este la șeful stației.
phylax-why-telegram = { $why } Forma:
    { $form }
phylax-why-our-telegram = { $why } Forma (reconstituită):
    { $form }
phylax-why-departure = Trenul { $train } a plecat. Anunță-l imediat pe vecin, cu ora la care a pornit.
phylax-why-arrival = Anunță-l pe vecin că trenul { $train }, sau împingătoarea lui, a sosit, cu ora sosirii.
phylax-why-hand-on = Trenul { $train } pleacă imediat după sosirea trenului { $other }. Cere de acum să-l expediezi cu jetonul acestuia.
phylax-why-suspend = Jetoanele nu pot fi folosite: { $cause }. Suspendă-le. Unde nu a fost niciun tren, scrie 0.
phylax-why-suspend-reply = Vecinul suspendă jetoanele. Compară trenurile lui cu registrul tău și răspunde. Unde nu a fost niciun tren, scrie 0.
phylax-why-resume = Intervalul este liber și nimic nu mai oprește jetoanele. Propune revenirea la ele. Unde nu a fost niciun tren, scrie 0.
phylax-why-resume-reply = Vecinul propune revenirea la jetoane, iar intervalul este liber. Răspunde. Unde nu a fost niciun tren, scrie 0.
phylax-why-divided = O parte din tren a rămas în linie curentă. Mecanicul predă jetonul numai în schimbul unei copii a acestei telegrame.
phylax-why-restored = Intervalul este liber, iar jetonul este din nou în aparat. Anunță-l pe vecin.
