## The command and its kinds

command-yard = sorteerimine
    .about = Plaani sorteerimist, kontrolli mäge või väljatõmbeteed või määra manöövri klass
yard-list = Manöövrid sorteerimisjaamas 1889. aasta Pariisi kongressi ettekande järgi. Ise saad vaguneid sorteerida harjutuses „Kuue vaguni sorteerimine“.
yard-kind-sort = plaan
    .also = sorteeri
    .about = Edge Hilli sorteerimisplaan läbi kahe resti
    .usage = Loetle vagunid eest alates, igaüks ühe sõnaga. Kui sa ei soovi kasvavat järjestust, lisa „järjekord“ ja soovitud loend; mitmel vagunil võib olla sama nimi, näiteks sihtjaam. Üksik arv annab nii pika segatud rongi plaani.
    .example = 5 9 2 7 1 8 3 6 4
yard-kind-hump = mägi
    .also = sorteerimismägi
    .about = Võrdle sorteerimismäge avaldatud mõõtmetega
    .usage = Kirjuta kõrgus, kalle (või pikkus) ja kalle pöörmete kohal.
    .example = 0,6 m 1/95 pöörmed 1/250
yard-kind-neck = väljatõmbetee
    .also = kaldtee
    .about = Võrdle kaldega väljatõmbeteed avaldatud kalletega
    .usage = Kirjuta kalle (või kõrgus ja pikkus). Võid lisada kõveriku raadiuse ja kalde pöörmete kohal.
    .example = 1/110 pöörmed 1/200
yard-kind-class = klass
    .about = Määra manöövri klass (I–IV)
    .usage = Ütle, milleks manööver on: suundade kaupa sorteerimine, jaamade järjekorda seadmine, jaamasisene ümberpaigutamine või vagunite võtmine ja jätmine vahejaamas.
    .example = sean vagunid jaamade järjekorda

## The sort

yard-sort-wanted = järjekord
    .also = järjekorda, soovitud
yard-sort-result = Vaguneid: { $wagons }. Kummaski restis on vaja ⌈√{ $wagons }⌉ = { $tracks } teed, igale peab mahtuma { $tracks }. Käike: { $moves }.
yard-sort-shuffled = Andsid ainult vagunite arvu, seega segasin need ise.
yard-sort-ranks = Sulgudes ja joonisel on iga vaguni koht valmis rongis.
yard-sort-stage-1 = 1. Esimesse resti, { $size } kaupa rühmadena:
yard-sort-stage-2 = 2. Teise resti, alates teest G1, koha järgi rühmas:
yard-sort-stage-3 = 3. Väljumisteele, igalt teelt kordamööda:
yard-sort-count = Plaani saan teha 2 kuni { $limit } vagunile, mitte { $count }.
yard-sort-long-name = Nimi „{ $name }…“ on üle { $limit } märgi pikk. Lühenda seda ja jäta vagunite vahele tühikud.
yard-sort-mismatch = Vagunid ja soovitud järjekord ei klapi: { $names }. Kirjuta iga nimi kas üks kord või iga seda kandva vaguni kohta üks kord.

## Humps and necks

calc-field-height = kõrgus
calc-field-points = pöörmed
    .also = pöörangud
yard-slope = 1/{ $ratio } ({ $gradient }‰)
yard-no-fall = languseta
yard-steepness =
    { $standing ->
        [low] on laugem kui
        [high] on järsem kui
       *[within] on sama mis
    }
yard-hump-fits = Need mõõtmed vastavad Paris–Lyon–Méditerranée sorteerimismäele.
yard-hump-differs = See mägi erineb Paris–Lyon–Méditerranée omast.
yard-hump-height =
    Kõrgus { $height } m { $standing ->
        [low] jääb alla avaldatud vahemiku
        [high] ületab avaldatud vahemiku
       *[within] mahub avaldatud vahemikku
    } 0,50–0,75 m.
yard-hump-gradient = Kalle { $slope } { yard-steepness } avaldatud 1/100–1/88.
yard-hump-points = Pöörmete kohal: { $slope } { yard-steepness } avaldatud 1/250.
yard-hump-shoe = Mägi peab viima ka halvima veereja kaugeimasse punkti, seega veerevad teised liiga kiiresti: vaja on pidurkingi.
yard-neck-too-flat = { $slope }: laugem kui ükski avaldatud väljatõmbetee. Tõukeid on siin raske ohjata; anna kaldeks 1/300–1/200.
yard-neck-fly = { $slope }: sobib tõugetega manöövriks (1/300–1/200). Hoo annab ikka vedur; ainult raskusjõuga töötamiseks on vaja 1/125.
yard-neck-between = { $slope }: järsem, kui tõugeteks vaja (1/300–1/200), kuid liiga lauge ainult raskusjõuga töötamiseks, mis nõuab 1/125.
yard-neck-gravity = { $slope }: sobib raskusjõuga manöövriks nagu Prantsuse Nordi (1/125–1/100) ja Milano (1/100) väljatõmbeteed. Vagunitele on vaja pidureid või pidurkingi.
yard-neck-plane = { $slope }: järsem kui ükski avaldatud väljatõmbetee (1/100). Nii järsud on ainult üleni kaldel jaamad (Terrenoire 1/71, Edge Hill 1/115–1/60) ja Edge Hill vajab ohutusketti.
yard-neck-too-steep = { $slope }: liiga järsk. Isegi ohutusketiga Edge Hill piirdub kaldega 1/60; väljatõmbeteele sobib 1/125–1/100.
yard-neck-net = Netokalle: { $gradient } − 750/{ $radius } = { $net }‰. Kõveriku parand on rekonstrueeritud Teodoru kõverikutakistuse järgi.
yard-neck-points = Pöörmete kohal: { $slope } { yard-steepness } avaldatud 1/250–1/125 (Milanos 1/167).

## Classes. `.words` lists how the words that point to each class begin.

yard-class-unsure = Selle järgi ei oska ma klassi määrata. Milline neist see manööver on?
yard-class-direction = I klass, sorteerimine: vagunite jagamine kindlaks arvuks rühmadeks, üks iga edasise suuna jaoks.
    .means = Selleks sobib iga manöövrivahend. Raskusjõuga kulub umbes kolmandik rõhtsa väljatõmbetee ajast.
    .words = suun, marsruu, sortee, lahuta
yard-class-order = II klass, järjestamine: rongi vagunite rühmitamine sihtkohtade kaupa selles järjekorras, nagu need maha jäetakse.
    .means = Seda tehakse veduriga, kiirteedega pöörderingidel või Edge Hilli restidega.
    .words = järjekor, jaamade järjekor, järjest, sihtjaam, sihtkoh, geograaf
yard-class-transfer = III klass, jaamasisene töö: laaditud või tühjade vagunite viimine ühe jaama teede, ladude, kaide, õuede ja töökodade vahel.
    .means = Tavaliselt kasutatakse vedureid, pöörderinge ja siirdeplatvorme, erijuhtudel ka raskusjõudu.
    .words = jaamasise, ladu, lao, lattu, kaile, kailt, töökoj, töökod, laadimis, ümberpaiguta
yard-class-wayside = IV klass, töö vahejaamades: vagunite võtmine või jätmine vahejaamades.
    .means = Seda teeb rongi enda vedur. Seda tuleb teha võimalikult vähe, sest rong jääb aeglasemaks.
    .words = vahejaam, võtmine, jätmine, maha, juurde, haaki
