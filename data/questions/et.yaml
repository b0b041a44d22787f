# How a beginner may ask for each card, with | between the questions. Model-written; the search indexes them.
cfr:A1: kes otsustab, kas rong tohib jaama tulla | kas pöörmeseadja võib rongi omapead sisse lasta | kelle luba on rongi liikumiseks vaja | kas rong võib jaamast lahkuda, ilma et korraldaja teaks | kes annab rongile loa sisse sõita
cfr:A2: kas manööverdamiseks peab blokilt käsu saama | kas korraldaja peab manöövri lubama
cfr:A3: kas rongid võivad jaamas laupkokkupõrke teha | kas mõlemast otsast saab samale teele vastu võtta | mis takistab vastutulevaid ronge ühele teele laskmast | kas kaks vastassuunalist rongi saab ühele teele lasta
cfr:A4: kas hõivatud teele tohib rongi võtta | kas kaks rongi mahuvad üksteise taha samale teele | kust aparaat teab, et tee on jälle tühi | mis juhtub, kui saadan rongi teele, kus teine ees on | millal loetakse tee järgmise jaoks vabaks
cfr:A5: miks ei saa väljasõitu anda, kui sissesõitu polnud | mille poolest Henning Jüdelist ja Siemensist erineb | kas väljasõiduks peab enne sissesõit olema tehtud
cfr:A6: kaks rongi lähevad samas suunas, kas ühest käsust piisab | kas semafori peab kahe väljuva rongi vahel kinni panema
cfr:A7: miks ei saa sellest otsast ühtegi sissesõitu anda | mis läheb lukku, kui signaalihoob jääb tagasi panemata
cfr:A8: kas signaal avaneb, kui pööre on vales asendis | mis peab enne signaali avamist lukus olema | miks peavad pöörmed enne signaali paigas olema
cfr:A9: kas tohin signaali igal ajal punaseks panna | kas ohu korral võin signaali ise sulgeda | kas sulgemiseks on käsku vaja | kas takistuse korral saab avatud signaali kohe sulgeda
cfr:A10: signaal on kinni, aga pöörmed ikka lukus | kui kauaks matk lukku jääb | milleks vabastust vaja on | kas signaali sulgemine vabastab pöörmed | millal pöörmed jälle lukust lahti saavad | rong on möödas, aga kõik on veel lukus
cfr:A11: kus on elektriaparaatide väljasõidupedaal | millal saab elektriblokk lahkunud rongi järel vabastada
cfr:B1: millised signaalid jaamal on | kui kaugel jaamast eelsignaal asub | mitu meetrit on kettast pöörmeteni | kui kaugel on sissesõidusignaal esimesest pöörmest
cfr:B2: kas signaalid on vasakul või paremal | kuhu poole teed semafor pannakse
cfr:B3: milline näeb välja avatud ketas | ketas on pikali, mida see näitab | kuidas päeval eelsignaali lugeda
cfr:B4: mida tähendab ülestõstetud tiib | kuidas semafori lugeda | tiib on horisontaalis | mis asendis on tiib, kui peab peatuma
cfr:B5: mis kujuga on manöövrisignaal | mis see kandiline ketas on
cfr:B6: mis värvi tuled pimedas põlevad | mida valge tuli näitab | milline tuli keelab manöövri | millal põleb roheline | mis tuli tähendab öösel vaba teed | mis värvi on manöövriketas öösel
cfr:B7: kas signaalid on tavaliselt lahti või kinni | mis asendis semafor rongide vahel on
cfr:B8: mis saab, kui signaalitraat katki läheb | keegi lõikas semafori traadi läbi | kas katkenud traadiga signaal näitab keeldu
cfr:B9: mitu korda saab ühe käsuga signaali avada | miks hoob pärast signaali sulgemist lukustub
cfr:B10: kas sisse- ja väljasõidusignaal võivad korraga lahti olla | väljasõidusignaal ei avane, kuni sissesõit on avatud
cfr:C1: kust pööranguid juhitakse | milleks pöörmepost on | kes pöörmeid seab | mida pöörmeseadja teeb
cfr:C2: kuidas hoob pöörmeni ulatub | kas pöörmed käivad varraste või trossidega
cfr:C3: kuidas käsk kontorist postini jõuab | kas blokk töötab elektri või traatidega
cfr:C4: mis hoiab sulgrööbast vastu rööbast | mida pöörmelukk teeb
cfr:C5: kust pöörmeseadja teab, et pööre lõigati lahti | kas lahtilõikamine paistab hoovalt välja
cfr:C6: mis pisiosad seadmestikul on | milleks on rullid ja plokirattad
cfr:C7: kuidas ma pöörmeseadjaga rääkida saan | kas postis on telefon
titu:1: milleks Titus tsentralisatsioon on | mis süsteem Titu jaamas on
titu:2: mis seadmed Titus on | milline signaal on Pitești pool | mitu posti ja tõkkepuud jaamas on
titu:3: milleks blokk on | mida korraldaja aparaat teeb | millega postidele käske antakse | kuidas pöörmeseadja teada saab, mis matka teha
titu:4: mitu vänta on blokkaparaadil | mitu käepidet igal suunal on
titu:5: mitu erinevat matka saab tellida | mitu teed Titus on
titu:6: mis juhtub, kui blokivända vasakule keeran | kuidas üks vänt kaks käsku annab
titu:7: mis väntade kohale kirjutatud on | kuidas ma blokil õige vända leian
titu:8: mida bloki aknakesed näitavad | miks aken värvi muutis | mida nool vända juures tähendab
titu:9: andsin București sissesõidu ja Pitești vänt samale teele ei liigu | miks blokivändad üksteist lukustavad
titu:10: miks ei saa sissesõitu samale teele korrata | millal saan seda teed uuesti kasutada | vabastasin, aga tee on ikka suletud | kas samale teele saab teise rongi võtta, enne kui esimene läinud on
titu:11: kas võin kaks rongi samal ajal vastu võtta | București ja Pitești rong tulevad koos | kas kaks rongi tohivad ühekorraga eri teedele sisse sõita
titu:12: București ja Târgoviște rong saabuvad korraga, mis teedele | miks peab Târgoviște rong saama suurema numbriga tee
titu:13: Pitești ja Târgoviște poolt tullakse ühekorraga | mis teed valida kahele saabujale posti II otsas
titu:14: kas kolm rongi võivad korraga sisse tulla | kuhu panna kolm samaaegset saabujat
titu:15: kas kaks rongi tohivad samal ajal lahkuda | kas saan București ja Pitești poole korraga saata
titu:16: kas București ja Târgoviște rong võivad koos väljuda
titu:17: kas Pitești ja Târgoviște poole saab üheaegselt ära saata
titu:18: mis teedelt saab kolm rongi korraga välja saata | kolm väljumist üheaegselt
titu:19: kas üks rong võib tulla, kui teine läheb | kas saabumist ja väljumist saab ühendada | kas saan korraga ühe rongi vastu võtta ja teise ära saata
titu:20: mis bloki kasti sees on | kuidas bloki mehhanism ehitatud on
titu:table: kuidas sõltuvustabelit lugeda | mida pluss tabelis tähendab | kust näen, millised matkad on vaenulikud
titu:21: mis kuulub posti I alla | kui suur esimene post on | kes tõkkepuu N1 sulgeb
titu:22: mitu kangi on postis I | millist pööret hoob 3 liigutab | milline hoob on pöörme 6 jaoks
titu:23: millest posti I vändad sõltuvad | millega P1 ühendatud on
titu:24: mitu asendit matkavändal on | kas vänt käib üles või alla
titu:25: mis on matkavända tavaasend | vänt on keskel, mida see tähendab
titu:26: millal vänt üles tõstetakse | blokk keerati vasakule, kuhu mina vända panen
titu:27: millal vänt alla lükatakse | blokk keerati paremale, mida postis teha
titu:28: miks matkavänt lukus on | ei saa vänta algasendisse tagasi | kes posti vända lukust lahti teeb | kas matkavänta saab ilma käsuta keerata | millal võin matkavända tagasi panna
titu:29: miks ma signaali avada ei saa | millal tohib signaalikangi tõmmata | mis peab enne signaali tehtud olema | käsk on käes, kuid signaalihoob on lukus
titu:30: kas suletud signaali saab uuesti avada | sulgesin liiga vara, kas on uut käsku vaja | signaal ei avane teist korda | mis teha, kui sulgesin signaali enne rongi
titu:31: millest pöörmehoovad sõltuvad | mis pöörmekange lukustab
titu:32: millal pöörmehoovad vabalt liiguvad | kas võin pöörangut ilma käsuta seada
titu:33: mida teen pärast käsku kõigepealt | kas enne pöörmed või signaal | miks pöörmehoob ei liigu | kas avatud signaaliga saab pööret muuta | mis on õige tööjärjekord | kuidas matka samm-sammult teha | kas vänt käib enne või pärast hoobasid
titu:34: mida teine post juhib | kes töötab Pitești otsas | kes sulgeb tõkkepuud N2 ja N3
titu:35: mitu hooba on postis II | mida hoob 13 liigutab | milline kang on pöörme 21 jaoks
titu:36: millest Pitești vändad postis II sõltuvad
titu:37: millega Târgoviște vändad ühendatud on
titu:38: kas teises postis töötatakse samamoodi | kas postis II on teised reeglid
titu:39: mitu minutit enne saabumist sissesõidukäsk antakse | kui vara tuleb saabuvale rongile matk teha | kuidas rongi vastu võtta | millal tõkkepuu alla lasen ja millal üles tõstan | millal anda sissesõit | mitu minutit varem tuleb sissesõidukäsk anda | kui kaua enne rongi tulekut käsk antakse | kas tõkkepuu peab enne signaali all olema | mida pöörmeseadja teeb, kui rong läheneb
titu:40: kuidas Pitești rong sisse võtta | mis hoovad on vaja Piteștist neljandale teele
titu:41: kuidas Târgoviște rongi vastu võtan | mis kangid tõmmata Târgovištest kolmandale teele
titu:42: kuidas rong ära saata | mis sammud on väljumisel | mis hoovad on vaja Pitești poole väljasõiduks | mida post teeb, kui rong väljub
titu:43: kuidas saadan rongi București poole | kas Târgoviște poole saadetakse samamoodi
titu:44: kuidas Titus ristumist teha | kaks rongi saavad minu jaamas kokku
titu:45: kuidas kolm rongi ristuvad | kolm rongi kohtuvad, mis käsud annan
titu:46: kuidas lasta kiirem rong kaubarongist mööda | mis sammud on möödasõidul
titu:47: kuidas ülejäänud kombinatsioone tehakse
titu:48: kuidas ma tean, et käsk täideti | miks blokil kell heliseb | kas korraldaja näeb signaali asendit | mida bloki signaalinäitaja näitab
titu:49: milliseid pöörmeid seatakse käega | miks pööre 10 ei lase esimesele teele käsku anda | mis saab tsentraliseerimata pöörmetest
titu:50: millal signaal uuesti kinni panna | kas signaali võib rongi järel lahti jätta | mida teha kohe, kui rong on signaalist möödas | kui kiiresti tuleb signaal rongi järel sulgeda
titu:51: mis karistus on tagasi panemata signaalihoova eest | mille eest pöörmeseadja töö kaotab | mis juhtub, kui unustan signaali sulgeda | kas signaalihoova pärast võib vallandada
titu:52: pöörmeseadja jättis hoova ümber, mida korraldaja teeb | kas pean posti helistama, kui signaal ununes lahti
titu:53: millal tohin matka vabastada | miks ei tohi liiga vara vabastada | kas blokivända võib tagasi keerata, kui rong veel liigub | kas pean terve rongi ära ootama | mis võib juhtuda, kui vabastan enne rongi peatumist | kaua peab vabastamisega ootama
titu:54: korraldaja vabastas liiga vara, kas tohin pöörmeid liigutada | kas pöörmeseadja peab viimast vagunit ootama | kas rongi all tohib pööret seada | mida teeb pöörmeseadja, kui vabastus tuleb liiga ruttu
titu:55: kes vastutab, kui rong varase vabastuse pärast maha sõidab | kas pöörmeseadja jääb ka süüdi
titu:56: millal vabastan pärast rongi lahkumist | kas sama kehtib väljasõidul
titu:57: mis teedele võib pealiini ronge võtta | kuhu panna București rong
titu:58: kuhu Târgoviște rongid vastu võetakse | miks teine tee Târgoviște rongile ei sobi | millistele teedele tohib Târgoviște rongi võtta
titu:59: mis teed kasutab Târgoviște otserong | rong sõidab Târgovištest edasi Bucureștisse, kuhu see võtta
titu:60: kust ma tean, mis teele rong võtta | kus on kirjas iga rongi tee | kas võin tee ise valida
titu:61: kes teede tabeli koostab | millal jaama tabelit uuendatakse
titu:62: mitu minutit enne väljumist võib käsu anda | millal tohib väljasõidusemafori avada | kui vara võin rongile väljasõidu teha | millal väljasõidukäsk antakse | kui palju enne ärasõitu võib matka teha
titu:63: minu rong ootab vasturongi, millal ta minna tohib | kas väljasõidu võib anda enne vasturongi saabumist | kas ristumisel peab vasturong enne jaamas olema
titu:64: kes väljub möödasõidul esimesena | millal saab kõrvale võetud rong väljasõidu
titu:65: millal tohib manööverdada | kas vaguneid võib liigutada, kui käsk on antud | mis tingimustel jaamas manöövrit tehakse
titu:66: millal tohib peateedel manöövrit teha | kas esimesel teel võib manööverdada, kui rong tuleb
titu:67: millal võib teedel 3–6 manööverdada | kas teisele teele tulev rong segab manöövrit neljandal
titu:68: kuidas seisev rong teisele teele viia | järgmisel rongil on hõivatud teed vaja | kuidas rong eest ära tagurdada
titu:69: kui kiiresti tohib manööverdada | mis on manöövrijuhi ülesanded | kes vaatab enne manöövrit pöörmed üle | mida tuleb enne manöövri algust teha
titu:70: millal manöövri ajal pööret seada | kas pöörme võib vagunite vahel tagasi panna
titu:71: mida teha lahtilõigatud pöörmega | messingsilinder murdus | kas lõhutud pöörangust tohib üle sõita | mis on pöörme lahtilõikamine | vagun sõitis valesti seatud pöörmesse
titu:72: kus täpselt peab rong seisma jääma | mis on piirdetulp | viimane vagun jäi tulbast üle | kuidas rong peatada, et see kõrvalteed ei segaks
titu:73: kuhu pöörmeseadjad vead märgivad | mida posti vihikusse kirjutatakse | signaal ei sulgunud ise, kas panen kirja | kuhu korratused üles kirjutatakse
titu:74: kelle töö on aparaate määrida | kes hoovad puhtad hoiab
titu:75: mis õli kasutatakse | millest määre tehakse | milleks petrooleum on | millega hoobasid määrida
titu:76: kaup laaditi varraste peale | kes hoolitseb, et traatidel midagi ees poleks | loomad kõnnivad üle ülekannete
titu:77: telefon ei tööta | kes telefonide eest hoolitseb
titu:78: kuhu rikkest teatada | seadmestik ütles üles, mis nüüd | keda teavitada katkisest ülekandest | kellele tuleb rikke korral telegramm saata
titu:79: mida teha pärast suurt lumesadu | kes talvel vardad lahti kaevab | pöörmed on lume all
titu:80: kui tihti seadmeid üle vaadatakse | kes akti koostab | kuhu aruanne saadetakse | mis paber seadmete seisukorra kohta tehakse
judel:installation: mis seadmed Berhecis on | mis on Jüdeli süsteem
judel:cranks: mis suunas sissesõiduks vänta keerata | kas Tutovas on vastupidi kui Berhecis | kas väljasõit on vasakule või paremale
judel:line-indicator: mida tähendab punane klapp bloki kohal | millal kiri hõivatud ära kaob
judel:route-cranks: kas Berhecis tõmban või lükkan matkavänta | mida ümmargused aknad postis II näitavad
judel:barrier: kuhupoole vändata, et tõkkepuu sulguks | miks tõkkepuu kell heliseb | mis juhtub, kui tõkkepuu jõuga avatakse | kuidas tõkkepuud avada ja sulgeda
judel:pedals: kas rong paneb eelsignaali ise kinni | mis on p1 ja p2 | milleks on pedaal ketta juures
judel:trailed-points: hoova punane klapp kukkus alla | Tutovas lõigati pööre lahti
judel:derail-shoe: milleks heiteking on | mida teha pärast manöövrit tupikus
judel:berheci: mis kangid Berhecis on | kumb post Berhecis Tecuci otsa juhib
judel:tutova: kummas postis on Tutova tõkkepuu | mis kangid Tutovas on
judel:entry-window: millal Berhecis sissesõidukäsk antakse | kas Tutovas võib sissesõidu veerand tundi varem anda
judel:exit-window: millal Tutovas väljasõidukäsk antakse | mitu minutit varem Berhecis väljasõit tehakse
judel:through-trains: rong sõidab läbi, millal väljasõidu avan | peatus on ainult minut, millal käsk anda | kuidas toimida peatuseta rongiga
judel:crossing: millal tohib Berhecis ristumisel esimene rong lahkuda | kas Tutovas peab teine rong enne päris sees olema
judel:line-clear: mida pean enne käsku kontrollima | kas pean vaatama, et tee on tühi
judel:timetable: kes määrab Berhecis rongiliikide teed | millal Tutovas tabelid vahetatakse
judel:no-cancelling: kas käsku saab tühistada | tegin vale matka, kas tohin ümber teha | mis juhtub, kui täidetud käsku muudan | kas antud käsust saab loobuda | tahan rongi võtta teisele teele, kui käskisin
judel:platform-cabin: kes tohib perrooni postis töötada | kas keegi teine võib korraldaja asemel hoobasid tõmmata
judel:release: millal Berhecis käsuvänt tagasi pannakse | kas Tutovas võib vabastada enne kogu rongi lahkumist
judel:reports: rong möödus keelavast signaalist | kuhu teatada, kui vedurijuht signaali eirab | dresiin tuli rongi signaaliga sisse | mida teha, kui rong sõidab suletud signaaliga sisse
judel:simultaneous-entries: kas Berhecis saab kaks rongi korraga vastu võtta | kui pikad peavad teed samaaegseks sissesõiduks olema
judel:overtaking: kuidas Berhecis üks rong teisest möödub
judel:shunting: millal Berhecis manööverdada tohib | kas Tutovas võib manöövrit teha, kui rongi oodatakse
judel:setting-back: kuidas Berhecis rong teisele teele lükata
judel:lever-travel: kui kaugele peab hoova tõmbama | hoob jäi poole peale | millal on pööre korralikult seatud
judel:maintenance: kes Tutova seadmeid hooldab | miks kanalitest vesi välja lastakse | traadid külmusid öösel kinni
phylax:1: milleks saua vaja on | kust ma tean, et jaamavahe on tühi | mida kontrollarv näitab | kahe jaama arvud on erinevad | mitu saua kokku on | kas rong tohib ilma sauata sõita | kelle käes on aparaadi võti | kuidas läbisõitev rong saua kätte saab | miks vedurijuht saua kaasas kannab | mida tähendab, et kontrollarvud on võrdsed | kas sau kehtib teisel jaamavahel | kust kontrollarvu vaadata | mille poolest A- ja B-tüüp erinevad
phylax:2: millal tuleb raamatusse kirjutada | kas keegi teine võib minu eest sissekande teha | mida teha valvekorra lõpus | kas võin hiljem kirja panna | kes üleandmisel allkirja annab | kes raamatut täidab | järgmine korraldaja tuli, mida allkirjastame
phylax:2.1: mitut raamatut mul vaja on | kas igal suunal on oma raamat | mis käib vasakule leheküljele
phylax:2.2: rong saabub pärast südaööd, mis kuupäeva alla see läheb | millal alustan uut lehte | mitu rida üks rong võtab
phylax:2.3: mis igasse lahtrisse kirjutatakse | kuhu märgin saua numbri | milleks on seitsmes lahter | kuhu käib naabri nimi | millisesse lahtrisse läheb väljumisaeg | kuhu kontrollarv kirjutatakse | kuhu käivad märkused
phylax:2.4: kuidas kontrollida, kas raamat on õige | millised lahtrid peavad võrdsed olema | kuidas raamatust viga leida
phylax:3: kuidas teeluba küsida | mis telegramm saadetakse pärast väljumist | kuidas saabumist kinnitada | kas võin rongist keelduda | millal tohin saua välja võtta | kellele sau antakse | mida kontrollin enne loa andmist | pean korraks ruumist ära minema | kuidas rong sauaga teele saata | rong saabus, mida teisele jaamale öelda | mul pole pakutavale rongile ruumi | millal tohin teeloa anda | mida ütlen teeluba küsides
phylax:annex: kas on täidetud raamatu näidist | mis värvi on Liiva–Saku sauad | millised aparaadid välja näevad
phylax:4: mis erandid sauadega sõitmisel on | millised eriolukorrad juhendis on
phylax:4.1: ainult kolm saua on järel | sauad kogunevad naabri juurde | kuidas saudu tagasi tuua | saudu on väheks jäänud | mida teha, kui saudu on aparaadis vähe
phylax:4.2: tõukevedur pöörab poolelt teelt tagasi | mitu saua saab tõukega rong | kumb sau läheb tagumisele vedurile | mitu saua on vaja, kui rongil on taga teine vedur
phylax:4.3: tõukaja sõidab lõpuni kaasa | kas mõlemad juhid saavad järgmise jaamani saua
phylax:4.4: mida töörongile kaasa anda | ballastirong läheb liinile ja tuleb tagasi | kas sissesõidusignaali taha manööverdamiseks on saua vaja | kuidas töölistega rong jaamavahele saata
phylax:4.5: kas sama saua võib uuesti kasutada | kas sau peab vahepeal aparaadist läbi käima | mida küsida, et sau otse vasturongile anda
phylax:4.6: kuidas rongid mehitamata peatuses kohtuvad | milleks vahetusplaat on | kes plaadid ära vahetab | mida V raamatus tähendab | kas rongid saavad jaamade vahel vahetuda
phylax:4.7: kas teise rongi võib esimesele järele saata | kas dresiinil peab oma sau olema | mida saab kannul sõitja | kas jaamavahel võib olla kaks samasuunalist rongi
phylax:4.8: rong tühistati pärast teeloa saamist | mida märkida, kui rong jääb käigust ära | kuidas ärajäänud rong raamatusse kanda
phylax:5: millal sõidetakse ilma sauata | mis juhtudel antakse kirjalik luba
phylax:5.1: mida teha, kui sau ära kaob | sau on katki või kõver | kaotasin saua, kas rongid saavad sõita | kuidas rongid sõidavad, kui sau on kadunud või murdunud
phylax:5.2: töörong kohtub peatuskohal teisega ja naaseb
phylax:5.3: üks rong peab peatuskohal kahega kohtuma | kas plaatidega saab mitu vahetust teha
phylax:5.4: rong peab peatuskohal töötavast rongist ette minema
phylax:5.5: töörong on harus ja teised peavad läbi sõitma
phylax:5.6: vedur läks jaamade vahel rikki | mis loaga abivedur välja läheb | kuidas toppama jäänud rongile abi saata | rong seisab jaamavahel ega saa edasi
phylax:5.7: aparaat on tühi | mul pole ühtegi saua | sauad said otsa ja rong ootab
phylax:6: kuidas aparaadid kasutusest välja võtta | kuidas sauadega liiklus taastada | mis telegrammiga minnakse kirjalikele lubadele | kuidas sauadeta raamatut pidada | sau on leitud, kuidas aparaadid uuesti tööle panna | mis kirjalikule teeloale märgitakse
phylax:7: kohale jõudis ainult osa rongist | rong katkes ja vagunid jäid liinile | mis saab poolitatud rongi sauast | kuidas ülejäänud vagunid ära tuua | rong tuli poolikuna, mida teha
phylax:8: kes saudu puhastab | juht pillas saua maha | sauaaparaat kiilus kinni | kellele teatan, et sauaaparaat on rikkis | mida teha määrdunud sauaga
phylax:9: kellele hoiatus antakse | kuidas hoiatus vedurijuhini jõuab | kes kontsule allkirja annab
block:nord-lines: milleks Gara de Nordi teid kasutatakse | kust Kitila rongid väljuvad
block:nord-regions: kuidas Gara de Nord jaotatud on | mis on ohtlikud tsoonid
block:nord-departures: mis signaalidest Gara de Nordist lahkudes möödutakse
block:nord-arrivals: mis signaalid Gara de Nordi sisse lasevad | kuidas Filareti rong saabub
block:german-system: kuidas sakslased suuri jaamu signaliseerivad | miks Saksamaal vähem signaale on
block:level-crossings: kuidas maantee ülesõitu turvatakse | kas ülesõidul peab signaal olema | kust valvur teab, et rong tuleb | mis peab olema kohas, kus autotee üle raudtee läheb
block:flat-crossings: mis signaalid on kahe raudtee ristumiskohas | kuidas trammitee ületust kaitstakse
block:nicolina: mis Nicolinas valesti on | miks Iași signaalid liiga lähedal on
block:swing-bridges: kuidas avatavat silda turvatakse | millal tohib silda pöörata
block:tunnels: millal tunnel signaale vajab | kas rong tohib teise järel tunnelisse sõita | mis reeglid pikas tunnelis kehtivad
block:collisions: millele võib rong üksikteel otsa sõita | mis õnnetusi võib juhtuda
block:absolute-working: kas eelmine rong peab enne naaberjaama jõudma | ainult üks rong kahe jaama vahel
block:permissive-working: kas võin mitu rongi saata esimese kohalejõudmist ootamata
block:interval: mitu minutit peab samasuunaliste rongide vahel olema | mis on tavaline intervall | kui ruttu võib teine rong väljuda | kui tihedalt võib ronge üksteise järel saata | kui suur vahe tuleb rongi järele jätta
block:interval-5: millal on viis minutit küllalt | kas kiirema rongi järel võib vahet lühendada | millal võib saha järel sõita
block:interval-3: millal võib ronge kolme minuti tagant saata | jaam on täis ja tuleb tühjaks teha
block:interval-2: mis on kõige väiksem lubatud vahe | millal sõidetakse kahe minuti tagant
block:held-train: kiirrong hilineb, kas ootav kaubarong võib minna | kui suurt edumaad kaubarong vajab
block:weather: mis udu korral muutub | milline on vahe halva ilmaga | millal paugupadrunid pannakse | kas tormi või tuisuga võib rongi saata | kui palju pikeneb vahe kehva nähtavusega
block:climb: kaua oodata raske rongi järel tõusul | kas mägi muudab intervalli
block:descent: milline vahe peab olema allamäge sõites | kuidas piduriteta rongi kiirust arvutada
block:catch-sidings: mis on püüdetee | kuidas lahti pääsenud vagunid peatatakse
block:interval-signals: mis signaalidega vahet hoitakse
block:interval-drawbacks: mis ajavahel viga on | miks on blokk kellast parem
block:system: kuidas liiniblokeering käib | mitu rongi tohib ühes piirkonnas olla | mis on blokisüsteem | kuidas blokk ronge lahus hoiab
block:section-length: kui pikk on üks blokilõik | mis on postide vähim vahemaa
block:post-siting: kuhu blokkpostid ehitada | mitu posti liinile vaja on
block:normal-stop: miks blokisignaalid kogu aeg punased on | mis on suletud piirkonnad
block:line-clear: millal signalist järgmiselt postilt luba küsib
block:signal-meaning: mida blokisignaal juhile ütleb | kui kaugel peab rong olema, et piirkond vabastada
block:absolute: mis on absoluutblokk | kas suletud blokisignaalist tohib kunagi mööduda
block:conditional: mis on tingimuslik blokk | kas pärast ootamist võib punase alt edasi sõita
block:permissive: mis on lubav blokk | kas hõivatud piirkonda võib aeglaselt sisse sõita
block:pedal: milleks blokkpostil pedaal on | mis ei lase signalistil kaks korda vabastada
block:sealed-key: mida teha, kui pedaal ei tööta | miks võti plommi all on | mis Weerdes juhtus
block:pedal-types: milline peab pedaal olema | mis tüüpi pedaale on
block:crossing-order: kellel on ristumisel eesõigus | kumb rong sõidab esimesena jaama | kui kiiresti tohib jaamast läbi sõita | mis on kiiruspiirang jaamas
block:moving-crossing: kuidas ristumiskohta muuta | vasturong jääb hiljaks, kas pean ootama
shunting:1: mis liiki manöövreid on | mis vahe on sorteerimisel ja järjestamisel
shunting:2: millega vaguneid liigutatakse | kes vahejaamades manööverdab
shunting:3: kuidas Austrias manööverdati
shunting:4: mis on sorteerimisjaam | miks ei sorteerita suurtes jaamades
shunting:5: millistest jaamadest kongressil räägiti
shunting:6: kus vagunid sihtjaamade järgi ritta seatakse
shunting:7: millega manöövriviiside osa algab
shunting:8: mis on tõugetega manööver | milleks väljatõmbetee on | kas vaguneid tohib hooga teele tõugata
shunting:9: kuidas mäest tulevaid vaguneid pidurdatakse | mis kaldel vagunid ise veerema hakkavad | kuhu pidurking pannakse
shunting:10: mis on sorteerimismägi | mis on mäe kõrgus ja kalle | milleks jaama mägi tehakse | kuidas mäelt sorteerimine käib
shunting:11: mis on mäe puudus | kas mägi vajab oma vedurit
shunting:12: kui järsk on Milano väljatõmbetee | mis on netokalle
shunting:13: kuidas vagunid tupikutest kätte saadakse
shunting:14: palju raskusjõuga aega võidab | kumb on parem, mägi või pidev kalle
shunting:15: mitme vaguni puhul mägi ära tasub | mis kasu raskusjõust on
shunting:16: kuidas restid töötavad | mitu teed on vagunite järjestamiseks vaja
shunting:17: miks Edge Hillis kõik pargid on
shunting:18: milline Shildoni jaam on
shunting:19: kui järsk Edge Hill on | milleks on pidurduskett
shunting:20: mis on ühesuunalise jaama eelis
shunting:21: kus hobustega sorteeriti
shunting:22: mille poolest Toton Chaddesdenist erineb
shunting:23: kuidas Totonis tühje vaguneid sorteeritakse
shunting:24: mitu hobust Chaddesdenis peeti
shunting:25: millistes jaamades veel hobuseid kasutati
shunting:26: mis on pöördlava | millega vagunit ringi keeratakse
shunting:27: kas pöördlava on vedurist parem
shunting:28: kas reservvedur võib manöövrit teha
shunting:29: kas hobune on inimesest odavam | kas vaguneid tasub käsitsi lükata
shunting:30: mis on siirdeplatvorm | kuidas vagun külgsuunas kõrvalteele viiakse
shunting:31: millal auruga siirdeplatvorm ära tasub
shunting:32: kus siirdeplatvorme veesurvega liigutatakse
shunting:33: mis on kepsel | mis kepsleid käitab
shunting:34: mis on auruvints | mille poolest vints kepslist erineb
shunting:35: mida teisaldusmasin teeb
shunting:36: kuidas sütt laevadele laaditakse
shunting:37: mis viis millisele klassile sobib | mis on aruande järeldus
