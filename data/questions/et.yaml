# How a beginner may ask for each card, with | between the questions. Model-written; the search indexes them.
cfr:A1: kes otsustab, kas rong tohib jaama tulla | kas pöörmeseadja võib rongi omapead sisse lasta | kelle luba on rongi liikumiseks vaja | kas rong võib jaamast lahkuda, ilma et korraldaja teaks | kes annab rongile loa sisse sõita | kas post võib rongi välja lasta, kui kontorist pole midagi öeldud | kelle sõna maksab rongi sisselaskmisel
cfr:A2: kas manööverdamiseks peab blokilt käsu saama | kas korraldaja peab manöövri lubama | ühtegi rongi ei oodata, kas võime küsimata vaguneid ümber tõsta
cfr:A3: kas rongid võivad jaamas laupkokkupõrke teha | kas mõlemast otsast saab samale teele vastu võtta | mis takistab vastutulevaid ronge ühele teele laskmast | kas kaks vastassuunalist rongi saab ühele teele lasta | kas kogemata saab kaks rongi ühel teel vastamisi lasta
cfr:A4: kas hõivatud teele tohib rongi võtta | kas kaks rongi mahuvad üksteise taha samale teele | kust aparaat teab, et tee on jälle tühi | mis juhtub, kui saadan rongi teele, kus teine ees on | millal loetakse tee järgmise jaoks vabaks | teel juba seisab üks, kas teise saab talle selja taha võtta | mis tõendab, et esimene rong on teelt läinud
cfr:A5: miks ei saa väljasõitu anda, kui sissesõitu polnud | mille poolest Henning Jüdelist ja Siemensist erineb | kas väljasõiduks peab enne sissesõit olema tehtud | väljasõiduvänt on lukus teel, kuhu rongi pole saabunud | miks nõuab blokk enne ärasaatmist vastuvõttu
cfr:A6: kaks rongi lähevad samas suunas, kas ühest käsust piisab | kas semafori peab kahe väljuva rongi vahel kinni panema | mitu rongi ootab samasse suunda, kas igaühele tuleb signaal eraldi avada | kas kaks rongi võivad ühe rohelisega väljuda
cfr:A7: miks ei saa sellest otsast ühtegi sissesõitu anda | mis läheb lukku, kui signaalihoob jääb tagasi panemata | post jättis kangi alla ja nüüd ei saa ma ühelegi teele vastu võtta
cfr:A8: kas signaal avaneb, kui pööre on vales asendis | mis peab enne signaali avamist lukus olema | miks peavad pöörmed enne signaali paigas olema | kas rohelist saab anda, kui üks pöörang on valesti
cfr:A9: kas tohin signaali igal ajal punaseks panna | kas ohu korral võin signaali ise sulgeda | kas sulgemiseks on käsku vaja | kas takistuse korral saab avatud signaali kohe sulgeda | inimene on rööbastel, kas võin signaali rongi nina ees kinni panna | kas signaali sulgemiseks peab luba küsima
cfr:A10: signaal on kinni, aga pöörmed ikka lukus | kui kauaks matk lukku jääb | milleks vabastust vaja on | kas signaali sulgemine vabastab pöörmed | millal pöörmed jälle lukust lahti saavad | rong on möödas, aga kõik on veel lukus | rong on ammu möödas, aga hoobasid ei saa tagasi panna | mis hoiab pööranguid kinni, kui signaal on juba punane
cfr:A11: kus on elektriaparaatide väljasõidupedaal | millal saab elektriblokk lahkunud rongi järel vabastada | kui kaugele peab väljuv vedur sõitma, et elektriaparaat lukust lahti läheks
cfr:B1: millised signaalid jaamal on | kui kaugel jaamast eelsignaal asub | mitu meetrit on kettast pöörmeteni | kui kaugel on sissesõidusignaal esimesest pöörmest | mis signaale juht jaamale lähenedes näeb | kas igas jaamas on peale ketta ka sissesõidusemafor
cfr:B2: kas signaalid on vasakul või paremal | kuhu poole teed semafor pannakse | kummale poole peab juht oma signaali otsides vaatama
cfr:B3: milline näeb välja avatud ketas | ketas on pikali, mida see näitab | kuidas päeval eelsignaali lugeda | ümmargune ketas on näoga rongi poole, kas see keelab | ketas on lapiti
cfr:B4: mida tähendab ülestõstetud tiib | kuidas semafori lugeda | tiib on horisontaalis | mis asendis on tiib, kui peab peatuma | semafori tiib on otse külje peal, kas võib sõita | tiib näitab viltu üles
cfr:B5: mis kujuga on manöövrisignaal | mis see kandiline ketas on | kuidas teha vahet manöövrikettal ja eelsignaalil
cfr:B6: mis värvi tuled pimedas põlevad | mida valge tuli näitab | milline tuli keelab manöövri | millal põleb roheline | mis tuli tähendab öösel vaba teed | mis värvi on manöövriketas öösel | kuidas signaale pimedas näha on | jaama poolt paistab kettal valge tuli
cfr:B7: kas signaalid on tavaliselt lahti või kinni | mis asendis semafor rongide vahel on | kuidas jaama signaalid seisavad, kui liiklust pole
cfr:B8: mis saab, kui signaalitraat katki läheb | keegi lõikas semafori traadi läbi | kas katkenud traadiga signaal näitab keeldu | kui tross avatud signaali ajal katkeb, kas see jääb lahti
cfr:B9: mitu korda saab ühe käsuga signaali avada | miks hoob pärast signaali sulgemist lukustub | kas sama käsuga saab signaali veel kord lahti tõmmata
cfr:B10: kas sisse- ja väljasõidusignaal võivad korraga lahti olla | väljasõidusignaal ei avane, kuni sissesõit on avatud | sissesõit on lahti ja sama otsa väljasõidusignaali ei saa tõmmata
cfr:C1: kust pööranguid juhitakse | milleks pöörmepost on | kes pöörmeid seab | mida pöörmeseadja teeb | kas iga pöörangu juurde peab kõndima või käib kõik ühest kohast
cfr:C2: kuidas hoob pöörmeni ulatub | kas pöörmed käivad varraste või trossidega | mis viib hoova liikumise pöörangule edasi
cfr:C3: kuidas käsk kontorist postini jõuab | kas blokk töötab elektri või traatidega | mida mööda käsk kaugesse posti liigub
cfr:C4: mis hoiab sulgrööbast vastu rööbast | mida pöörmelukk teeb | mis ei lase pöörangu keelel rongi all irvakile minna
cfr:C5: kust pöörmeseadja teab, et pööre lõigati lahti | kas lahtilõikamine paistab hoovalt välja | kas postis on aru saada, kui keegi pöörangu lahti sõidab
cfr:C6: mis pisiosad seadmestikul on | milleks on rullid ja plokirattad | mis rattakesed ja rennid traatide ääres on
cfr:C7: kuidas ma pöörmeseadjaga rääkida saan | kas postis on telefon | kuidas kontor ja post omavahel räägivad
titu:1: milleks Titus tsentralisatsioon on | mis süsteem Titu jaamas on | mille eest see Titu masinavärk meid kaitseb
titu:2: mis seadmed Titus on | milline signaal on Pitești pool | mitu posti ja tõkkepuud jaamas on | mis meil Titus kokku olemas on | mis täht on Târgoviște poolsel signaalil
titu:3: milleks blokk on | mida korraldaja aparaat teeb | millega postidele käske antakse | kuidas pöörmeseadja teada saab, mis matka teha | mida see väntadega kapp kontoris teeb
titu:4: mitu vänta on blokkaparaadil | mitu käepidet igal suunal on | kuidas kontori vändad suundade vahel jagunevad
titu:5: mitu erinevat matka saab tellida | mitu teed Titus on | mitut erinevat sõitu blokist käskida saab
titu:6: mis juhtub, kui blokivända vasakule keeran | kuidas üks vänt kaks käsku annab | mis vahe on, kas keeran kontoris vända vasakule või paremale
titu:7: mis väntade kohale kirjutatud on | kuidas ma blokil õige vända leian | kust ma tean, milline vänt mis tee jaoks on
titu:8: mida bloki aknakesed näitavad | miks aken värvi muutis | mida nool vända juures tähendab | bloki ovaalne aken läks punaseks | nool on viltu
titu:9: andsin București sissesõidu ja Pitești vänt samale teele ei liigu | miks blokivändad üksteist lukustavad | andsin tee III ühest otsast ja teisest otsast samale teele enam ei saa
titu:10: miks ei saa sissesõitu samale teele korrata | millal saan seda teed uuesti kasutada | vabastasin, aga tee on ikka suletud | kas samale teele saab teise rongi võtta, enne kui esimene läinud on | blokk ei luba äsja kasutatud teele veel üht sissesõitu | vänt on tagasi, aga sinna ei saa uut rongi võtta
titu:11: kas võin kaks rongi samal ajal vastu võtta | București ja Pitești rong tulevad koos | kas kaks rongi tohivad ühekorraga eri teedele sisse sõita | pealiini mõlemast otsast tuleb rong, kas võin need koos sisse lasta
titu:12: București ja Târgoviște rong saabuvad korraga, mis teedele | miks peab Târgoviște rong saama suurema numbriga tee | kui București rong tuleb teele III, mis teed jäävad Târgoviște omale
titu:13: Pitești ja Târgoviște poolt tullakse ühekorraga | mis teed valida kahele saabujale posti II otsas | kui Pitești rong tuleb teele IV, mis teed jäävad Târgoviște omale
titu:14: kas kolm rongi võivad korraga sisse tulla | kuhu panna kolm samaaegset saabujat | rongid saabuvad korraga kõigist kolmest suunast
titu:15: kas kaks rongi tohivad samal ajal lahkuda | kas saan București ja Pitești poole korraga saata | kas pealiinil saab mõlemale poole korraga rongi teele saata
titu:16: kas București ja Târgoviște rong võivad koos väljuda | mis teedelt saab București ja Târgoviște poole ühel ajal saata
titu:17: kas Pitești ja Târgoviște poole saab üheaegselt ära saata | mis teedelt saab Pitești ja Târgoviște poole ühel ajal saata
titu:18: mis teedelt saab kolm rongi korraga välja saata | kolm väljumist üheaegselt | kas rongid saavad korraga kõigisse kolme suunda lahkuda
titu:19: kas üks rong võib tulla, kui teine läheb | kas saabumist ja väljumist saab ühendada | kas saan korraga ühe rongi vastu võtta ja teise ära saata | kas üks rong võib sisse veereda samal ajal, kui teine välja sõidab
titu:20: mis bloki kasti sees on | kuidas bloki mehhanism ehitatud on | mis on bloki kaane all peidus
titu:table: kuidas sõltuvustabelit lugeda | mida pluss tabelis tähendab | kust näen, millised matkad on vaenulikud | kust vaadata, mis matkad üksteist välistavad
titu:21: mis kuulub posti I alla | kui suur esimene post on | kes tõkkepuu N1 sulgeb | mis pöörangud ja signaalid kuuluvad București otsa postile
titu:22: mitu kangi on postis I | millist pööret hoob 3 liigutab | milline hoob on pöörme 6 jaoks | mis kangid esimeses postis reas on | millist hooba tõmmata pöörangu 4 jaoks
titu:23: millest posti I vändad sõltuvad | millega P1 ühendatud on
titu:24: mitu asendit matkavändal on | kas vänt käib üles või alla
titu:25: mis on matkavända tavaasend | vänt on keskel, mida see tähendab
titu:26: millal vänt üles tõstetakse | blokk keerati vasakule, kuhu mina vända panen | mida tähendab üleval olev matkavänt
titu:27: millal vänt alla lükatakse | blokk keerati paremale, mida postis teha | mida tähendab all olev matkavänt
titu:28: miks matkavänt lukus on | ei saa vänta algasendisse tagasi | kes posti vända lukust lahti teeb | kas matkavänta saab ilma käsuta keerata | millal võin matkavända tagasi panna | ma ei saa postis vänta kummalegi poole liigutada | matkavänt ei tule keskele tagasi | rong on läinud, aga ma ei saa midagi tagasi panna
titu:29: miks ma signaali avada ei saa | millal tohib signaalikangi tõmmata | mis peab enne signaali tehtud olema | käsk on käes, kuid signaalihoob on lukus | käsk tuli, aga signaal ei lähe lahti | ma ei saa rohelist anda, mis mul tegemata jäi
titu:30: kas suletud signaali saab uuesti avada | sulgesin liiga vara, kas on uut käsku vaja | signaal ei avane teist korda | mis teha, kui sulgesin signaali enne rongi | panin signaali enne rongi kinni ja ei saa uuesti avada | sulgesin kogemata, kuidas jälle rohelise saan
titu:31: millest pöörmehoovad sõltuvad | mis pöörmekange lukustab
titu:32: millal pöörmehoovad vabalt liiguvad | kas võin pöörangut ilma käsuta seada | kas võin pööranguid oma tahtmist mööda keerata, kui midagi pole käsitud
titu:33: mida teen pärast käsku kõigepealt | kas enne pöörmed või signaal | miks pöörmehoob ei liigu | kas avatud signaaliga saab pööret muuta | mis on õige tööjärjekord | kuidas matka samm-sammult teha | kas vänt käib enne või pärast hoobasid | käsk helises, millest ma alustan | signaal on lahti ja pöörangu kang ei anna järele
titu:34: mida teine post juhib | kes töötab Pitești otsas | kes sulgeb tõkkepuud N2 ja N3 | mis pöörangud ja signaalid kuuluvad teisele postile
titu:35: mitu hooba on postis II | mida hoob 13 liigutab | milline kang on pöörme 21 jaoks | mis kangid teises postis reas on | millist hooba tõmmata pöörangu 24 jaoks
titu:36: millest Pitești vändad postis II sõltuvad
titu:37: millega Târgoviște vändad ühendatud on
titu:38: kas teises postis töötatakse samamoodi | kas postis II on teised reeglid | õppisin posti I ära, kas teises käib teisiti
titu:39: mitu minutit enne saabumist sissesõidukäsk antakse | kui vara tuleb saabuvale rongile matk teha | kuidas rongi vastu võtta | millal tõkkepuu alla lasen ja millal üles tõstan | millal anda sissesõit | mitu minutit varem tuleb sissesõidukäsk anda | kui kaua enne rongi tulekut käsk antakse | kas tõkkepuu peab enne signaali all olema | mida pöörmeseadja teeb, kui rong läheneb | kui vara võin saabuvale rongile tee valmis teha | räägi järjest, kuidas rong jaama sisse võetakse | rong on ülesõidust üle, kas võin tõkkepuu üles tõsta | mida teeb post I, kui București poolt rong saabub | kui ruttu võin sissesõidu teha | millal tõkkepuu rongi järel avan
titu:40: kuidas Pitești rong sisse võtta | mis hoovad on vaja Piteștist neljandale teele | mida teeb post II, kui Pitești poolt rong saabub
titu:41: kuidas Târgoviște rongi vastu võtan | mis kangid tõmmata Târgovištest kolmandale teele | kuidas teha matk Târgoviște poolt saabuvale rongile
titu:42: kuidas rong ära saata | mis sammud on väljumisel | mis hoovad on vaja Pitești poole väljasõiduks | mida post teeb, kui rong väljub | kuidas rong Pitești poole teele panna | mida teeb post kolmandalt teelt väljumisel
titu:43: kuidas saadan rongi București poole | kas Târgoviște poole saadetakse samamoodi | kas București poole väljumisel on sammud teistsugused
titu:44: kuidas Titus ristumist teha | kaks rongi saavad minu jaamas kokku | mida kumbki post teeb, kui kaks rongi siin kohtuvad
titu:45: kuidas kolm rongi ristuvad | kolm rongi kohtuvad, mis käsud annan | kuidas käsud postide vahel jagunevad, kui kohtub kolm rongi
titu:46: kuidas lasta kiirem rong kaubarongist mööda | mis sammud on möödasõidul | kuidas lasta kiirrong ette, kui aeglane kõrval ootab | mis järjekorras toimida, kui üks rong jaamas teisest möödub
titu:47: kuidas ülejäänud kombinatsioone tehakse
titu:48: kuidas ma tean, et käsk täideti | miks blokil kell heliseb | kas korraldaja näeb signaali asendit | mida bloki signaalinäitaja näitab | kuidas ma näen, et post tegi, mida käskisin | blokil helises pärast käsku kell
titu:49: milliseid pöörmeid seatakse käega | miks pööre 10 ei lase esimesele teele käsku anda | mis saab tsentraliseerimata pöörmetest | kas pööranguid, mida postist ei seata, peab valvama | käsipöörang on valesti ja peatee käsk ei lähe läbi
titu:50: millal signaal uuesti kinni panna | kas signaali võib rongi järel lahti jätta | mida teha kohe, kui rong on signaalist möödas | kui kiiresti tuleb signaal rongi järel sulgeda | rong sõitis just signaalist mööda, mis edasi | millal panen signaalihoova tagasi
titu:51: mis karistus on tagasi panemata signaalihoova eest | mille eest pöörmeseadja töö kaotab | mis juhtub, kui unustan signaali sulgeda | kas signaalihoova pärast võib vallandada | mis mind ootab, kui signaalikang jääb tagasi panemata | signaal sulgus ise, kas mind karistatakse ikka hoova pärast
titu:52: pöörmeseadja jättis hoova ümber, mida korraldaja teeb | kas pean posti helistama, kui signaal ununes lahti | mu pöörmeseadja jättis signaali lahti, kas peaksin talle ütlema | mida teeb kontor, kui näeb tagasi panemata hooba
titu:53: millal tohin matka vabastada | miks ei tohi liiga vara vabastada | kas blokivända võib tagasi keerata, kui rong veel liigub | kas pean terve rongi ära ootama | mis võib juhtuda, kui vabastan enne rongi peatumist | kaua peab vabastamisega ootama | suurem osa rongist on sees, kas võin vabastada | saba on veel pöörangutel, kas võin blokivända tagasi keerata | mis sellest halba on, kui matka veidi varem lahti võtan
titu:54: korraldaja vabastas liiga vara, kas tohin pöörmeid liigutada | kas pöörmeseadja peab viimast vagunit ootama | kas rongi all tohib pööret seada | mida teeb pöörmeseadja, kui vabastus tuleb liiga ruttu | kontor vabastas, aga rong sõidab alles üle minu pöörangute | olen postis ja vabastus tuli enne viimast vagunit
titu:55: kes vastutab, kui rong varase vabastuse pärast maha sõidab | kas pöörmeseadja jääb ka süüdi | tema vabastas ja mina seadsin pöörangu, kumb meist süüdi jääb
titu:56: millal vabastan pärast rongi lahkumist | kas sama kehtib väljasõidul | kui ruttu võin lahkuva rongi järel matka lahti võtta | kas väljuv rong peab enne vabastamist pöörangutest üle olema
titu:57: mis teedele võib pealiini ronge võtta | kuhu panna București rong | kas pealiini rong võib minna ükskõik mis teele
titu:58: kuhu Târgoviște rongid vastu võetakse | miks teine tee Târgoviște rongile ei sobi | millistele teedele tohib Târgoviște rongi võtta | kas Târgoviște kohalik tohib minna teele 1 või 2 | kus kohalik rong seisab
titu:59: mis teed kasutab Târgoviște otserong | rong sõidab Târgovištest edasi Bucureștisse, kuhu see võtta | mis teele läheb București rong, mis jätkab Târgoviște poole
titu:60: kust ma tean, mis teele rong võtta | kus on kirjas iga rongi tee | kas võin tee ise valida | graafikurong on tulekul ja ma ei tea, kuhu see panna
titu:61: kes teede tabeli koostab | millal jaama tabelit uuendatakse | sõiduplaan muutus, kust tuleb uus teede jaotus
titu:62: mitu minutit enne väljumist võib käsu anda | millal tohib väljasõidusemafori avada | kui vara võin rongile väljasõidu teha | millal väljasõidukäsk antakse | kui palju enne ärasõitu võib matka teha | väljumiseni on veel aega, kas võin semafori juba avada | kui vara enne ärasõitu väljasõidumatk tehakse
titu:63: minu rong ootab vasturongi, millal ta minna tohib | kas väljasõidu võib anda enne vasturongi saabumist | kas ristumisel peab vasturong enne jaamas olema | kas võin oma rongi teele saata, kui vastutulija alles sisse sõidab | rong, millega ristume, pole saabunud, kas võin väljasõidu anda | minu rong on valmis, aga vasturong on alles teel
titu:64: kes väljub möödasõidul esimesena | millal saab kõrvale võetud rong väljasõidu | millal pääseb minema rong, mis lasi teise ette
titu:65: millal tohib manööverdada | kas vaguneid võib liigutada, kui käsk on antud | mis tingimustel jaamas manöövrit tehakse | kas rongide vahepeal on hoovad vagunite ümberpanekuks vabad
titu:66: millal tohib peateedel manöövrit teha | kas esimesel teel võib manööverdada, kui rong tuleb | kas teel 2 võib vaguneid liigutada, kui mõnele muule teele on signaal avatud | kas otseteedel manööverdamiseks peavad kõik signaalid kinni olema
titu:67: millal võib teedel 3–6 manööverdada | kas teisele teele tulev rong segab manöövrit neljandal | peateelt sõidab rong läbi, kas kõrvalteedel võib manööver jätkuda | kas kuuendal võib manööverdada, kui kolmandale tuleb rong
titu:68: kuidas seisev rong teisele teele viia | järgmisel rongil on hõivatud teed vaja | kuidas rong eest ära tagurdada | seisev rong on järgmisel ees, kuidas see eest ära saada | kuidas tee vabaks saada, ilma et rong päriselt lahkuks
titu:69: kui kiiresti tohib manööverdada | mis on manöövrijuhi ülesanded | kes vaatab enne manöövrit pöörmed üle | mida tuleb enne manöövri algust teha | juhin manöövrit, mida teen enne juhile märku andmist | kas koostaja peab pöörangud ise üle vaatama
titu:70: millal manöövri ajal pööret seada | kas pöörme võib vagunite vahel tagasi panna | osa vaguneid on pöörangust üle ja osa mitte, kas võin ümber seada | manöövrivedur on peaaegu pöörmel, kas jõuan veel ümber panna
titu:71: mida teha lahtilõigatud pöörmega | messingsilinder murdus | kas lõhutud pöörangust tohib üle sõita | mis on pöörme lahtilõikamine | vagun sõitis valesti seatud pöörmesse | vagun surus end läbi pöörangu, mis oli tema vastu seatud | millal võib lahti sõidetud pöörangut jälle kasutada
titu:72: kus täpselt peab rong seisma jääma | mis on piirdetulp | viimane vagun jäi tulbast üle | kuidas rong peatada, et see kõrvalteed ei segaks | viimane vagun jäi siirde peale | kui kaugele tohib vedur kõrvalteel ette sõita
titu:73: kuhu pöörmeseadjad vead märgivad | mida posti vihikusse kirjutatakse | signaal ei sulgunud ise, kas panen kirja | kuhu korratused üles kirjutatakse | hoob käib raskelt, kuhu see üles märkida | mis läheb posti raamatusse
titu:74: kelle töö on aparaate määrida | kes hoovad puhtad hoiab | kas hoobade õlitamine on meie või hooldajate töö
titu:75: mis õli kasutatakse | millest määre tehakse | milleks petrooleum on | millega hoobasid määrida | mida õlikannu valada | millega aparaate määritakse
titu:76: kaup laaditi varraste peale | kes hoolitseb, et traatidel midagi ees poleks | loomad kõnnivad üle ülekannete | pöörmevarrastele laotakse palke | kari aetakse üle traatide
titu:77: telefon ei tööta | kes telefonide eest hoolitseb | posti telefon on tumm, kelle ma kutsun
titu:78: kuhu rikkest teatada | seadmestik ütles üles, mis nüüd | keda teavitada katkisest ülekandest | kellele tuleb rikke korral telegramm saata | aparaadis läks midagi katki, kuhu teade saata | traat või varras murdus, keda ma teavitan
titu:79: mida teha pärast suurt lumesadu | kes talvel vardad lahti kaevab | pöörmed on lume all | öö läbi sadas lund ja me ei jõua vardaid ise välja kaevata
titu:80: kui tihti seadmeid üle vaadatakse | kes akti koostab | kuhu aruanne saadetakse | mis paber seadmete seisukorra kohta tehakse | mida saadab jaamaülem üle nädala ära | kes seadmete seisukorra kirja paneb
judel:installation: mis seadmed Berhecis on | mis on Jüdeli süsteem | mis on olemas väikeses jaamas nagu Tutova
judel:cranks: mis suunas sissesõiduks vänta keerata | kas Tutovas on vastupidi kui Berhecis | kas väljasõit on vasakule või paremale | kummale poole keeran Berhecis ärasaatmiseks
judel:line-indicator: mida tähendab punane klapp bloki kohal | millal kiri hõivatud ära kaob | mida näitab teenäitaja
judel:route-cranks: kas Berhecis tõmban või lükkan matkavänta | mida ümmargused aknad postis II näitavad | postis läks ümmargune aken valgeks, kas lükkan või tõmban
judel:barrier: kuhupoole vändata, et tõkkepuu sulguks | miks tõkkepuu kell heliseb | mis juhtub, kui tõkkepuu jõuga avatakse | kuidas tõkkepuud avada ja sulgeda | keegi kangutab tõkkepuud üles, kas ma saan sellest teada
judel:pedals: kas rong paneb eelsignaali ise kinni | mis on p1 ja p2 | milleks on pedaal ketta juures | miks ketas rongi möödudes ise kinni kukkus
judel:trailed-points: hoova punane klapp kukkus alla | Tutovas lõigati pööre lahti | kuidas hoova punane laba tagasi seada
judel:derail-shoe: milleks heiteking on | mida teha pärast manöövrit tupikus | mis kaitseb esimest teed tupikust veerevate vagunite eest
judel:berheci: mis kangid Berhecis on | kumb post Berhecis Tecuci otsa juhib
judel:tutova: kummas postis on Tutova tõkkepuu | mis kangid Tutovas on
judel:entry-window: millal Berhecis sissesõidukäsk antakse | kas Tutovas võib sissesõidu veerand tundi varem anda | kui vara võib Berhecis rongile sissesõidu valmis teha
judel:exit-window: millal Tutovas väljasõidukäsk antakse | mitu minutit varem Berhecis väljasõit tehakse | kui vara võib Tutovas väljasõidusemafori avada
judel:through-trains: rong sõidab läbi, millal väljasõidu avan | peatus on ainult minut, millal käsk anda | kuidas toimida peatuseta rongiga | rongil pole siin peatust, kas võin väljasõidu ette valmis teha | kiirrong sõidab peatumata läbi, millal semafori avan
judel:crossing: millal tohib Berhecis ristumisel esimene rong lahkuda | kas Tutovas peab teine rong enne päris sees olema | Tutovas kohtub kaks rongi, millal ootaja minna võib
judel:line-clear: mida pean enne käsku kontrollima | kas pean vaatama, et tee on tühi | kas pean ise vaatama minema, et teel midagi ei seisa | milles pean veenduma enne rongi vastuvõtmist
judel:timetable: kes määrab Berhecis rongiliikide teed | millal Tutovas tabelid vahetatakse | kes otsustab, mis teele Tutovas kauba- ja reisirongid lähevad
judel:no-cancelling: kas käsku saab tühistada | tegin vale matka, kas tohin ümber teha | mis juhtub, kui täidetud käsku muudan | kas antud käsust saab loobuda | tahan rongi võtta teisele teele, kui käskisin | käskisin ühe tee ja nüüd tahan teist | matk on tehtud, aga mõtlesin ümber | kas täidetud käsu saab tagasi võtta
judel:platform-cabin: kes tohib perrooni postis töötada | kas keegi teine võib korraldaja asemel hoobasid tõmmata | kas võin kellelgi teisel lasta perrooni aparaadiga töötada
judel:release: millal Berhecis käsuvänt tagasi pannakse | kas Tutovas võib vabastada enne kogu rongi lahkumist | kui kaua ma Tutovas matka lukus hoian
judel:reports: rong möödus keelavast signaalist | kuhu teatada, kui vedurijuht signaali eirab | dresiin tuli rongi signaaliga sisse | mida teha, kui rong sõidab suletud signaaliga sisse | juht ei hoolinud signaalist ja sõitis punase alt sisse | dresiin lipsas sisse, kui signaal oli rongile avatud
judel:simultaneous-entries: kas Berhecis saab kaks rongi korraga vastu võtta | kui pikad peavad teed samaaegseks sissesõiduks olema | kas Tecuci ja Bârladi rong võivad koos sisse sõita
judel:overtaking: kuidas Berhecis üks rong teisest möödub | kiirrong möödub Tutovas kaubarongist, millal kaubarong väljub
judel:shunting: millal Berhecis manööverdada tohib | kas Tutovas võib manöövrit teha, kui rongi oodatakse | kas Berhecis võib vaguneid liigutada, kui matk on tehtud
judel:setting-back: kuidas Berhecis rong teisele teele lükata | kuidas Tutovas seisev rong eest ära saada
judel:lever-travel: kui kaugele peab hoova tõmbama | hoob jäi poole peale | millal on pööre korralikult seatud | kang jäi natuke enne lõppu seisma, kas pöörang on paigas
judel:maintenance: kes Tutova seadmeid hooldab | miks kanalitest vesi välja lastakse | traadid külmusid öösel kinni | kuidas hoida, et traadid rennis kinni ei jäätuks
phylax:1: milleks saua vaja on | kust ma tean, et jaamavahe on tühi | mida kontrollarv näitab | kahe jaama arvud on erinevad | mitu saua kokku on | kas rong tohib ilma sauata sõita | kelle käes on aparaadi võti | kuidas läbisõitev rong saua kätte saab | miks vedurijuht saua kaasas kannab | mida tähendab, et kontrollarvud on võrdsed | kas sau kehtib teisel jaamavahel | kust kontrollarvu vaadata | mille poolest A- ja B-tüüp erinevad | minu arv ja naabri oma ei ole samad | tema aparaat näitab teist numbrit kui minu oma | mis annab juhile õiguse üksikteele sõita | kas sama sauaga võib järgmisele jaamavahele minna | aparaadi võti on kadunud | kas rongijuht peab ka saua üle vaatama | millist arvu ma kastist loen | meil näitab 5, naabril 6 | mis hetkest on jaamavahe kinni
phylax:2: millal tuleb raamatusse kirjutada | kas keegi teine võib minu eest sissekande teha | mida teha valvekorra lõpus | kas võin hiljem kirja panna | kes üleandmisel allkirja annab | kes raamatut täidab | järgmine korraldaja tuli, mida allkirjastame | kas võin raamatu hiljem täita, kui rahulikum on | lähen koju, mida raamatuga teen | kas abiline võib minu asemel raamatusse kirjutada
phylax:2.1: mitut raamatut mul vaja on | kas igal suunal on oma raamat | mis käib vasakule leheküljele | kas mõlema naabri jaoks on üks raamat või kaks | kummale leheküljele kumb jaamavahe käib | mitut raamatut Liival peetakse
phylax:2.2: rong saabub pärast südaööd, mis kuupäeva alla see läheb | millal alustan uut lehte | mitu rida üks rong võtab | väljus eile ja saabus täna, mis lehele kirjutan | öine rong, kumma päeva alla
phylax:2.3: mis igasse lahtrisse kirjutatakse | kuhu märgin saua numbri | milleks on seitsmes lahter | kuhu käib naabri nimi | millisesse lahtrisse läheb väljumisaeg | kuhu kontrollarv kirjutatakse | kuhu käivad märkused | mis käib neljandasse veergu | kuhu kirjutan saabumise kellaaja | mis lahtrisse läheb rongi number
phylax:2.4: kuidas kontrollida, kas raamat on õige | millised lahtrid peavad võrdsed olema | kuidas raamatust viga leida | kuidas aru saada, et olen raamatus eksinud | kas minu raamat peab naabri omaga sama olema
phylax:3: kuidas teeluba küsida | mis telegramm saadetakse pärast väljumist | kuidas saabumist kinnitada | kas võin rongist keelduda | millal tohin saua välja võtta | kellele sau antakse | mida kontrollin enne loa andmist | pean korraks ruumist ära minema | kuidas rong sauaga teele saata | rong saabus, mida teisele jaamale öelda | mul pole pakutavale rongile ruumi | millal tohin teeloa anda | mida ütlen teeluba küsides | naaber pakub mulle rongi, mida vastan | kuidas öelda, et ma rongi vastu ei võta | rong väljus, mis teate saadan | rong jõudis kohale, kuidas naabrile teatan | pean toast välja minema, mis aparaatidest saab | rong on naaberjaama minekuks valmis, millest alustan | toodud sau pole see, millest teatati | kas pean aparaadid lukku panema, kui korraks välja lähen
phylax:annex: kas on täidetud raamatu näidist | mis värvi on Liiva–Saku sauad | millised aparaadid välja näevad | kas saab näha valmis täidetud lehekülge
phylax:4: mis erandid sauadega sõitmisel on | millised eriolukorrad juhendis on
phylax:4.1: ainult kolm saua on järel | sauad kogunevad naabri juurde | kuidas sauasid tagasi tuua | sauasid on väheks jäänud | mida teha, kui sauasid on aparaadis vähe | mul on viimased paar saua alles | kõik rongid lähevad ühele poole ja kast jääb tühjemaks | kas üks rong võib mitu saua korraga tuua
phylax:4.2: tõukevedur pöörab poolelt teelt tagasi | mitu saua saab tõukega rong | kumb sau läheb tagumisele vedurile | mitu saua on vaja, kui rongil on taga teine vedur | tagumine vedur aitab ainult mäest üles ja tuleb meile tagasi | kuidas naasnud tõukevedur raamatusse kanda
phylax:4.3: tõukaja sõidab lõpuni kaasa | kas mõlemad juhid saavad järgmise jaamani saua | lükkav vedur saadab rongi kogu tee teise jaamani | saabus kaks vedurit, kummalgi oma sau | tõukevedur läheb Sakuni kaasa
phylax:4.4: mida töörongile kaasa anda | ballastirong läheb liinile ja tuleb tagasi | kas sissesõidusignaali taha manööverdamiseks on saua vaja | kuidas töölistega rong jaamavahele saata | teemehed tahavad liinil maha laadida ja siia tagasi tulla | manööver peab sissesõidusignaalist kaugemale minema
phylax:4.5: kas sama saua võib uuesti kasutada | kas sau peab vahepeal aparaadist läbi käima | mida küsida, et sau otse vasturongile anda | üks saabub ja teine läheb kohe vastu, kas sau peab kasti käima | kas võin saua ühelt juhilt otse teisele anda
phylax:4.6: kuidas rongid mehitamata peatuses kohtuvad | milleks vahetusplaat on | kes plaadid ära vahetab | mida V raamatus tähendab | kas rongid saavad jaamade vahel vahetuda | kuidas rongid teineteisest mööda saavad, kus korraldajat pole | mis juhtidele Männikul kohtumiseks kaasa antakse | vahetus peatuskohal | kuidas käib rongide vahetus peatuskohal
phylax:4.7: kas teise rongi võib esimesele järele saata | kas dresiinil peab oma sau olema | mida saab kannul sõitja | kas jaamavahel võib olla kaks samasuunalist rongi | dresiin tahab rongi järel liinile minna | esimene pole veel kohal, kas teine võib sauaga järele minna
phylax:4.8: rong tühistati pärast teeloa saamist | mida märkida, kui rong jääb käigust ära | kuidas ärajäänud rong raamatusse kanda | teeluba oli olemas, aga rong ei lähegi | mida teha käigust maha võetud rongi reaga
phylax:5: millal sõidetakse ilma sauata | mis juhtudel antakse kirjalik luba | millal jäetakse sauad kõrvale ja minnakse paberile üle
phylax:5.1: mida teha, kui sau ära kaob | sau on katki või kõver | kaotasin saua, kas rongid saavad sõita | kuidas rongid sõidavad, kui sau on kadunud või murdunud | juht tuli ilma sauata ega tea, kus see on | sau jäi ratta alla ega mahu enam aparaati
phylax:5.2: töörong kohtub peatuskohal teisega ja naaseb | ballastirong kohtub Männikul teise rongiga ja tuleb siis tagasi
phylax:5.3: üks rong peab peatuskohal kahega kohtuma | kas plaatidega saab mitu vahetust teha | üks rong peab peatuskohal kaks vastutulijat läbi laskma
phylax:5.4: rong peab peatuskohal töötavast rongist ette minema | üks rong laadib peatuskohal ja tagant tulija peab mööda saama
phylax:5.5: töörong on harus ja teised peavad läbi sõitma | töörong on karjääriharus ja liiklus peab jätkuma
phylax:5.6: vedur läks jaamade vahel rikki | mis loaga abivedur välja läheb | kuidas toppama jäänud rongile abi saata | rong seisab jaamavahel ega saa edasi | rong jäi sauaga tee peale, millega teine vedur järele läheb | vedur suri jaamavahel välja
phylax:5.7: aparaat on tühi | mul pole ühtegi saua | sauad said otsa ja rong ootab | rong on vaja saata, aga kastis pole ühtki saua | aparaati pole midagi järele jäänud
phylax:6: kuidas aparaadid kasutusest välja võtta | kuidas sauadega liiklus taastada | mis telegrammiga minnakse kirjalikele lubadele | kuidas sauadeta raamatut pidada | sau on leitud, kuidas aparaadid uuesti tööle panna | mis kirjalikule teeloale märgitakse | mida telegrafeerin, et paberile üle minna | aparaat on korras, kuidas sauade juurde tagasi minna | mis lahtrid täidan, kuni sauad pole kasutusel
phylax:7: kohale jõudis ainult osa rongist | rong katkes ja vagunid jäid liinile | mis saab poolitatud rongi sauast | kuidas ülejäänud vagunid ära tuua | rong tuli poolikuna, mida teha | vedur tõi esimesed vagunid ja ülejäänu jäi liinile | sabast on vagunid puudu, kas panen saua aparaati
phylax:8: kes sauasid puhastab | juht pillas saua maha | sauaaparaat kiilus kinni | kellele teatan, et sauaaparaat on rikkis | mida teha määrdunud sauaga | sau on märg ja porine, kas võib nii aparaati panna | sauakast ei avane, kes peab sellest teadma
phylax:9: kellele hoiatus antakse | kuidas hoiatus vedurijuhini jõuab | kes kontsule allkirja annab | kas annan hoiatuslehe vedurijuhile või rongijuhile
block:nord-lines: milleks Gara de Nordi teid kasutatakse | kust Kitila rongid väljuvad | mis teed kasutab kuninglik rong | kus Gara de Nordis rikkis vaguneid hoitakse
block:nord-regions: kuidas Gara de Nord jaotatud on | mis on ohtlikud tsoonid | mis osadeks on Bukaresti lõppjaam ohutuse pärast jagatud
block:nord-departures: mis signaalidest Gara de Nordist lahkudes möödutakse | mis semaforid on Gara de Nordist välja sõites
block:nord-arrivals: mis signaalid Gara de Nordi sisse lasevad | kuidas Filareti rong saabub | mis semaforid toovad Kitila rongi perrooni äärde
block:german-system: kuidas sakslased suuri jaamu signaliseerivad | miks Saksamaal vähem signaale on | kuidas Saksa jaamad nii väheste signaalidega hakkama saavad
block:level-crossings: kuidas maantee ülesõitu turvatakse | kas ülesõidul peab signaal olema | kust valvur teab, et rong tuleb | mis peab olema kohas, kus autotee üle raudtee läheb | kuidas hoitakse autod ja vankrid rongi eest | kas valvurita ülesõidul piisab tõkkepuust
block:flat-crossings: mis signaalid on kahe raudtee ristumiskohas | kuidas trammitee ületust kaitstakse | kaks raudteed lähevad teineteisest risti üle, kuidas õnnetust välditakse | kui kaugel on trammi signaalid
block:nicolina: mis Nicolinas valesti on | miks Iași signaalid liiga lähedal on | miks Iași trammi juures 300 meetrist ei piisa
block:swing-bridges: kuidas avatavat silda turvatakse | millal tohib silda pöörata | mis peatab rongi, kui sild on laeva jaoks lahti
block:tunnels: millal tunnel signaale vajab | kas rong tohib teise järel tunnelisse sõita | mis reeglid pikas tunnelis kehtivad | kui pikk tunnel saab oma signaalid
block:collisions: millele võib rong üksikteel otsa sõita | mis õnnetusi võib juhtuda | millega võib rong jaamade vahel kokku põrgata
block:absolute-working: kas eelmine rong peab enne naaberjaama jõudma | ainult üks rong kahe jaama vahel | kui vaheposte pole, kas pean ootama teadet eelmise kohalejõudmisest
block:permissive-working: kas võin mitu rongi saata esimese kohalejõudmist ootamata | kas võin samas suunas järgmise saata, enne kui esimene naaberjaama jõuab
block:interval: mitu minutit peab samasuunaliste rongide vahel olema | mis on tavaline intervall | kui ruttu võib teine rong väljuda | kui tihedalt võib ronge üksteise järel saata | kui suur vahe tuleb rongi järele jätta | rong just väljus, kaua ma järgmisega ootan | mis saab, kui tagumine rong hakkab eelmisele järele jõudma
block:interval-5: millal on viis minutit küllalt | kas kiirema rongi järel võib vahet lühendada | millal võib saha järel sõita | kaubarong läheb kiirrongi järel, kas peab terve kümme minutit ootama
block:interval-3: millal võib ronge kolme minuti tagant saata | jaam on täis ja tuleb tühjaks teha | jaam on umbes, kas võin ronge kiiremini välja saata
block:interval-2: mis on kõige väiksem lubatud vahe | millal sõidetakse kahe minuti tagant | kui tihedalt tohivad rongid üldse üksteisele järgneda
block:held-train: kiirrong hilineb, kas ootav kaubarong võib minna | kui suurt edumaad kaubarong vajab | rong, mis pidi meist mööduma, jääb hiljaks, kas peame edasi ootama
block:weather: mis udu korral muutub | milline on vahe halva ilmaga | millal paugupadrunid pannakse | kas tormi või tuisuga võib rongi saata | kui palju pikeneb vahe kehva nähtavusega | väljas pole midagi näha, kas saadan ronge harvemini | rong roomab tuisus, kuidas seda tagant kaitstakse
block:climb: kaua oodata raske rongi järel tõusul | kas mägi muudab intervalli | eesolev rong on koormas ja peab mäkke ronima, kas ootan kauem
block:descent: milline vahe peab olema allamäge sõites | kuidas piduriteta rongi kiirust arvutada | kas piduriteta rong võib allamäge eelmisele järele jõuda
block:catch-sidings: mis on püüdetee | kuidas lahti pääsenud vagunid peatatakse | kuhu juhitakse rong, mis mäest alla tulles pidama ei saa
block:interval-signals: mis signaalidega vahet hoitakse | kuidas juhile näidatakse, et ta tuleb eelmise järel liiga ruttu
block:interval-drawbacks: mis ajavahel viga on | miks on blokk kellast parem | miks ei piisa rongide saatmisest kella järgi
block:system: kuidas liiniblokeering käib | mitu rongi tohib ühes piirkonnas olla | mis on blokisüsteem | kuidas blokk ronge lahus hoiab | seleta blokeeringut algajale | mida postid rongi liikudes üksteisele teatavad | kuidas blokeering töötab
block:section-length: kui pikk on üks blokilõik | mis on postide vähim vahemaa | mitu kilomeetrit on ühest blokkpostist järgmiseni
block:post-siting: kuhu blokkpostid ehitada | mitu posti liinile vaja on | kuidas välja arvutada, kas liinile on veel üht posti vaja
block:normal-stop: miks blokisignaalid kogu aeg punased on | mis on suletud piirkonnad | miks on blokisignaal tavaliselt suletud, kuigi piirkond on tühi
block:line-clear: millal signalist järgmiselt postilt luba küsib | rong läheneb minu postile, millal eesolevalt luba küsin
block:signal-meaning: mida blokisignaal juhile ütleb | kui kaugel peab rong olema, et piirkond vabastada | rong möödus just minu postist, kas võin tagumise piirkonna juba vabastada
block:absolute: mis on absoluutblokk | kas suletud blokisignaalist tohib kunagi mööduda | blokisignaal jääb punaseks, kas juht peabki seal seisma | kes tohib CFR-is suletud blokisignaalist mööda sõita
block:conditional: mis on tingimuslik blokk | kas pärast ootamist võib punase alt edasi sõita | millises süsteemis juht peatub punase ees, ootab veidi ja sõidab edasi
block:permissive: mis on lubav blokk | kas hõivatud piirkonda võib aeglaselt sisse sõita | millises süsteemis tähendab punane ainult hoo mahavõtmist
block:pedal: milleks blokkpostil pedaal on | mis ei lase signalistil kaks korda vabastada | mis takistab signalistil vabastamast, kui rong pole möödunud
block:sealed-key: mida teha, kui pedaal ei tööta | miks võti plommi all on | mis Weerdes juhtus | rong möödus, aga pedaal ei rakendunud ja ma ei saa vabastada | millal tohin plommi murda
block:pedal-types: milline peab pedaal olema | mis tüüpi pedaale on | millises pedaalis on elavhõbe | kas dresiin peaks pedaali rakendama
block:crossing-order: kellel on ristumisel eesõigus | kumb rong sõidab esimesena jaama | kui kiiresti tohib jaamast läbi sõita | mis on kiiruspiirang jaamas | kaks rongi jõuavad korraga jaama juurde, kumb ootab väljas | kui kiiresti tohib ristumisjaamast läbi sõita
block:moving-crossing: kuidas ristumiskohta muuta | vasturong jääb hiljaks, kas pean ootama | rong, millega pidime kohtuma, hilineb palju, kas minu oma võib järgmisse jaama edasi minna | kuidas uus ristumiskoht kokku lepitakse, kui side on maas
shunting:1: mis liiki manöövreid on | mis vahe on sorteerimisel ja järjestamisel | mis sorti manöövritööd on olemas
shunting:2: millega vaguneid liigutatakse | kes vahejaamades manööverdab | millega saab vaguneid jaamas liigutada | mis sobib suurtele rühmadele ja mis üksikutele vagunitele
shunting:3: kuidas Austrias manööverdati | kuidas manööverdati enne sorteerimisjaamade tulekut
shunting:4: mis on sorteerimisjaam | miks ei sorteerita suurtes jaamades | miks ehitada eraldi jaam linnast välja | milleks on sorteerimisjaama vaja
shunting:5: millistest jaamadest kongressil räägiti | milliseid tuntud sorteerimisjaamu aruanne nimetab
shunting:6: kus vagunid sihtjaamade järgi ritta seatakse | kus on mõistlik vagunid mahajätmise järjekorda seada
shunting:7: millega manöövriviiside osa algab
shunting:8: mis on tõugetega manööver | milleks väljatõmbetee on | kas vaguneid tohib hooga teele tõugata | vedur annab vagunitele hoo sisse ja need veerevad ise edasi | mis tee see on, kuhu vedur vagunid välja tõmbab
shunting:9: kuidas mäest tulevaid vaguneid pidurdatakse | mis kaldel vagunid ise veerema hakkavad | kuhu pidurking pannakse | kes võtab liiga kiirelt veereval vagunil hoo maha | kui järsul teel veerevad vagunid tõuketa
shunting:10: mis on sorteerimismägi | mis on mäe kõrgus ja kalle | milleks jaama mägi tehakse | kuidas mäelt sorteerimine käib | miks on sorteerimisjaamas küngas
shunting:11: mis on mäe puudus | kas mägi vajab oma vedurit | mida sorteerimismäele ette heidetakse
shunting:12: kui järsk on Milano väljatõmbetee | mis on netokalle
shunting:13: kuidas vagunid tupikutest kätte saadakse | kuidas sorteeritud vagunid umbteelt kätte saada
shunting:14: palju raskusjõuga aega võidab | kumb on parem, mägi või pidev kalle | kui palju kiiremini käib sorteerimine kaldel kui tasasel maal
shunting:15: mitme vaguni puhul mägi ära tasub | mis kasu raskusjõust on | kas kaldega jaam tasub keskmises jaamas raha ära
shunting:16: kuidas restid töötavad | mitu teed on vagunite järjestamiseks vaja | kuidas vagunid ainult allamäge veeretades järjekorda saavad | mitu restiteed on antud pikkusega rongile vaja
shunting:17: miks Edge Hillis kõik pargid on | miks oli Liverpoolis kogu skeemi vaja
shunting:18: milline Shildoni jaam on | kuidas on Shildon täis ja tühjade vagunite jaoks korraldatud
shunting:19: kui järsk Edge Hill on | milleks on pidurduskett | kui järsud on Shildon ja Edge Hill
shunting:20: mis on ühesuunalise jaama eelis | mis kasu on, kui vagunid liiguvad ainult ühes suunas
shunting:21: kus hobustega sorteeriti | milline raudtee sorteerib kalde asemel hobustega
shunting:22: mille poolest Toton Chaddesdenist erineb | kuidas on Toton üles ehitatud | miks on Chaddesden üleni ühel pool liini
shunting:23: kuidas Totonis tühje vaguneid sorteeritakse | kuidas Totonis tühje vaguneid käideldakse
shunting:24: mitu hobust Chaddesdenis peeti
shunting:25: millistes jaamades veel hobuseid kasutati | kas Saksamaal kasutatakse ka hobuseid
shunting:26: mis on pöördlava | millega vagunit ringi keeratakse | mille peal vaguneid ringi keeratakse ja kus sellest abi on
shunting:27: kas pöördlava on vedurist parem | kas kaubalaos on parem vedur või pöördlava
shunting:28: kas reservvedur võib manöövrit teha | kas niisama auru all seisev vedur võib manöövrit teha
shunting:29: kas hobune on inimesest odavam | kas vaguneid tasub käsitsi lükata | kas odavam on vaguneid lükata meeste või hobusega
shunting:30: mis on siirdeplatvorm | kuidas vagun külgsuunas kõrvalteele viiakse | mis viib vaguni külgsuunas kõrvalteele | kas süvendiga platvorm tohib liiklusteel olla
shunting:31: millal auruga siirdeplatvorm ära tasub | millal auruga siirdeplatvorm end ära tasub
shunting:32: kus siirdeplatvorme veesurvega liigutatakse | kas siirdeplatvormi saab veejõul liigutada
shunting:33: mis on kepsel | mis kepsleid käitab | mis jõul kepslid töötavad
shunting:34: mis on auruvints | mille poolest vints kepslist erineb | mille poolest liikuv vints kepslist erineb
shunting:35: mida teisaldusmasin teeb | kas teisaldusmasinal on tulevikku
shunting:36: kuidas sütt laevadele laaditakse | kuidas süsi vagunitest laeva saab
shunting:37: mis viis millisele klassile sobib | mis on aruande järeldus | mis viis lõpuks mille jaoks parim on
