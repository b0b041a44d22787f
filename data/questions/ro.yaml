# How a beginner may ask for each card, with | between the questions. Model-written; the search indexes them.
cfr:A1: cine hotărăște dacă intră sau pleacă un tren | se poate primi un tren fără știrea impiegatului | cine dă voie trenului să intre în stație | ce rol are impiegatul | a cui aprobare trebuie ca să iasă un tren din gară | are voie acarul să deschidă semnalul fără să-i spună nimeni | are voie acarul să bage un tren de capul lui | de la cine vine aprobarea ca trenul să intre sau să plece
cfr:A2: îmi trebuie comandă de la bloc pentru manevră | se face manevră fără aprobarea biroului de mișcare | cum stau semnalele cât manevrăm | nu așteptăm niciun tren, putem muta vagoane fără să întrebăm la birou
cfr:A3: pot intra două trenuri față în față pe aceeași linie | ce împiedică o ciocnire frontală în gară | se poate primi din ambele sensuri pe o singură linie | ce se întâmplă dacă trimit două trenuri unul spre altul pe aceeași linie | mă lasă aparatul să primesc din ambele părți pe aceeași linie
cfr:A4: am voie să primesc pe linie ocupată | încap două trenuri unul după altul pe aceeași linie | de unde știe aparatul că s-a eliberat linia | ce se întâmplă dacă trimit un tren peste altul care staționează | când se socotește linia liberă pentru următorul | mai încape un tren în spatele celui care stă la linie | ce dovedește că primul tren a eliberat linia
cfr:A5: de ce nu pot da ieșire dacă n-am dat intrare | pot expedia un tren care n-a fost primit cu comandă | prin ce diferă Henning de Jüdel și Siemens | de ce cere Titu o intrare înaintea ieșirii | manivela de ieșire e blocată la o linie pe care nu a venit niciun tren | trebuie să fi intrat un tren ca să pot da ieșire
cfr:A6: pleacă două trenuri în aceeași parte, ajunge o singură comandă | închid semaforul între două plecări | cum expediez mai multe trenuri în același sens | am mai multe trenuri de trimis în aceeași parte, închid semaforul după fiecare | pot pleca două trenuri pe același liber
cfr:A7: de ce nu mai pot da nicio intrare la capătul acela | ce se blochează dacă rămâne pârghia de semnal răsturnată | acarul n-a pus pârghia la loc și blocul nu mă lasă | acarul a lăsat pârghia trasă și nu mai pot primi la nicio linie
cfr:A8: se poate deschide semnalul cu un macaz pus greșit | ce trebuie înzăvorât înainte de semnal | semnalul depinde de poziția acelor | de ce trebuie puse macazurile înaintea semnalului | se poate da liber cu un macaz pus aiurea
cfr:A9: pot închide semnalul oricând | în caz de pericol pot trânti semnalul pe oprire | acarul închide singur semnalul sau așteaptă ordin | e un obstacol pe linie, pot închide repede semnalul | văd un obstacol, pot închide semnalul în fața trenului | trebuie să cer voie ca să pun semnalul pe roșu
cfr:A10: am închis semnalul și macazurile tot blocate sunt | cât rămâne parcursul zăvorât | ce înseamnă asigurarea parcursului | la ce e bună despiedicarea | se eliberează macazurile dacă închid semnalul | când se deblochează acele după tren | trenul a trecut și totul e încă încuiat | a trecut trenul și tot nu pot pune pârghiile la loc | ce mai ține macazurile după ce am închis semnalul
cfr:A11: unde e pedala de ieșire la aparatele electrice | când se poate despiedica la blocul electric după plecare | cât trebuie să se depărteze trenul plecat ca să se deblocheze aparatul electric
cfr:B1: ce semnale are o stație | la ce distanță de macazuri stă semnalul de intrare | unde se pune semaforul de ieșire | la câți metri de stație e semnalul prevestitor | ce semnale întâlnește mecanicul când se apropie de gară | au toate gările și semafor de intrare pe lângă disc
cfr:B2: pe ce parte a liniei stau semnalele | semnalul e în stânga sau în dreapta mecanicului | în ce parte se uită mecanicul după semnalul lui
cfr:B3: cum arată discul când e pe liber | discul stă culcat, ce înseamnă | cum citesc ziua semnalul rotund | discul e cu fața spre tren, înseamnă oprire | discul stă culcat
cfr:B4: ce arată semaforul cu brațul orizontal | cum știu dacă semaforul e pe liber | ce înseamnă paleta în sus | cum stă brațul la oprire și cum la liber | brațul stă drept, are voie trenul să treacă | aripa e ridicată oblic
cfr:B5: cum arată un semnal de manevră | cum deosebesc discul de manevră de cel de intrare | de ce unele discuri sunt pătrate | ce e tabla aia pătrată din gară
cfr:B6: ce culori au semnalele pe întuneric | ce înseamnă lumina albă | ce se vede noaptea dinspre stație | ce felinar permite manevra | când arată verde | ce lumină înseamnă liber și care oprire | ce culoare are noaptea discul de manevră | cum se văd semnalele după ce se întunecă | din gară văd lumină albă la disc
cfr:B7: care e poziția obișnuită a semnalelor | semnalele stau deschise sau închise între trenuri | pot lăsa semaforul pe liber tot timpul | cum stau semnalele din gară când nu e circulație
cfr:B8: ce pățește semnalul dacă plesnește sârma | cineva a tăiat cablul semaforului | cade semnalul singur când cedează transmisia | e periculos dacă se rupe sârma cu semnalul deschis | dacă plesnește firul cât semnalul e pe liber, rămâne deschis
cfr:B9: de câte ori pot deschide semnalul cu o comandă | de ce se încuie pârghia după ce închid semnalul | cu o singură comandă pot trage semnalul de două ori
cfr:B10: pot fi deschise și intrarea și ieșirea la același capăt | nu merge semnalul de ieșire cât e tras cel de intrare | am voie cu ambele semnale pe liber | am intrarea deschisă și ieșirea din același capăt nu se trage
cfr:C1: de unde se schimbă macazurile | la ce servește cabina | unde sunt adunate manetele | cine mișcă macazurile | ce face un acar | merge cineva la fiecare macaz sau se fac toate dintr-un loc
cfr:C2: cum ajunge mișcarea de la pârghie la macaz | macazurile merg cu bare sau cu cabluri | prin ce ajunge mișcarea de la pârghie la macaz
cfr:C3: cum ajunge comanda din birou la cabină | blocul e legat electric sau cu sârme | pe unde ajunge comanda mea la cabina din capăt
cfr:C4: ce ține acul lipit de șină | ce face fixătorul | se strică limba macazului la talonare | ce ține limba macazului lipită când trece trenul
cfr:C5: de unde știe acarul că i s-a forțat macazul | se vede la pârghie o talonare | își dă seama acarul din cabină dacă i s-a talonat un macaz
cfr:C6: ce piese mărunte are instalația | la ce sunt scripeții și rolele | ce sunt rotițele și jgheaburile de pe lângă sârme
cfr:C7: cum vorbesc cu acarul | au cabinele telefon | cum iau legătura cu biroul de mișcare | cum se înțelege biroul cu cabina
titu:1: la ce e bună centralizarea din Titu | ce fel de instalație are gara Titu | de ce avem nevoie de toate aparatele astea | de ce s-a pus toată instalația asta la Titu
titu:2: ce aparate sunt în Titu | care semnal e dinspre Pitești | câte cabine și bariere are stația | ce sunt literele semnalelor | ce avem cu totul în gara Titu | ce literă are semnalul dinspre Târgoviște
titu:3: ce face blocul | la ce e aparatul din biroul impiegatului | cu ce trimit comenzile la cabine | cum află acarul ce parcurs vreau | ce face dulapul cu manivele din birou
titu:4: câte manivele sunt pe bloc | câte mânere are fiecare direcție | cum sunt împărțite manivelele din birou pe direcții
titu:5: câte parcursuri se pot comanda | câte linii are Titu | la ce linii se ajunge din fiecare direcție | câte mișcări diferite se pot da de la bloc
titu:6: ce se întâmplă dacă dau manivela blocului la stânga | cum dă o manivelă două comenzi | în câte poziții stă manivela de la bloc | ce se schimbă dacă dau manivela din birou în stânga sau în dreapta
titu:7: ce scrie pe tăblițele de pe bloc | cum găsesc manivela potrivită | de unde știu care manivelă e pentru care linie
titu:8: ce sunt ferestruicile albe și roșii | ce arată săgeata de la manivelă | de ce și-a schimbat culoarea fereastra | un geam oval de la bloc s-a făcut roșu | săgeata stă aplecată
titu:9: am dat intrare de la București și nu mai merge cea de la Pitești pe aceeași linie | de ce se blochează manivelele blocului între ele | am dat linia III dintr-un capăt și din celălalt nu mai pot comanda tot pe III
titu:10: de ce nu pot repeta intrarea pe aceeași linie | când pot folosi iar linia | am despiedicat și linia tot închisă e | e un tren garat acolo și blocul refuză | pot primi încă un tren pe aceeași linie înainte să plece primul | blocul nu mai primește încă o intrare pe linia folosită adineauri | am readus manivela, dar nu pot primi iar acolo
titu:11: pot primi două trenuri în același timp | intră deodată trenul de București și cel de Pitești | am voie cu intrări simultane din ambele capete | se pot face două primiri odată pe linii diferite | vine câte un tren din fiecare capăt al magistralei, le pot băga odată
titu:12: de ce ia trenul de Târgoviște linia mai mare când intră și cel de București | București intră la 3, unde pot primi Târgoviștea | cu trenul de București intrând la III, ce linii rămân pentru cel de Târgoviște
titu:13: sosesc împreună de la Pitești și de la Târgoviște | ce linii aleg pentru două sosiri prin cabina II | cu trenul de Pitești intrând la IV, ce linii rămân pentru cel de Târgoviște
titu:14: pot intra trei trenuri deodată | cum așez trei sosiri simultane | îmi sosesc trenuri din toate trei părțile odată
titu:15: pot expedia două trenuri simultan | am voie cu ieșiri în ambele capete deodată | pot porni odată câte un tren în fiecare sens al magistralei
titu:16: pleacă împreună spre București și spre Târgoviște | de pe ce linii ies simultan Bucureștiul și Târgoviștea | de pe ce linii pot porni odată spre București și spre Târgoviște
titu:17: pot ieși odată spre Pitești și Târgoviște | două plecări prin cabina II | de pe ce linii pot porni odată spre Pitești și spre Târgoviște
titu:18: pot da drumul la trei trenuri odată | de pe ce linii se fac trei plecări simultane | pot pleca trenuri în toate trei părțile odată
titu:19: poate intra un tren în timp ce altul iese | pot combina o sosire cu o plecare | câte mișcări se pot face deodată | pot primi și expedia în același timp | poate să-mi intre un tren în timp ce altul iese
titu:20: ce e înăuntrul blocului | cum e făcut mecanismul din cutia blocului | ce se ascunde sub capacul blocului
titu:table: cum citesc tabelul de înzăvorâri | ce înseamnă plusul din tablou | unde văd ce parcursuri sunt incompatibile | unde văd ce parcursuri se bat cap în cap
titu:21: de ce se ocupă prima cabină | cât de mare e cabina I | cine închide bariera N1 | ce macazuri și semnale țin de cabina dinspre București
titu:22: câte manete sunt în cabina I | ce macaz mișcă pârghia 3 | care pârghie e pentru acul 6 | ce manete am în cabina 1 | ce pârghie trag pentru macazul 4
titu:23: de ce depind manivelele din cabina I | cu ce e legată P1
titu:24: câte poziții are manivela din cabină | încotro se poate duce manivela de parcurs
titu:25: cum stă normal manivela de parcurs | ce înseamnă manivela la mijloc
titu:26: când ridic manivela | blocul a dat la stânga, eu încotro o duc | biroul a dat la stânga, încotro duc eu manivela
titu:27: când cobor manivela | blocul a dat la dreapta, ce fac în cabină | biroul a dat la dreapta, încotro duc eu manivela
titu:28: de ce e blocată manivela de parcurs | nu pot readuce manivela la normal | cine descuie manivela acarului | poate acarul să miște manivela fără comandă | când pot pune manivela la loc | manivela de parcurs nu se lasă mișcată deloc | nu pot aduce manivela din cabină înapoi la mijloc | a plecat trenul și nimic din aparat nu revine la loc
titu:29: de ce nu pot deschide semnalul | când am voie să trag pârghia semnalului | ce trebuie făcut ca să pot pune pe liber | am primit comanda, dar pârghia semnalului nu se lasă trasă | a venit comanda, dar semnalul nu vrea să se deschidă | nu pot da liber, ce am sărit
titu:30: pot deschide iar semnalul după ce l-am închis | am pus pe oprire prea devreme, îmi trebuie altă comandă | semnalul nu se mai trage a doua oară | ce fac dacă am închis semnalul înainte să treacă trenul | am pus semnalul pe roșu înainte să vină trenul și nu-l mai pot deschide | am închis din greșeală, cum dau iar liber
titu:31: de ce depind pârghiile de macaz | ce încuie pârghiile acelor
titu:32: când sunt libere pârghiile de macaz | pot schimba un macaz fără comandă | pot umbla la macazuri cum vreau cât nu e nimic comandat
titu:33: care e ordinea în cabină | ce fac prima dată după ce sună comanda | de ce nu se mișcă pârghia de macaz | pot întoarce acul cu semnalul pe liber | întâi manivela sau întâi pârghiile | cum fac un parcurs, pas cu pas | în ce ordine lucrez acele, manivela și semnalul | a sunat comanda, de ce mă apuc prima dată | semnalul e pe liber și maneta de macaz nu se clintește
titu:34: ce ține de a doua cabină | cine lucrează capătul dinspre Pitești | cine lasă barierele N2 și N3 | ce macazuri și semnale țin de cabina a doua
titu:35: câte pârghii are cabina II | ce mișcă pârghia 13 | care e pârghia acului 21 | ce manete am în cabina 2 | ce pârghie trag pentru macazul 24
titu:36: de ce depind manivelele de Pitești din cabina II
titu:37: cu ce sunt înzăvorâte manivelele de Târgoviște
titu:38: în cabina II se lucrează la fel ca în prima | sunt alte reguli la a doua cabină | am învățat cabina I, la cealaltă e altfel
titu:39: cu cât timp înainte de sosire comand intrarea | cât de devreme fac parcursul de primire | cum primesc un tren | când las bariera și când o ridic | ce pași sunt la un tren de la București | când se dă intrarea | câte minute înainte se comandă intrarea trenului | când trebuie dată comanda de intrare | închid bariera înainte de semnal | ce face acarul când vine un tren | cât de devreme pot pregăti intrarea unui tren | ia-mă pas cu pas prin primirea unui tren | trenul a trecut de pasaj, pot da drumul la căruțe | ce face cabina I când sosește un tren de la București | cât de repede am voie să fac intrarea | când ridic bariera în urma trenului
titu:40: cum primesc trenul de Pitești | ce pârghii trag pentru intrare de la Pitești la 4 | ce face cabina II când sosește un tren de la Pitești
titu:41: cum bag trenul de Târgoviște | ce pârghii trebuie de la Târgoviște la linia 3 | cum fac parcursul pentru un tren care vine de la Târgoviște
titu:42: cum expediez un tren | care sunt pașii la plecare | ce pârghii răstorn pentru ieșire spre Pitești | ce face acarul când pleacă un tren | cum pornesc un tren spre Pitești | ce face cabina la o plecare de la linia 3
titu:43: cum trimit un tren spre București | plecarea spre Târgoviște se face la fel | sunt aceiași pași când trenul pleacă la București sau la Târgoviște
titu:44: cum fac o încrucișare în Titu | se întâlnesc două trenuri la mine în stație | ce face fiecare cabină când am cruce în gară
titu:45: cum încrucișez trei trenuri | se întâlnesc trei trenuri, ce comenzi dau | cum se împart comenzile când se întâlnesc trei trenuri
titu:46: cum las rapidul să depășească un marfar | care sunt pașii la o trecere înainte | cum las rapidul să treacă în fața unui tren mai lent | în ce ordine lucrez când un tren îl întrece pe altul în gară
titu:47: cum se lucrează celelalte combinații | e vreo procedură aparte pentru două ieșiri și o intrare
titu:48: de unde știu că s-a executat comanda | de ce sună soneria la bloc | vede impiegatul dacă semnalul e pe liber | ce arată indicatorul de semnal de la bloc | cum aflu că în cabină s-a făcut ce am comandat | a sunat soneria la bloc după ce am dat comanda
titu:49: care macazuri se întorc cu mâna | de ce nu pot comanda linia 1 din cauza acului 10 | ce e cu acele necentralizate | trebuie păzite macazurile care nu se fac din cabină | un macaz de mână e pus greșit și comanda pe directă nu merge
titu:50: când pun semnalul înapoi pe oprire | pot lăsa semnalul deschis după tren | ce fac imediat ce a trecut trenul de semnal | cât de repede închid semnalul în urma trenului | trenul tocmai a trecut de semnal, ce urmează | pot lăsa semnalul deschis până oprește trenul
titu:51: ce risc dacă nu readuc pârghia de semnal | pentru ce e concediat un acar | dacă trenul închide singur semnalul, mai contează pârghia | ce pățesc dacă uit semnalul deschis | ce sancțiune ia acarul care lasă pârghia răsturnată | ce pățesc dacă rămâne pârghia semnalului trasă | semnalul s-a închis automat, tot sunt pedepsit pentru pârghie
titu:52: ce face impiegatul când pârghia a rămas răsturnată | cine îi amintește acarului să închidă semnalul | acarul meu a lăsat semnalul deschis, să-i zic ceva | ce face biroul când vede o pârghie nereadusă
titu:53: când am voie să despiedic | de ce e periculos să eliberez parcursul prea repede | pot readuce manivela blocului cât trenul încă merge | aștept să intre tot trenul | ce se poate întâmpla dacă deblochez înainte de garare | cât aștept până dau despiedicarea | aproape tot trenul a intrat, pot să despiedic | coada e încă pe macazuri, pot readuce manivela de bloc | ce strică dacă desfac parcursul puțin mai devreme
titu:54: impiegatul a despiedicat prea devreme, pot mișca macazurile | ca acar, aștept ultimul vagon | am voie să întorc acul sub tren | ce face acarul dacă primește despiedicarea cât trenul e pe macazuri | biroul a despiedicat, dar trenul încă trece peste macazurile mele | sunt acar și despiedicarea a venit prea repede
titu:55: cine e de vină dacă deraiază după o despiedicare grăbită | răspunde și acarul sau numai impiegatul | ce pedeapsă e pentru macaz întors sub tren | el a despiedicat și eu am întors macazul, care din noi plătește
titu:56: când despiedic după plecarea trenului | regula e valabilă și la ieșire | cât aștept cu despiedicarea în urma unui tren care pleacă | trebuie să iasă tot trenul de pe macazuri înainte să desfac ieșirea
titu:57: pe ce linii pot primi trenurile de București | unde bag un tren de pe linia principală | trenurile de pe magistrală pot trage la orice linie
titu:58: unde se primesc localele de Târgoviște | de ce nu merge linia 2 pentru Târgoviște | pe ce linii pot primi un tren de la Târgoviște | are voie personalul de Târgoviște la linia 1 sau 2 | unde garez cursa locală
titu:59: pe ce linie intră directul de Târgoviște | trenul merge de la Târgoviște mai departe la București, unde îl primesc | la ce linie trag un tren de la București care continuă spre Târgoviște
titu:60: cum aleg linia pentru un tren | unde scrie linia de garare a trenurilor | pot primi pe orice linie vreau | vine un tren din mers și nu știu la ce linie să-l bag
titu:61: cine face tabelul cu liniile | când se schimbă tabloul stației | s-a schimbat orarul, de unde vine noua repartizare a liniilor
titu:62: cu câte minute înainte de plecare comand ieșirea | când pot deschide semaforul de ieșire | cât de devreme îi dau drumul trenului | când se dă ieșirea | când trebuie dată comanda de ieșire | cât înainte de plecare fac parcursul de ieșire | mai e mult până la plecare, pot deschide de acum ieșirea | cât de aproape de ora plecării fac parcursul de ieșire
titu:63: trenul meu așteaptă unul din sens opus, când poate pleca | pot comanda ieșirea înainte să sosească trenul contrar | la cruce, când dau ieșire | la încrucișare pot expedia înainte să gareze celălalt | pot porni trenul meu cât cel din sens opus încă intră | trenul cu care fac cruce n-a sosit, pot da ieșirea | trenul meu e gata, dar cel din sens opus e încă pe drum
titu:64: cine pleacă primul la o depășire | când dau ieșire trenului depășit | când primește ieșire trenul tras deoparte pentru rapid
titu:65: când am voie să fac manevră | pot muta vagoane cât e dată o comandă | în ce condiții se face manevră în stație | între trenuri sunt libere manetele ca să mutăm vagoane
titu:66: când se manevrează pe liniile directe | pot manevra pe linia 1 dacă vine un tren | putem muta vagoane pe linia 2 cât e deschis semnalul pentru altă linie | trebuie să fie toate semnalele închise ca să manevrez pe directe
titu:67: când pot manevra pe liniile 3–6 | opresc manevra de la linia 5 pentru un tren la linia 2 | e voie cu manevră pe abătute | trece un tren pe directă, putem continua manevra pe abătute | manevrăm la 6 cât intră un tren la 3
titu:68: cum mut un tren garat pe altă linie | îmi trebuie linia ocupată pentru trenul următor | cum dau trenul înapoi ca să fac loc | un tren garat îl încurcă pe următorul, cum îl dau la o parte | cum eliberez linia fără ca trenul să plece de-adevăratelea
titu:69: cu ce viteză se manevrează | ce obligații are șeful de manevră | cine verifică macazurile înainte de mișcarea de manevră | ce îi spune manevrantul acarului | ce trebuie făcut înainte de a începe manevra | conduc manevra, ce fac înainte să dau semnal mecanicului | manevrantul se uită singur la macazuri sau îl crede pe acar
titu:70: când schimb macazul la manevră | pot întoarce acul între vagoane | o parte din vagoane a trecut de macaz și restul nu, îl pot întoarce | mașina de manevră e aproape pe ac, mai apuc să-l schimb
titu:71: ce fac dacă un macaz a fost atacat fals | s-a rupt cilindrul de alamă | mai pot circula peste acul talonat | locomotiva a forțat macazul | ce înseamnă ac luat pe la spate | un vagon a intrat pe macazul pus greșit | un vagon a forțat macazul care nu era făcut pentru el | când putem circula iar peste macazul talonat
titu:72: unde trebuie să oprească trenul | ce e marca de siguranță | ultimul vagon a rămas peste marcă | cum garez trenul ca să nu închidă linia vecină | ultimul vagon a rămas pe diagonală | până unde are voie să înainteze locomotiva pe abătută
titu:73: unde scriu acarii problemele | ce se trece în caietul din cabină | semnalul nu a căzut singur, consemnez undeva | unde consemnez că un macaz a fost talonat | o manetă merge anevoie, unde consemnez
titu:74: cine curăță blocul și pârghiile | cine răspunde de ungere | noi ungem pârghiile sau vin cei de la întreținere
titu:75: ce ulei se folosește | din ce e făcută unsoarea | la ce trebuie petrolul | cu ce ung pârghiile | ce punem în bidonul de uns | cu ce se ung aparatele
titu:76: s-a descărcat marfă peste bare | cine are grijă să nu fie nimic pe sârme | trec oile peste transmisii | se descarcă lemne peste barele de macaz | trece o turmă peste sârme
titu:77: s-a stricat telefonul | cine se ocupă de telefoane | telefonul spre cabină e mut, după cine trimit
titu:78: cui raportez o defecțiune | s-a defectat instalația, ce fac | pe cine anunț când se rupe o transmisie | cine trebuie înștiințat la un deranjament | s-a stricat ceva la aparat, unde dau de știre | s-a rupt o sârmă sau o bară, pe cine înștiințez
titu:79: ce facem după o ninsoare mare | cine deszăpezește barele iarna | s-au troienit macazurile | a nins toată noaptea și nu răzbim singuri să dezgropăm barele
titu:80: la câte zile se verifică instalația | cine face procesul-verbal | unde se trimite raportul periodic | ce acte se fac despre starea aparatelor | ce trimite șeful stației din două în două săptămâni | cine face actul despre starea aparatelor
judel:installation: ce instalație e la Berheci | ce este sistemul Jüdel | câte semnale și cabine are Tutova | ce are o gară mică precum Tutova
judel:cranks: în ce parte dau manivela pentru intrare | la Tutova e invers față de Berheci | ieșirea e la stânga sau la dreapta | la Berheci încotro învârt ca să expediez
judel:line-indicator: ce înseamnă clapeta roșie de deasupra blocului | când dispare scrisul ocupat | unde văd ce linii sunt ocupate la Berheci | paleta scrie ocupată, când se face iar albă
judel:route-cranks: trag sau împing manivela de parcurs la Tutova | ce arată ferestrele rotunde din cabina II | s-a albit o fereastră rotundă în cabină, împing sau trag
judel:barrier: încotro învârt ca să cobor bariera | de ce sună clopoțelul barierei | ce se întâmplă dacă forțează cineva bariera | cum se închide și se deschide bariera | cineva saltă bariera cu mâna, aflu și eu
judel:pedals: trenul pune singur semnalul pe oprire | ce sunt p1 și p2 | la ce e pedala de lângă disc | de ce s-a închis discul singur când a trecut trenul
judel:trailed-points: a căzut clapeta roșie de la pârghie | macaz talonat la Berheci | la ce e cheia specială a acarului | a sărit clapeta roșie de la pârghie, cum o pun la loc
judel:derail-shoe: la ce e sabotul de deraiere | ce fac după manevra pe linia moartă | de ce readuc acul 4 la Berheci | ce ferește linia I de vagoanele scăpate de pe linia moartă
judel:berheci: ce pârghii sunt la Berheci | care cabină din Berheci lucrează spre Tecuci
judel:tutova: în ce cabină e bariera la Tutova | ce manete are Tutova
judel:entry-window: când comand intrarea la Berheci | pot da intrarea cu un sfert de oră înainte la Tutova | la Tutova pot face intrarea cu mult înainte
judel:exit-window: când comand ieșirea la Tutova | cu câte minute înainte dau plecarea la Berheci | la Berheci pot deschide ieșirea cu mult înainte
judel:through-trains: trenul nu oprește, când îi comand ieșirea | stă doar un minut, când deschid ieșirea | pot face dinainte parcurs de trecere | cum procedez cu un tren în trecere | trenul nu are oprire la noi, pot deschide dinainte și ieșirea | stă doar un minut, când îi fac ieșirea
judel:crossing: la încrucișare în Berheci când pleacă primul tren | aștept să gareze celălalt înainte de ieșire la Tutova | am cruce la Tutova, când poate porni cel care așteaptă
judel:line-clear: ce verific înainte de o comandă | cine se asigură că linia e goală | trebuie să mă duc să văd că nu e nimic pe linie | de ce mă conving înainte să dau comanda
judel:timetable: cine stabilește liniile pe categorii de trenuri la Berheci | când se înlocuiesc tablourile la Tutova | cine hotărăște la Tutova pe ce linie merg marfarele și personalele
judel:no-cancelling: pot anula o comandă | am greșit parcursul, îl pot schimba | ce pățesc dacă retrag o comandă executată | pot lua înapoi o comandă dată | vreau să primesc trenul pe altă linie decât am comandat | am comandat o linie și acum vreau alta | parcursul e făcut și m-am răzgândit | pot da înapoi o comandă deja executată
judel:platform-cabin: cine are voie în cabina de la peron | poate altcineva să lucreze la pârghii în locul impiegatului | pot lăsa pe altcineva la aparatul de la peron
judel:release: când readuc manivela de comandă la Berheci | pot despiedica la Tutova înainte să iasă tot trenul | cât țin parcursul blocat la Tutova
judel:reports: un tren a depășit semnalul pe oprire | cui telegrafiez dacă mecanicul nu respectă semnalul | a intrat o drezină pe semnalul trenului | ce fac dacă un tren intră cu semnalul închis | mecanicul n-a respectat semnalul și a intrat pe roșu | s-a strecurat o drezină cât semnalul era deschis pentru tren
judel:simultaneous-entries: pot intra două trenuri odată la Berheci | cât de lungi trebuie să fie liniile pentru intrări simultane | vin și de la Tecuci și de la Bârlad | pot intra odată trenurile de la Tecuci și de la Bârlad
judel:overtaking: cum se face depășirea la Berheci | când pleacă trenul depășit din Tutova | rapidul întrece marfarul la Tutova, când pleacă marfarul
judel:shunting: când pot manevra la Berheci | e voie manevră la Tutova când aștept un tren | putem muta vagoane la Berheci dacă e făcut un parcurs
judel:setting-back: cum trag un tren pe altă linie la Berheci | cum eliberez linia ocupată la Tutova | cum dau la o parte un tren garat la Tutova
judel:lever-travel: până unde duc pârghia | maneta a rămas la jumătate | când e macazul bine făcut | maneta n-a ajuns chiar până la fund, e făcut macazul
judel:maintenance: cine întreține instalația la Tutova | de ce se scurg canalele | au înghețat sârmele peste noapte | cum ferim sârmele să nu prindă gheață în canale
phylax:1: la ce folosește jetonul | de unde știu că nu e nimeni pe interval | ce arată numărul de control | numerele celor două stații sunt diferite | câte jetoane are un interval | poate pleca trenul fără jeton | am rătăcit cheia | cum ia jetonul un tren în trecere | de ce îi trebuie mecanicului jeton | ce înseamnă că numerele de control sunt egale | e bun jetonul pe alt interval | cum citesc numărul de control | cine verifică jetonul | numărul meu nu e la fel cu al vecinului | aparatul lui arată altă cifră decât al meu | ce îi dă mecanicului dreptul să intre pe linia simplă | e bun jetonul și pe intervalul următor | s-a rătăcit cheia aparatului | se uită și șeful de tren la jeton sau doar mecanicul | pe care dintre numerele din cutie îl citesc | la noi e numărul 5 și la vecin 6 | ce are deosebit aparatul de tip B
phylax:2: când scriu în registru | poate completa altcineva condica | ce fac la schimbul de tură | pot lăsa scrisul pe mai târziu | cine semnează la predarea serviciului | cine ține registrul | a venit schimbul, ce semnez | pot lăsa scrisul în registru pe mai târziu, când e liniște | plec acasă, ce fac cu registrul | poate ajutorul meu să scrie în condică
phylax:2.1: câte condici îmi trebuie | țin registru separat pentru fiecare direcție | ce scriu pe pagina din stânga | un singur registru pentru ambii vecini sau câte unul | pe care pagină scriu fiecare interval | Liiva ține un registru sau două
phylax:2.2: trenul sosește după ora 24, la ce zi îl trec | când încep o filă nouă | câte rânduri ocupă un tren | a plecat ieri și a sosit azi, pe ce pagină îl scriu | când încep foaie nouă
phylax:2.3: ce se scrie în fiecare coloană | unde trec numărul jetonului | la ce e coloana 7 | unde scriu numele vecinului | în ce coloană trec ora sosirii | unde se scrie numărul de control | unde pun observațiile | ce pun în căsuța a patra | unde scriu ora la care a sosit | în care coloană vine numărul trenului
phylax:2.4: cum arată un registru fără greșeli | ce coloane trebuie să fie egale | trebuie să avem la fel în ambele stații | cum îmi dau seama că am greșit ceva în condică | trebuie ca registrul meu să arate ca al vecinului
phylax:3: cum cer cale liberă | ce telegramă dau la plecare | cum confirm sosirea | pot refuza un tren | când am voie să scot jetonul | cui dau jetonul | ce verific înainte să dau liber | ce fac cu aparatele când ies din birou | cum expediez un tren cu jeton | a sosit trenul, ce anunț la stația vecină | n-am loc pentru trenul cerut | când pot acorda calea liberă | ce spun când cer voie să trimit un tren | vecinul îmi oferă un tren, ce îi răspund | cum spun că nu primesc trenul | a plecat trenul, ce mesaj dau | a ajuns trenul, cum îl anunț pe vecin | trebuie să lipsesc puțin din birou, ce fac cu aparatele | am un tren gata pentru stația vecină, cu ce încep | jetonul adus nu e cel anunțat | încui aparatele când ies puțin din birou
phylax:annex: există un model de registru completat | ce culoare au jetoanele Liiva–Saku | cum arată cutiile | pot vedea o pagină gata completată ca model
phylax:4: ce situații speciale sunt la jetoane | ce excepții are circulația cu jeton
phylax:4.1: mai am doar trei jetoane | se adună jetoanele la vecin | cum echilibrăm jetoanele | am rămas cu puține jetoane | ce fac când sunt pe terminate jetoanele | am ajuns la ultimele jetoane | toate trenurile merg într-o parte și mi se golește cutia | poate un tren să ducă mai multe jetoane odată
phylax:4.2: împingătoarea se întoarce de la jumătatea drumului | câte jetoane dau la un tren împins | ce primește locomotiva de la coadă | ce jetoane dau când trenul are locomotivă și în spate | locomotiva din spate ajută doar pe rampă și se întoarce la noi | cum trec în registru împingătoarea întoarsă
phylax:4.3: împingătoarea merge tot drumul | ia fiecare mecanic câte un jeton până la vecin | trebuie avertisment dacă împingătoarea nu se întoarce | împingătoarea însoțește trenul tot drumul | au sosit două locomotive, fiecare cu jetonul ei | împingătoarea merge până la Saku
phylax:4.4: ce îi dau unui tren de lucru | trenul de balast iese în linie și revine | îmi trebuie jeton ca să manevrez după semnalul de intrare | echipa vrea să iasă la lucru în linie cu trenul | echipa vrea să descarce în linie și să revină la noi | manevra trebuie să iasă dincolo de semnalul de intrare
phylax:4.5: pot refolosi jetonul trenului sosit | trebuie neapărat trecut jetonul prin aparat | ce cer ca să dau jetonul direct mai departe | unul sosește și altul pleacă imediat înapoi, mai bag jetonul în aparat | pot trece jetonul de la un mecanic la celălalt
phylax:4.6: cum se întâlnesc două trenuri într-o haltă fără personal | la ce sunt plăcile de încrucișare | cine schimbă plăcile | ce înseamnă V în registru | se pot încrucișa trenurile între stații, la Männiku | cum fac cruce trenurile unde nu e personal | ce primesc mecanicii pentru o încrucișare la Männiku | încrucișare în haltă | cum se face încrucișarea în haltă
phylax:4.7: pot trimite o drezină după tren | poate intra al doilea tren pe interval în urma primului | ce primește trenul care merge în urmărire | pot fi două trenuri pe interval unul după altul, cu jetoane | o drezină vrea să iasă în urma trenului | primul încă n-a ajuns, poate pleca al doilea după el cu jeton
phylax:4.8: s-a anulat trenul după ce am luat cale liberă | ce scriu dacă trenul nu mai pleacă | cum trec în registru un tren anulat | aveam cale liberă, dar trenul nu mai merge | ce fac cu rândul unui tren care n-a mai plecat
phylax:5: când se circulă fără jeton | în ce cazuri dau cale liberă scrisă | când se merge pe hârtie | când lăsăm jetoanele și trecem pe hârtie
phylax:5.1: ce se face când dispare un jeton | jetonul e rupt sau îndoit | am pierdut jetonul, mai pot circula trenurile | cum circulăm dacă s-a stricat un jeton | mecanicul a venit fără jeton, nu știe unde e | jetonul s-a strâmbat și nu mai intră
phylax:5.2: trenul de lucru face cruce în haltă și vine înapoi | jeton sau hârtie pentru trenul de lucru care revine după încrucișare | trenul de lucru face cruce la Männiku și apoi vine înapoi
phylax:5.3: un tren se întâlnește cu două în haltă | merg plăcile pentru mai multe încrucișări | un tren trebuie să aștepte în haltă două trenuri din sens opus
phylax:5.4: trebuie să trec pe lângă un tren care lucrează în haltă | depășire în haltă | un tren încarcă în haltă și cel din urmă trebuie să treacă de el
phylax:5.5: un tren lucrează pe ramificație și am altele de trimis | cum se circulă cu trenul de lucru pe racord | trenul muncitorilor stă pe linia de carieră și circulația trebuie să continue
phylax:5.6: s-a defectat locomotiva între stații | cu ce pleacă locomotiva de ajutor | cum trimit ajutor unui tren rămas în pană | un tren s-a oprit în câmp și nu mai poate porni | un tren a rămas pe drum cu jetonul, cu ce pleacă a doua locomotivă | a cedat locomotiva în linie curentă
phylax:5.7: aparatul e gol | nu mai am niciun jeton | am rămas fără jetoane și am tren de expediat | am tren de trimis și niciun jeton în cutie | n-a mai rămas nimic în aparat
phylax:6: cum suspend aparatele | cum reiau circulația cu jetoane | ce telegramă dau când trecem pe permise scrise | cum țin registrul fără jetoane | jetonul a fost găsit, cum ne întoarcem la aparate | ce scriu pe calea liberă scrisă | ce telegrafiez ca să trecem pe hârtie | aparatul e reparat, cum ne întoarcem la jetoane | ce completez în registru cât nu folosim jetoanele
phylax:7: a sosit doar o parte din tren | au rămas vagoane între stații | ce fac cu jetonul unui tren fracționat | cum aduc restul trenului | s-a rupt cupla și trenul a venit incomplet | locomotiva a adus primele vagoane și restul a rămas pe linie | lipsesc vagoane de la coadă, bag jetonul în aparat
phylax:8: cine curăță jetoanele | mecanicul a scăpat jetonul pe jos | s-a blocat cutia de jetoane | cui spun că aparatul de jetoane e defect | ce fac cu un jeton murdar | jetonul e ud și plin de noroi, îl pot pune așa în aparat | cutia cu jetoane nu se mai deschide, pe cine anunț
phylax:9: cui dau avertismentul | cum ajunge avertismentul la mecanic | cine semnează pe cotor | dau avertismentul mecanicului sau șefului de tren
block:nord-lines: la ce e fiecare linie din Gara de Nord | de unde pleacă trenurile spre Chitila | unde stau vagoanele defecte | pe ce linie trage trenul regal | unde se țin vagoanele defecte în Gara de Nord
block:nord-regions: cum e împărțită Gara de Nord | care sunt zonele periculoase | în ce bucăți e împărțită gara mare din București pentru siguranță
block:nord-departures: pe la ce semnale trec când plec din Gara de Nord | ce permit semafoarele AB | pe lângă ce semafoare trece un tren care iese din Gara de Nord
block:nord-arrivals: ce semnale sunt la intrarea în Gara de Nord | cum vine un tren de la Filaret | ce semafoare aduc un tren de la Chitila până la peron
block:german-system: cum semnalizează nemții gările mari | de ce au germanii mai puține semnale | cum se descurcă gările germane cu așa puține semnale
block:level-crossings: cum se păzește un pasaj | ce trebuie la o trecere nepăzită | cum află cantonierul că vine trenul | ce se pune unde trec mașinile peste calea ferată | ce trebuie acolo unde șoseaua taie calea ferată | ajunge o barieră la un pasaj fără paznic
block:flat-crossings: ce semnale pun unde se taie două căi ferate | cum se apără intersecția cu tramvaiul | două căi ferate se taie una pe alta, cum nu se lovesc trenurile | la ce distanță stau semnalele tramvaiului
block:nicolina: ce nu e bine la Nicolina | de ce sunt prea aproape semnalele de la Iași | de ce nu ajung 300 m la tramvaiul din Iași
block:swing-bridges: cum e apărat un pod mobil | când se poate roti podul | ce oprește trenul când podul e deschis pentru un vapor
block:tunnels: când are un tunel nevoie de semnale | pot fi două trenuri în tunel | ce reguli sunt pentru un tunel lung | pot fi două trenuri unul după altul în tunel
block:collisions: de ce se poate lovi un tren pe cale simplă | de ce se poate lovi un tren între stații
block:absolute-working: aștept să ajungă trenul dinainte în stația vecină | un singur tren între două gări | fără posturi pe drum, trebuie să aflu că trenul dinainte a ajuns
block:permissive-working: pot trimite mai multe trenuri fără să aștept sosirea primului | ce e circulația permisivă | pot trimite încă unul în același sens până să ajungă primul în gara vecină
block:interval: câte minute las între două trenuri în același sens | care e intervalul normal de urmărire | după cât timp poate pleca al doilea tren | cât de des pot pleca trenurile unul după altul | ce pauză las în urma unui tren | tocmai a plecat un tren, cât las până la următorul | ce se face dacă al doilea tren îl ajunge din urmă pe primul
block:interval-5: când sunt destule cinci minute | pot scurta intervalul după un tren mai rapid | la cât timp după plug pot trimite trenul | marfarul pleacă după un rapid, trebuie să stea toate cele zece minute
block:interval-3: când pot trimite la trei minute | trebuie să descongestionez stația | gara e sufocată, pot scoate trenurile mai repede
block:interval-2: care e cel mai mic interval permis | când se merge la două minute | cât de strâns pot merge trenurile în cel mai bun caz
block:held-train: rapidul întârzie, poate pleca marfarul tras pe dreapta | ce avans îi trebuie unui tren de marfă | trenul care trebuia să ne depășească întârzie, mai stăm după el
block:weather: ce se schimbă pe ceață | ce interval țin pe vreme rea | când se pun capse pe șină | pot expedia pe furtună sau ninsoare | cu cât măresc intervalul când nu e vizibilitate | afară nu se vede la doi pași, răresc trenurile | trenul merge la pas prin viscol, cum e apărat din spate
block:climb: cât aștept după un tren greu care urcă dealul | se mărește intervalul în rampă | cel din față e încărcat și are de urcat, aștept mai mult
block:descent: ce interval trebuie la coborâre | cum calculez viteza unui tren fără frâne | poate un tren rămas fără frâne să-l ajungă pe cel din față la coborâre
block:catch-sidings: ce e o linie de scăpare | unde sunt abătute vagoanele fugite | încotro abați un tren care nu mai poate opri la vale
block:interval-signals: cu ce semnale se ține intervalul | cum arată cantonierul că n-a trecut timpul | cum i se arată mecanicului că vine prea curând după alt tren
block:interval-drawbacks: ce e rău la intervalul de timp | de ce e mai bun blocul decât minutele | de ce nu e destul să trimiți trenurile după ceas
block:system: cum merge blocul de linie | câte trenuri pot fi într-un sector | ce face semnalistul după ce trece trenul | ce este sistemul bloc | cum ține blocul trenurile la distanță | explică-mi blocul de linie ca unui începător | ce își spun posturile pe măsură ce înaintează trenul | cum funcționează blocul de linie
block:section-length: cât de lung e un sector de bloc | care e distanța minimă dintre posturi | cât e de la un post de bloc până la următorul
block:post-siting: unde se pun posturile de bloc | câte posturi trebuie pe o linie | cum socotesc dacă linia mai are nevoie de un post
block:normal-stop: de ce stau pe roșu semnalele de bloc | ce sunt secțiunile închise | de ce stă semnalul de bloc pe roșu dacă secțiunea e goală
block:line-clear: când cere postul liber de la postul următor | cât de devreme anunță semnalistul trenul înainte | trenul se apropie de postul meu, când îl întreb pe cel din față
block:signal-meaning: ce îi spune mecanicului un semnal de bloc | la câți metri după post pot debloca secțiunea | trenul abia a trecut de postul meu, pot debloca deja în urmă
block:absolute: ce e blocul absolut | ce face trenul la un semnal de bloc închis | ce bloc folosește CFR | semnalul de bloc rămâne roșu, mecanicul trebuie să stea acolo | cine are voie să treacă de blocul închis la CFR
block:conditional: ce e blocul condițional | poate merge trenul mai departe după ce a stat un timp la semnal | unde oprește mecanicul la roșu, stă un timp și apoi merge mai departe
block:permissive: ce e blocul permisiv | se poate intra încet într-o secțiune ocupată | unde roșul înseamnă doar încetinește, e un tren în față
block:pedal: la ce e pedala de la post | ce îl oprește pe semnalist să deblocheze de două ori | ce îl oprește pe semnalist să deblocheze când trenul n-a trecut
block:sealed-key: ce fac dacă e defectă pedala | când folosesc cheia cu sigiliu | ce s-a întâmplat la Weerde | trenul a trecut, dar pedala n-a lucrat și nu pot debloca | când am voie să rup plumbul
block:pedal-types: cum trebuie să fie o pedală | ce tipuri de pedale există | cum merge pedala cu mercur | care pedală are mercur | trebuie ca pedala să simtă o drezină
block:crossing-order: care tren are prioritate la încrucișare | cine intră întâi dacă sosesc în același timp | cu ce viteză se trece prin gară | ce viteză e permisă la intrarea în stație | două trenuri ajung odată la gară, care așteaptă afară | cu ce viteză trece un tren prin gara de încrucișare
block:moving-crossing: cum mut crucea în altă stație | trenul opus întârzie, trebuie să-l aștept | cine aprobă schimbarea locului de încrucișare | trenul cu care avem cruce întârzie mult, îl pot trimite pe al meu până în gara următoare | cum se înțeleg stațiile asupra noii încrucișări fără telegraf
shunting:1: ce tipuri de manevre există | care e diferența dintre triere și clasare | câte soiuri de manevră există | prin ce diferă triajul de clasare
shunting:2: cu ce se pot mișca vagoanele | cine face manevra în stațiile mici | cu ce se pot mișca vagoanele prin gară | ce e mai bun pentru grupuri mari și ce pentru vagoane răzlețe
shunting:3: cum manevrau austriecii | unde se sortau vagoanele înainte de triaje | cum se manevra înainte să existe triaje
shunting:4: ce e o gară de triaj | de ce nu se sortează în gările mari | unde se așază un triaj | de ce se face un triaj separat în afara orașului | la ce e bună o gară de triaj
shunting:5: despre ce triaje s-a vorbit la congres | care sunt triajele cunoscute | ce triaje vestite sunt pomenite în raport
shunting:6: unde se pun vagoanele în ordinea stațiilor | ce e clasarea geografică | unde e mai bine să înșiri vagoanele în ordinea gărilor
shunting:7: cu ce începe partea despre executarea manevrelor
shunting:8: ce e manevra prin lansare | la ce e linia de tragere | ce pantă e bună ca să arunci vagoanele | se pot lăsa vagoanele să meargă din avânt | locomotiva le face vânt vagoanelor și ele merg singure | ce e linia pe care trage mașina vagoanele afară
shunting:9: cum se frânează vagoanele lansate | la ce pantă pornesc vagoanele singure | unde se pune sabotul de frânare | cine domolește un vagon care coboară prea iute | de la ce pantă pornesc vagoanele fără brânci
shunting:10: ce e cocoașa | ce înălțime și ce pantă are cocoașa | de ce are triajul un deal | cum se triază peste cocoașă | de ce e o movilă în mijlocul triajului
shunting:11: ce dezavantaj are cocoașa | trebuie locomotivă separată la cocoașă | ce au unii împotriva cocoașei
shunting:12: ce pantă are sertarul la Milano | ce e panta netă | cât de înclinat e sertarul la Milano
shunting:13: cum scoți vagoanele de pe liniile înfundate | de ce trebuie linii speciale de scoatere | cum scoți vagoanele triate dintr-o linie fără ieșire
shunting:14: cu cât e mai rapidă trierea prin gravitație | e mai bună cocoașa sau panta continuă | cu cât merge mai repede trierea în pantă decât pe teren drept
shunting:15: de la câte vagoane pe zi rentează gravitația | ce avantaje are manevra în pantă | merită banii un triaj în pantă la o gară mijlocie
shunting:16: cum funcționează grătarele | câte linii trebuie ca să ordonez un tren | cum se pun vagoanele în ordine doar lăsându-le la vale | câte linii de grătar trebuie pentru un tren dat
shunting:17: de ce are Edge Hill toate grupele | de ce a avut nevoie Liverpool de toată instalația
shunting:18: cum e făcut triajul Shildon | de ce sunt două triaje la Shildon | cum e organizat Shildon pentru pline și goale
shunting:19: cât de înclinat e Edge Hill | la ce e lanțul de siguranță | ce pantă au Shildon și Edge Hill | la ce e lanțul de oprire
shunting:20: ce e bun la un triaj cu sens unic | merg vagoanele vreodată înapoi la Shildon | ce se câștigă când vagoanele merg numai într-o direcție
shunting:21: unde se triau vagoanele cu cai | cum mișca Midland vagoanele | ce companie triază cu cai în loc de pantă
shunting:22: prin ce diferă Toton de Chaddesden | cum e organizat Toton | de ce e Chaddesden toată pe o parte a liniei
shunting:23: cum se triază vagoanele goale la Toton | cum se lucrează cu goalele la Toton
shunting:24: câți cai lucrau la Toton | de câți cai era nevoie într-un triaj
shunting:25: în ce alte gări se foloseau cai | se folosesc cai și în Germania
shunting:26: ce e o placă turnantă | se poate tria cu plăci | pe ce se învârt vagoanele și unde ajută asta
shunting:27: sunt mai bune plăcile decât locomotivele | ce cred belgienii despre plăci | la magazie e mai bună locomotiva sau placa
shunting:28: poate face manevra locomotiva de rezervă | poate face manevra locomotiva care stă oricum sub presiune
shunting:29: merită să împingi vagoanele cu brațele | când e mai bun cabestanul decât calul | e mai ieftin să împingi vagoanele cu oameni sau cu calul
shunting:30: ce e un transbordor | cum muți un vagon lateral pe linia de alături | ce mută un vagon lateral pe linia de alături | are voie un transbordor cu groapă pe linia de circulație
shunting:31: când rentează transbordorul cu abur | când rentează un transbordor cu motor cu abur
shunting:32: unde sunt transbordoare cu apă sub presiune | se poate mișca un transbordor cu apă sub presiune
shunting:33: ce e un cabestan | cu ce sunt acționate cabestanele | de unde își iau cabestanele forța
shunting:34: ce e troliul cu abur | prin ce diferă troliul de cabestan | prin ce diferă troliul mobil de cabestan
shunting:35: ce face mașina de manutențiune | are viitor mașina de manutențiune
shunting:36: cum se descarcă vagoanele de cărbuni în port | ce e la Tyne Dock | cum ajunge cărbunele din vagoane în vapoare
shunting:37: ce metodă se potrivește fiecărei clase | care e concluzia raportului | până la urmă, ce metodă e bună la ce
