### Phylax: checking and building telegrams. Their prescribed wording is not translated.

## A wrong telegram

phylax-quoted = „{ $text }”
phylax-slot-train = numărul trenului
phylax-slot-station = stația
phylax-slot-token = numărul jetonului
phylax-slot-time = ora
phylax-slot-serial = numărul de ordine al telegramei
phylax-slot-control = numărul tău de control
phylax-slot-km = kilometrul
phylax-slot-signature = semnătura
phylax-telegram-wrong-word = După „{ $after }” urmează { $wanted }, nu „{ $found }”.
phylax-telegram-opens-wrong = Telegrama începe cu { $wanted }, nu cu „{ $found }”.
phylax-telegram-stops-short = Telegrama se oprește după „{ $after }”, unde trebuia să urmeze { $wanted }.
phylax-telegram-runs-on = Telegrama se încheie după „{ $after }”; „{ $found }” este în plus.
phylax-telegram-wrong-value = O valoare este greșită: { $slot } este { $right }, nu { $found }.
phylax-telegram-wrong-control = Aparatul tău nu arată numărul de control { $found }.
phylax-telegram-form = Forma corectă: { $form }
phylax-telegram-none-owed = Acum nu ai de trimis nicio telegramă. Telegrama se trimite numai după ce faptul anunțat s-a petrecut.
phylax-not-a-telegram = Aceasta nu este una dintre telegramele prescrise.
    .next = Telegramele se scriu în estonă, ca în instrucțiune, de exemplu: { $form }

## A telegram that is not due

phylax-untimely-departure = Nu ai de anunțat plecarea niciunui tren cu jeton.
phylax-untimely-arrival = Nu ai de anunțat sosirea niciunui tren cu jeton. Ea se anunță după ce trenul a sosit complet.
phylax-untimely-written-departure = Nu ai de anunțat plecarea niciunui tren cu cale liberă scrisă.
phylax-untimely-written-arrival = Nu ai de anunțat sosirea niciunui tren cu cale liberă scrisă.
phylax-untimely-hand-on = Această cerere se face cât timp un tren cu jeton este încă în drum spre tine, iar în stația ta îl așteaptă un altul.
phylax-untimely-suspend = Circulația cu jetoane este deja suspendată sau în curs de suspendare.
phylax-untimely-suspend-reply = Vecinul nu a trimis nicio telegramă de suspendare la care să răspunzi.
phylax-untimely-resume = Circulația cu jetoane nu este suspendată sau reluarea ei a fost deja propusă.
phylax-untimely-resume-reply = Vecinul nu a propus revenirea la jetoane.
phylax-untimely-divided = În stația ta nu a sosit niciun tren rupt pentru care să trimiți această telegramă.
phylax-untimely-restored = Circulația cu jetoane nu este suspendată din cauza unui tren rupt sau rămas în linie curentă.

## Buttons

phylax-forms-like-departure = Plecare sau sosire
phylax-forms-leaving = A plecat
phylax-forms-like-suspend = Suspendare sau reluare (§6, §7)
phylax-form-departure = Cu jeton
phylax-form-arrival = Sosit cu jeton
phylax-form-written-departure = Cu cale liberă scrisă
phylax-form-written-arrival = Sosit cu cale liberă scrisă
phylax-form-hand-on = Jeton dat mai departe (§4.5)
phylax-form-suspend = Suspendă jetoanele
phylax-form-suspend-reply = Răspunde la suspendare
phylax-form-resume = Revino la jetoane
phylax-form-resume-reply = Răspunde la reluare
phylax-form-divided = Tren rupt (§7)
phylax-form-restored = Jetonul este în aparat (§7)
