### Phylax: checking and building telegrams. Their prescribed wording is not translated.

## A wrong telegram

phylax-quoted = „{ $text }“
phylax-slot-train = rongi number
phylax-slot-station = jaam
phylax-slot-token = plaatsaua number
phylax-slot-time = kellaaeg
phylax-slot-serial = telegrammi järjekorranumber
phylax-slot-control = sinu kontrollarv
phylax-slot-km = kilomeeter
phylax-slot-signature = allkiri
phylax-telegram-wrong-word = Sõnade „{ $after }“ järel peab olema { $wanted }, mitte „{ $found }“.
phylax-telegram-opens-wrong = Telegrammi alguses peab olema { $wanted }, mitte „{ $found }“.
phylax-telegram-stops-short = Telegramm lõpeb sõnadega „{ $after }“, kuigi järgnema peaks { $wanted }.
phylax-telegram-runs-on = Telegramm lõpeb sõnadega „{ $after }“; „{ $found }“ on ülearune.
phylax-telegram-wrong-value = Telegrammis on viga: { $slot } on { $right }, mitte { $found }.
phylax-telegram-wrong-control = Sinu aparaat ei näita kontrollarvu { $found }.
phylax-telegram-form = Õige vorm: { $form }
phylax-telegram-none-owed = Praegu ei ole sul ühtki telegrammi saata. Telegramm saadetakse alles pärast sündmust, millest see teatab.
phylax-not-a-telegram = See ei ole ükski ettenähtud telegrammidest.
    .next = Näiteks: { $form }

## A telegram that is not due

phylax-untimely-departure = Sinu jaamast ei ole plaatsauaga väljunud ühtki rongi, millest oleks teatamata.
phylax-untimely-arrival = Sinu jaama ei ole plaatsauaga terves koosseisus saabunud ühtki rongi, millest oleks teatamata.
phylax-untimely-written-departure = Sinu jaamast ei ole kirjaliku teeloaga väljunud ühtki rongi, millest oleks teatamata.
phylax-untimely-written-arrival = Sinu jaama ei ole kirjaliku teeloaga saabunud ühtki rongi, millest oleks teatamata.
phylax-untimely-hand-on = Seda küsitakse siis, kui plaatsauaga rong on alles sinu poole teel ja sinu rong ootab seda.
phylax-untimely-suspend = Aparaatide tegevus on juba katkestatud või seda katkestatakse parajasti.
phylax-untimely-suspend-reply = Naaber ei ole saatnud katkestamise telegrammi, millele vastata.
phylax-untimely-resume = Aparaatide tegevus ei ole katkestatud või on tagasimineku telegramm juba saadetud.
phylax-untimely-resume-reply = Naaber ei ole saatnud plaatsauadele tagasimineku telegrammi.
phylax-untimely-divided = Sinu jaamas ei oota seda telegrammi ükski osadeks jaotatud rong.
phylax-untimely-restored = Aparaatide tegevus ei ole katkestatud osadeks jaotatud ega seisma jäänud rongi pärast.

## Buttons

phylax-forms-like-departure = Väljumine või saabumine
phylax-forms-leaving = Väljus
phylax-forms-like-suspend = Katkestamine või jätkamine (§6, §7)
phylax-form-departure = Plaatsauaga
phylax-form-arrival = Saabus plaatsauaga
phylax-form-written-departure = Kirjaliku teeloaga
phylax-form-written-arrival = Saabus kirjaliku teeloaga
phylax-form-hand-on = Saabuva rongi plaatsauaga (§4.5)
phylax-form-suspend = Katkesta aparaatide tegevus
phylax-form-suspend-reply = Vasta katkestamisele
phylax-form-resume = Jätka plaatsauadega
phylax-form-resume-reply = Vasta jätkamisele
phylax-form-divided = Osadeks jaotatud rong (§7)
phylax-form-restored = Plaatsau on aparaadis (§7)
