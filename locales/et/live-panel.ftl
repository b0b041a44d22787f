### Vestlusse kinnitatud skeem, mis uueneb koos harjutusega.

live-panel-param = kuvamine
    .ask = Kas kinnitan skeemi, mis uueneb koos harjutusega, või võtan selle maha?
live-panel-choice-live = otse
    .also = kinnita, kinnitatud
live-panel-choice-off = maha
    .also = välja
live-panel-button = Kinnita skeem
live-panel-on = Kinnitan skeemi, mis uueneb koos selle vestluse harjutusega mõnesekundilise viivitusega. Maha võtad selle käsuga { $command }.
live-panel-off = Siin ei uuendata enam ühtki skeemi. Uue kinnitad käsuga { $command }.
live-panel-not-here = Skeemi saab kinnitada ainult Discordis ja Telegramis. Siin joonistab praeguse seisu käsk { $command }.
live-panel-not-pinned = Mul pole õigust siin sõnumeid kinnitada, kuid uuendan ülalolevat skeemi ikkagi. Kinnita see ise või palu administraatoril mulle see õigus anda ja saada siis { $command }.
live-panel-no-pictures = Mul pole õigust siia pilte saata, seega ei saa ma skeemi kinnitada. Palu administraatoril pildid lubada ja saada siis { $command }.
