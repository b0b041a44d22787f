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
platform-press-too-old = See sõnum on nii vana, et ma ei tea, millises teemas see asub. Uute nuppude saamiseks saada { $command }.
platform-cannot-post = Mul pole õigust sellesse kanalisse kirjutada, seega hoiatused ja muud teated siia ei jõua. Palu administraatoril anda mulle selles kanalis need õigused: { $permissions }. Harjutada võid ka teises kanalis või minuga otsesõnumites.
platform-cannot-answer = Ma ei saanud sulle kanalis #{ $channel } vastata. Palu administraatoril lubada mul seda kanalit näha ja sinna sõnumeid saata või kirjuta mulle siin.
platform-not-a-member = Mind pole siia lisatud, seega saan ainult käskudele vastata, mitte hoiatusi saata. Harjuta minuga otsesõnumites või palu administraatoril mind serverisse lisada.
platform-permission-ViewChannel = kanali vaatamine (View Channel)
platform-permission-SendMessages = sõnumite saatmine (Send Messages)
platform-permission-SendMessagesInThreads = lõimedesse sõnumite saatmine (Send Messages in Threads)
platform-more = veel
    .about = Veel käske

## Kuidas bot end tutvustab

platform-tagline = Raudtee liikluskorraldaja õppesimulaator: harjutused, reeglid ja vahetuse üleandmine nii kirjas kui ka kõnes.
platform-description =
    Õpi raudteeliiklust korraldama juhendi järgi. Võta ronge vastu ja saada neid ära Titu jaama tsentralisatsiooniga või tööta Phylaxi plaatsauadega Liiva ja Saku vahel, üksi või kogu klassiga. Teiste töö teeb ära arvuti, kes ei lase sul viga teha ja selgitab reeglit. Kirjuta, vajuta nuppe või räägi eesti, rumeenia või inglise keeles.
    See on õppesimulaator ega juhi ühtki päris raudteed.
platform-greeting = Tere! Olen Semafor, raudtee liikluskorraldajate õppesimulaator. Siin saate koos harjutada, igaüks oma töökohal. Alustamiseks saatke { $command }.
platform-greeting-brief = Eesti keeles: { $command }
platform-greeting-replies = Näen ainult käske ja vastuseid oma sõnumitele, seega saatke tavaline tekst ja häälsõnumid mulle vastusena.
platform-greeting-mentions = Kasutage käsku või mainige mind. Muusse vestlusse ma ei sekku.

## Vormid

form-telegram = Saada telegramm
form-write = Tee raamatusse kanne
form-handover = Anna vahetus üle
form-yes = Jah

## Käsule semafor doctor

setup-discord-user-install-on = Igaüks saab käsu /reegel endale paigaldada ja seda kasutada mis tahes serveris või vestluses: { $link }
setup-discord-user-install-off = Käsku /reegel ei saa teistes serverites ega vestlustes kasutada. Selle lubamiseks lülita arendajaportaali jaotises Installation sisse User Install.
