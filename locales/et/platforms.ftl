### Mida Discordi ja Telegrami liidesed enda nimel ütlevad.

platform-any-about = Kirjuta mis tahes käsk rumeenia, eesti või inglise keeles
platform-any-text = tekst
    .about = Käsk koos argumentidega või telegramm
platform-any-file = fail
    .about = Käsuga kaasa minev fail
platform-hear = Kuula käsuna
platform-hear-no-voice = Selles sõnumis pole helisalvestist. Saada häälsõnum ja vali siis sellel „{ platform-hear }“.
platform-reveal = { $name }, see on ainult sulle: vajuta nuppu.
platform-file-refused = Ma ei saanud faili { $name } lisada. Palu administraatoril lubada mul siia faile saata või kirjuta mulle privaatselt.
platform-file-too-large = Fail { $name } on suurem kui { $megabytes } MB, mida ma siia saata saan. Küsi väiksemat osa.
