### Drills in a voice channel.

command-call = kõne
    .about = Kutsu bot oma Discordi häälkanalisse, et harjutada ainult häälega
call-param-action = tegevus
    .ask = Kas nõustud kuulamisega, keeldud või lõpetad kõne?
call-action-agree = nõustun
call-action-decline = keeldun
call-action-end = lõpeta
call-button-agree = Kuula mind
call-button-decline = Ära mind enam kuula
call-button-end = Lõpeta kõne

## Written

call-joining = Liitun kanaliga { $channel } ja hakkan seal kuulama.
call-under-way = Kuulan kanalis { $channel }.
call-terms = Kuulan ainult neid, kes on ametis ja on andnud nõusoleku käsuga { $agree }. Heli ma ei säilita. Mulle öeldu läheb boti kõnetuvastusse ja pannakse siia kirja. Käsu { $decline } järel ma sind enam ei kuula ning { $end } lõpetab kõne.
call-how = Alusta sõnaga „Semafor, …“ või nimeta ametikoht, kus töötab arvuti. Telegrammi ette ja minu küsimusele „jah“ või „ei“ vastates pole nime vaja. Muud juttu ma tähele ei pane.
call-heard = Praegu kuulan: { $people }.
call-agreed = { $name } lubab end kanalis { $channel } selle kõne lõpuni kuulata. Nõusoleku saab tagasi võtta: { $decline }
call-needs-post = Hakkan sind kuulama, kui oled ametisse asunud: { $command }
call-declined = { $name }, ma ei kuula sind enam.
call-ended = Kõne on lõppenud ja ma lahkusin kanalist { $channel }.
call-said = { $name } ütles kõnes:
call-left-drill = Harjutus on läbi, seega lahkusin kanalist { $channel }. Järgmise jaoks: { $command }
call-left-empty = Kanal { $channel } jäi tühjaks, seega lahkusin ka mina. Tagasi saad mind kutsuda nii: { $command }
call-left-removed = Mind eemaldati kanalist { $channel }, seega on kõne lõppenud. Tagasi saad mind kutsuda nii: { $command }
call-left-unreachable = Ma ei saanud kanaliga { $channel } ühendust. Harjutus jätkub siin kirja teel. Proovi uuesti: { $command }. Kui ikka ei õnnestu, leiab boti haldaja põhjuse logist.
call-left-stopping = Bot peatatakse, seega lahkusin kanalist { $channel }. Kui see jälle töötab: { $command }

## Refusals

call-not-here = Kõne toimib ainult Discordi serveris, kuhu bot on lisatud. Siin saad saata häälsõnumeid.
call-switched-off = Boti haldaja on kõned välja lülitanud. Saad saata häälsõnumeid.
call-none = Selles harjutuses ei ole kõnet. Mine häälkanalisse ja saada siis { $command }
call-not-yours = Kõnet saab alustada või lõpetada ainult harjutuses osaleja või administraator. Asu kõigepealt ametisse: { $command }
call-join-first = Mine kõigepealt selle serveri häälkanalisse ja kutsu mind siis uuesti.
call-no-stage = Lavakanalis ma töötada ei saa. Mine tavalisse häälkanalisse ja kutsu mind siis uuesti.
call-lacks = Mul puuduvad kanalis { $channel } need õigused: { $missing }. Palu administraatoril need anda või kasuta teist kanalit.
call-full = Kanal { $channel } on täis. Tee mulle ruumi või kasuta teist kanalit.
call-server-busy = Olen juba teise harjutusega kanalis { $channel } ja Discord lubab mul olla ainult ühes serveri kanalis korraga. Selle harjutuse osalejad saavad mind vabastada: { $command }
call-all-busy = Kõik mu liinid on hõivatud (ülempiir on { $limit }). Proovi hiljem uuesti; häälsõnumid ja tekst toimivad endiselt.

## Spoken

call-listening = Semafor kuulab, kuid ainult neid, kes on tekstikanalis nõusoleku andnud.
call-hearing-you = { $name }, ma kuulen sind.
call-go-ahead = Kuulen.
call-say-again = Ma ei saanud aru. Palun korda.
call-busy = Jäin maha ega kuulnud seda. Oota hetk.
call-too-long = See oli liiga pikk. Anna üks käsk korraga.
call-in-text = Vastus on tekstikanalis.
call-confirm-in-text = Vaata tekstikanalist, mida ma kuulsin, ja ütle siis jah või ei.
call-secret-in-text = See on ainult sinule. Vajuta tekstikanalis nuppu.
call-farewell = Harjutus on läbi. Ülejäänu on tekstikanalis.

## Listened for

call-bot-name = semafor
call-hello = hallo
# Around the caller's own post: „Saku, siin Liiva“, „Saku, Liiva räägib“.
call-caller-before = siin
call-caller-after = siin, räägib
# Words that sound like an address and are none.
call-near-names = semafori, semaforid, semaforist, Sakusse, Sakust, Sakult, Liivale, Liivalt

## semafor doctor

call-check-ready = Kõned: hääleteek ja Discordi krüpteering laaditakse. Samaaegsete kõnede ülempiir: { $limit }. Kõned vajavad väljuvat UDP-liiklust ega käi läbi puhverserveri.
call-check-off = Kõned on välja lülitatud seadega SEMAFOR_CALLS=0.
call-check-no-library = Kõned ei toimi, sest hääleteeki ei saa laadida: { $reason }. Käivita npm install uuesti, ilma võtmeta --omit=optional.
call-check-lacks = Serveris { $server } vajab bot kõnedeks veel õigusi: { $missing }. Ava kutselink uuesti või luba need ühes häälkanalis.
