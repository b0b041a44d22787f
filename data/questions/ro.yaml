# How a beginner may ask for each card, with | between the questions. Model-written; the search indexes them.
cfr:A1: cine hotărăște dacă intră sau pleacă un tren | se poate primi un tren fără știrea impiegatului | cine dă voie trenului să intre în stație | ce rol are impiegatul | a cui aprobare trebuie ca să iasă un tren din gară | are voie acarul să deschidă semnalul fără să-i spună nimeni
cfr:A2: îmi trebuie comandă de la bloc pentru manevră | se face manevră fără aprobarea biroului de mișcare | cum stau semnalele cât manevrăm
cfr:A3: pot intra două trenuri față în față pe aceeași linie | ce împiedică o ciocnire frontală în gară | se poate primi din ambele sensuri pe o singură linie | ce se întâmplă dacă trimit două trenuri unul spre altul pe aceeași linie
cfr:A4: am voie să primesc pe linie ocupată | încap două trenuri unul după altul pe aceeași linie | de unde știe aparatul că s-a eliberat linia | ce se întâmplă dacă trimit un tren peste altul care staționează | când se socotește linia liberă pentru următorul
cfr:A5: de ce nu pot da ieșire dacă n-am dat intrare | pot expedia un tren care n-a fost primit cu comandă | prin ce diferă Henning de Jüdel și Siemens | de ce cere Titu o intrare înaintea ieșirii
cfr:A6: pleacă două trenuri în aceeași parte, ajunge o singură comandă | închid semaforul între două plecări | cum expediez mai multe trenuri în același sens
cfr:A7: de ce nu mai pot da nicio intrare la capătul acela | ce se blochează dacă rămâne pârghia de semnal răsturnată | acarul n-a pus pârghia la loc și blocul nu mă lasă
cfr:A8: se poate deschide semnalul cu un macaz pus greșit | ce trebuie înzăvorât înainte de semnal | semnalul depinde de poziția acelor | de ce trebuie puse macazurile înaintea semnalului
cfr:A9: pot închide semnalul oricând | în caz de pericol pot trânti semnalul pe oprire | acarul închide singur semnalul sau așteaptă ordin | e un obstacol pe linie, pot închide repede semnalul
cfr:A10: am închis semnalul și macazurile tot blocate sunt | cât rămâne parcursul zăvorât | ce înseamnă asigurarea parcursului | la ce e bună despiedicarea | se eliberează macazurile dacă închid semnalul | când se deblochează acele după tren | trenul a trecut și totul e încă încuiat
cfr:A11: unde e pedala de ieșire la aparatele electrice | când se poate despiedica la blocul electric după plecare
cfr:B1: ce semnale are o stație | la ce distanță de macazuri stă semnalul de intrare | unde se pune semaforul de ieșire | la câți metri de stație e semnalul prevestitor
cfr:B2: pe ce parte a liniei stau semnalele | semnalul e în stânga sau în dreapta mecanicului
cfr:B3: cum arată discul când e pe liber | discul stă culcat, ce înseamnă | cum citesc ziua semnalul rotund
cfr:B4: ce arată semaforul cu brațul orizontal | cum știu dacă semaforul e pe liber | ce înseamnă paleta în sus | cum stă brațul la oprire și cum la liber
cfr:B5: cum arată un semnal de manevră | cum deosebesc discul de manevră de cel de intrare | de ce unele discuri sunt pătrate
cfr:B6: ce culori au semnalele pe întuneric | ce înseamnă lumina albă | ce se vede noaptea dinspre stație | ce felinar permite manevra | când arată verde | ce lumină înseamnă liber și care oprire | ce culoare are noaptea discul de manevră
cfr:B7: care e poziția obișnuită a semnalelor | semnalele stau deschise sau închise între trenuri | pot lăsa semaforul pe liber tot timpul
cfr:B8: ce pățește semnalul dacă plesnește sârma | cineva a tăiat cablul semaforului | cade semnalul singur când cedează transmisia | e periculos dacă se rupe sârma cu semnalul deschis
cfr:B9: de câte ori pot deschide semnalul cu o comandă | de ce se încuie pârghia după ce închid semnalul
cfr:B10: pot fi deschise și intrarea și ieșirea la același capăt | nu merge semnalul de ieșire cât e tras cel de intrare | am voie cu ambele semnale pe liber
cfr:C1: de unde se schimbă macazurile | la ce servește cabina | unde sunt adunate manetele | cine mișcă macazurile | ce face un acar
cfr:C2: cum ajunge mișcarea de la pârghie la macaz | macazurile merg cu bare sau cu cabluri
cfr:C3: cum ajunge comanda din birou la cabină | blocul e legat electric sau cu sârme
cfr:C4: ce ține acul lipit de șină | ce face fixătorul | se strică limba macazului la talonare
cfr:C5: de unde știe acarul că i s-a forțat macazul | se vede la pârghie o talonare
cfr:C6: ce piese mărunte are instalația | la ce sunt scripeții și rolele
cfr:C7: cum vorbesc cu acarul | au cabinele telefon | cum iau legătura cu biroul de mișcare
titu:1: la ce e bună centralizarea din Titu | ce fel de instalație are gara Titu | de ce avem nevoie de toate aparatele astea
titu:2: ce aparate sunt în Titu | care semnal e dinspre Pitești | câte cabine și bariere are stația | ce sunt literele semnalelor
titu:3: ce face blocul | la ce e aparatul din biroul impiegatului | cu ce trimit comenzile la cabine | cum află acarul ce parcurs vreau
titu:4: câte manivele sunt pe bloc | câte mânere are fiecare direcție
titu:5: câte parcursuri se pot comanda | câte linii are Titu | la ce linii se ajunge din fiecare direcție
titu:6: ce se întâmplă dacă dau manivela blocului la stânga | cum dă o manivelă două comenzi | în câte poziții stă manivela de la bloc
titu:7: ce scrie pe tăblițele de pe bloc | cum găsesc manivela potrivită
titu:8: ce sunt ferestruicile albe și roșii | ce arată săgeata de la manivelă | de ce și-a schimbat culoarea fereastra
titu:9: am dat intrare de la București și nu mai merge cea de la Pitești pe aceeași linie | de ce se blochează manivelele blocului între ele
titu:10: de ce nu pot repeta intrarea pe aceeași linie | când pot folosi iar linia | am despiedicat și linia tot închisă e | e un tren garat acolo și blocul refuză | pot primi încă un tren pe aceeași linie înainte să plece primul
titu:11: pot primi două trenuri în același timp | intră deodată trenul de București și cel de Pitești | am voie cu intrări simultane din ambele capete | se pot face două primiri odată pe linii diferite
titu:12: de ce ia trenul de Târgoviște linia mai mare când intră și cel de București | București intră la 3, unde pot primi Târgoviștea
titu:13: sosesc împreună de la Pitești și de la Târgoviște | ce linii aleg pentru două sosiri prin cabina II
titu:14: pot intra trei trenuri deodată | cum așez trei sosiri simultane
titu:15: pot expedia două trenuri simultan | am voie cu ieșiri în ambele capete deodată
titu:16: pleacă împreună spre București și spre Târgoviște | de pe ce linii ies simultan Bucureștiul și Târgoviștea
titu:17: pot ieși odată spre Pitești și Târgoviște | două plecări prin cabina II
titu:18: pot da drumul la trei trenuri odată | de pe ce linii se fac trei plecări simultane
titu:19: poate intra un tren în timp ce altul iese | pot combina o sosire cu o plecare | câte mișcări se pot face deodată | pot primi și expedia în același timp
titu:20: ce e înăuntrul blocului | cum e făcut mecanismul din cutia blocului
titu:table: cum citesc tabelul de înzăvorâri | ce înseamnă plusul din tablou | unde văd ce parcursuri sunt incompatibile
titu:21: de ce se ocupă prima cabină | cât de mare e cabina I | cine închide bariera N1
titu:22: câte manete sunt în cabina I | ce macaz mișcă pârghia 3 | care pârghie e pentru acul 6
titu:23: de ce depind manivelele din cabina I | cu ce e legată P1
titu:24: câte poziții are manivela din cabină | încotro se poate duce manivela de parcurs
titu:25: cum stă normal manivela de parcurs | ce înseamnă manivela la mijloc
titu:26: când ridic manivela | blocul a dat la stânga, eu încotro o duc
titu:27: când cobor manivela | blocul a dat la dreapta, ce fac în cabină
titu:28: de ce e blocată manivela de parcurs | nu pot readuce manivela la normal | cine descuie manivela acarului | poate acarul să miște manivela fără comandă | când pot pune manivela la loc
titu:29: de ce nu pot deschide semnalul | când am voie să trag pârghia semnalului | ce trebuie făcut ca să pot pune pe liber | am primit comanda, dar pârghia semnalului nu se lasă trasă
titu:30: pot deschide iar semnalul după ce l-am închis | am pus pe oprire prea devreme, îmi trebuie altă comandă | semnalul nu se mai trage a doua oară | ce fac dacă am închis semnalul înainte să treacă trenul
titu:31: de ce depind pârghiile de macaz | ce încuie pârghiile acelor
titu:32: când sunt libere pârghiile de macaz | pot schimba un macaz fără comandă
titu:33: care e ordinea în cabină | ce fac prima dată după ce sună comanda | de ce nu se mișcă pârghia de macaz | pot întoarce acul cu semnalul pe liber | întâi manivela sau întâi pârghiile | cum fac un parcurs, pas cu pas | în ce ordine lucrez acele, manivela și semnalul
titu:34: ce ține de a doua cabină | cine lucrează capătul dinspre Pitești | cine lasă barierele N2 și N3
titu:35: câte pârghii are cabina II | ce mișcă pârghia 13 | care e pârghia acului 21
titu:36: de ce depind manivelele de Pitești din cabina II
titu:37: cu ce sunt înzăvorâte manivelele de Târgoviște
titu:38: în cabina II se lucrează la fel ca în prima | sunt alte reguli la a doua cabină
titu:39: cu cât timp înainte de sosire comand intrarea | cât de devreme fac parcursul de primire | cum primesc un tren | când las bariera și când o ridic | ce pași sunt la un tren de la București | când se dă intrarea | câte minute înainte se comandă intrarea trenului | când trebuie dată comanda de intrare | închid bariera înainte de semnal | ce face acarul când vine un tren
titu:40: cum primesc trenul de Pitești | ce pârghii trag pentru intrare de la Pitești la 4
titu:41: cum bag trenul de Târgoviște | ce pârghii trebuie de la Târgoviște la linia 3
titu:42: cum expediez un tren | care sunt pașii la plecare | ce pârghii răstorn pentru ieșire spre Pitești | ce face acarul când pleacă un tren
titu:43: cum trimit un tren spre București | plecarea spre Târgoviște se face la fel
titu:44: cum fac o încrucișare în Titu | se întâlnesc două trenuri la mine în stație
titu:45: cum încrucișez trei trenuri | se întâlnesc trei trenuri, ce comenzi dau
titu:46: cum las rapidul să depășească un marfar | care sunt pașii la o trecere înainte
titu:47: cum se lucrează celelalte combinații | e vreo procedură aparte pentru două ieșiri și o intrare
titu:48: de unde știu că s-a executat comanda | de ce sună soneria la bloc | vede impiegatul dacă semnalul e pe liber | ce arată indicatorul de semnal de la bloc
titu:49: care macazuri se întorc cu mâna | de ce nu pot comanda linia 1 din cauza acului 10 | ce e cu acele necentralizate
titu:50: când pun semnalul înapoi pe oprire | pot lăsa semnalul deschis după tren | ce fac imediat ce a trecut trenul de semnal | cât de repede închid semnalul în urma trenului
titu:51: ce risc dacă nu readuc pârghia de semnal | pentru ce e concediat un acar | dacă trenul închide singur semnalul, mai contează pârghia | ce pățesc dacă uit semnalul deschis | ce sancțiune ia acarul care lasă pârghia răsturnată
titu:52: ce face impiegatul când pârghia a rămas răsturnată | cine îi amintește acarului să închidă semnalul
titu:53: când am voie să despiedic | de ce e periculos să eliberez parcursul prea repede | pot readuce manivela blocului cât trenul încă merge | aștept să intre tot trenul | ce se poate întâmpla dacă deblochez înainte de garare | cât aștept până dau despiedicarea
titu:54: impiegatul a despiedicat prea devreme, pot mișca macazurile | ca acar, aștept ultimul vagon | am voie să întorc acul sub tren | ce face acarul dacă primește despiedicarea cât trenul e pe macazuri
titu:55: cine e de vină dacă deraiază după o despiedicare grăbită | răspunde și acarul sau numai impiegatul | ce pedeapsă e pentru macaz întors sub tren
titu:56: când despiedic după plecarea trenului | regula e valabilă și la ieșire
titu:57: pe ce linii pot primi trenurile de București | unde bag un tren de pe linia principală
titu:58: unde se primesc localele de Târgoviște | de ce nu merge linia 2 pentru Târgoviște | pe ce linii pot primi un tren de la Târgoviște
titu:59: pe ce linie intră directul de Târgoviște | trenul merge de la Târgoviște mai departe la București, unde îl primesc
titu:60: cum aleg linia pentru un tren | unde scrie linia de garare a trenurilor | pot primi pe orice linie vreau
titu:61: cine face tabelul cu liniile | când se schimbă tabloul stației
titu:62: cu câte minute înainte de plecare comand ieșirea | când pot deschide semaforul de ieșire | cât de devreme îi dau drumul trenului | când se dă ieșirea | când trebuie dată comanda de ieșire | cât înainte de plecare fac parcursul de ieșire
titu:63: trenul meu așteaptă unul din sens opus, când poate pleca | pot comanda ieșirea înainte să sosească trenul contrar | la cruce, când dau ieșire | la încrucișare pot expedia înainte să gareze celălalt
titu:64: cine pleacă primul la o depășire | când dau ieșire trenului depășit
titu:65: când am voie să fac manevră | pot muta vagoane cât e dată o comandă | în ce condiții se face manevră în stație
titu:66: când se manevrează pe liniile directe | pot manevra pe linia 1 dacă vine un tren
titu:67: când pot manevra pe liniile 3–6 | opresc manevra de la linia 5 pentru un tren la linia 2 | e voie cu manevră pe abătute
titu:68: cum mut un tren garat pe altă linie | îmi trebuie linia ocupată pentru trenul următor | cum dau trenul înapoi ca să fac loc
titu:69: cu ce viteză se manevrează | ce obligații are șeful de manevră | cine verifică macazurile înainte de mișcarea de manevră | ce îi spune manevrantul acarului | ce trebuie făcut înainte de a începe manevra
titu:70: când schimb macazul la manevră | pot întoarce acul între vagoane
titu:71: ce fac dacă un macaz a fost atacat fals | s-a rupt cilindrul de alamă | mai pot circula peste acul talonat | locomotiva a forțat macazul | ce înseamnă ac luat pe la spate | un vagon a intrat pe macazul pus greșit
titu:72: unde trebuie să oprească trenul | ce e marca de siguranță | ultimul vagon a rămas peste marcă | cum garez trenul ca să nu închidă linia vecină
titu:73: unde scriu acarii problemele | ce se trece în caietul din cabină | semnalul nu a căzut singur, consemnez undeva | unde consemnez că un macaz a fost talonat
titu:74: cine curăță blocul și pârghiile | cine răspunde de ungere
titu:75: ce ulei se folosește | din ce e făcută unsoarea | la ce trebuie petrolul | cu ce ung pârghiile
titu:76: s-a descărcat marfă peste bare | cine are grijă să nu fie nimic pe sârme | trec oile peste transmisii
titu:77: s-a stricat telefonul | cine se ocupă de telefoane
titu:78: cui raportez o defecțiune | s-a defectat instalația, ce fac | pe cine anunț când se rupe o transmisie | cine trebuie înștiințat la un deranjament
titu:79: ce facem după o ninsoare mare | cine deszăpezește barele iarna | s-au troienit macazurile
titu:80: la câte zile se verifică instalația | cine face procesul-verbal | unde se trimite raportul periodic | ce acte se fac despre starea aparatelor
judel:installation: ce instalație e la Berheci | ce este sistemul Jüdel | câte semnale și cabine are Tutova
judel:cranks: în ce parte dau manivela pentru intrare | la Tutova e invers față de Berheci | ieșirea e la stânga sau la dreapta
judel:line-indicator: ce înseamnă clapeta roșie de deasupra blocului | când dispare scrisul ocupat | unde văd ce linii sunt ocupate la Berheci
judel:route-cranks: trag sau împing manivela de parcurs la Tutova | ce arată ferestrele rotunde din cabina II
judel:barrier: încotro învârt ca să cobor bariera | de ce sună clopoțelul barierei | ce se întâmplă dacă forțează cineva bariera | cum se închide și se deschide bariera
judel:pedals: trenul pune singur semnalul pe oprire | ce sunt p1 și p2 | la ce e pedala de lângă disc
judel:trailed-points: a căzut clapeta roșie de la pârghie | macaz talonat la Berheci | la ce e cheia specială a acarului
judel:derail-shoe: la ce e sabotul de deraiere | ce fac după manevra pe linia moartă | de ce readuc acul 4 la Berheci
judel:berheci: ce pârghii sunt la Berheci | care cabină din Berheci lucrează spre Tecuci
judel:tutova: în ce cabină e bariera la Tutova | ce manete are Tutova
judel:entry-window: când comand intrarea la Berheci | pot da intrarea cu un sfert de oră înainte la Tutova
judel:exit-window: când comand ieșirea la Tutova | cu câte minute înainte dau plecarea la Berheci
judel:through-trains: trenul nu oprește, când îi comand ieșirea | stă doar un minut, când deschid ieșirea | pot face dinainte parcurs de trecere | cum procedez cu un tren în trecere
judel:crossing: la încrucișare în Berheci când pleacă primul tren | aștept să gareze celălalt înainte de ieșire la Tutova
judel:line-clear: ce verific înainte de o comandă | cine se asigură că linia e goală
judel:timetable: cine stabilește liniile pe categorii de trenuri la Berheci | când se înlocuiesc tablourile la Tutova
judel:no-cancelling: pot anula o comandă | am greșit parcursul, îl pot schimba | ce pățesc dacă retrag o comandă executată | pot lua înapoi o comandă dată | vreau să primesc trenul pe altă linie decât am comandat
judel:platform-cabin: cine are voie în cabina de la peron | poate altcineva să lucreze la pârghii în locul impiegatului
judel:release: când readuc manivela de comandă la Berheci | pot despiedica la Tutova înainte să iasă tot trenul
judel:reports: un tren a depășit semnalul pe oprire | cui telegrafiez dacă mecanicul nu respectă semnalul | a intrat o drezină pe semnalul trenului | ce fac dacă un tren intră cu semnalul închis
judel:simultaneous-entries: pot intra două trenuri odată la Berheci | cât de lungi trebuie să fie liniile pentru intrări simultane | vin și de la Tecuci și de la Bârlad
judel:overtaking: cum se face depășirea la Berheci | când pleacă trenul depășit din Tutova
judel:shunting: când pot manevra la Berheci | e voie manevră la Tutova când aștept un tren
judel:setting-back: cum trag un tren pe altă linie la Berheci | cum eliberez linia ocupată la Tutova
judel:lever-travel: până unde duc pârghia | maneta a rămas la jumătate | când e macazul bine făcut
judel:maintenance: cine întreține instalația la Tutova | de ce se scurg canalele | au înghețat sârmele peste noapte
phylax:1: la ce folosește jetonul | de unde știu că nu e nimeni pe interval | ce arată numărul de control | numerele celor două stații sunt diferite | câte jetoane are un interval | poate pleca trenul fără jeton | am rătăcit cheia | cum ia jetonul un tren în trecere | de ce îi trebuie mecanicului jeton | ce înseamnă că numerele de control sunt egale | e bun jetonul pe alt interval | cum citesc numărul de control | cine verifică jetonul
phylax:2: când scriu în registru | poate completa altcineva condica | ce fac la schimbul de tură | pot lăsa scrisul pe mai târziu | cine semnează la predarea serviciului | cine ține registrul | a venit schimbul, ce semnez
phylax:2.1: câte condici îmi trebuie | țin registru separat pentru fiecare direcție | ce scriu pe pagina din stânga
phylax:2.2: trenul sosește după ora 24, la ce zi îl trec | când încep o filă nouă | câte rânduri ocupă un tren
phylax:2.3: ce se scrie în fiecare coloană | unde trec numărul jetonului | la ce e coloana 7 | unde scriu numele vecinului | în ce coloană trec ora sosirii | unde se scrie numărul de control | unde pun observațiile
phylax:2.4: cum arată un registru fără greșeli | ce coloane trebuie să fie egale | trebuie să avem la fel în ambele stații
phylax:3: cum cer cale liberă | ce telegramă dau la plecare | cum confirm sosirea | pot refuza un tren | când am voie să scot jetonul | cui dau jetonul | ce verific înainte să dau liber | ce fac cu aparatele când ies din birou | cum expediez un tren cu jeton | a sosit trenul, ce anunț la stația vecină | n-am loc pentru trenul cerut | când pot acorda calea liberă | ce spun când cer voie să trimit un tren
phylax:annex: există un model de registru completat | ce culoare au jetoanele Liiva–Saku | cum arată cutiile
phylax:4: ce situații speciale sunt la jetoane | ce excepții are circulația cu jeton
phylax:4.1: mai am doar trei jetoane | se adună jetoanele la vecin | cum echilibrăm jetoanele | am rămas cu puține jetoane | ce fac când sunt pe terminate jetoanele
phylax:4.2: împingătoarea se întoarce de la jumătatea drumului | câte jetoane dau la un tren împins | ce primește locomotiva de la coadă | ce jetoane dau când trenul are locomotivă și în spate
phylax:4.3: împingătoarea merge tot drumul | ia fiecare mecanic câte un jeton până la vecin | trebuie avertisment dacă împingătoarea nu se întoarce
phylax:4.4: ce îi dau unui tren de lucru | trenul de balast iese în linie și revine | îmi trebuie jeton ca să manevrez după semnalul de intrare | echipa vrea să iasă la lucru în linie cu trenul
phylax:4.5: pot refolosi jetonul trenului sosit | trebuie neapărat trecut jetonul prin aparat | ce cer ca să dau jetonul direct mai departe
phylax:4.6: cum se întâlnesc două trenuri într-o haltă fără personal | la ce sunt plăcile de încrucișare | cine schimbă plăcile | ce înseamnă V în registru | se pot încrucișa trenurile între stații, la Männiku
phylax:4.7: pot trimite o drezină după tren | poate intra al doilea tren pe interval în urma primului | ce primește trenul care merge în urmărire | pot fi două trenuri pe interval unul după altul, cu jetoane
phylax:4.8: s-a anulat trenul după ce am luat cale liberă | ce scriu dacă trenul nu mai pleacă | cum trec în registru un tren anulat
phylax:5: când se circulă fără jeton | în ce cazuri dau cale liberă scrisă | când se merge pe hârtie
phylax:5.1: ce se face când dispare un jeton | jetonul e rupt sau îndoit | am pierdut jetonul, mai pot circula trenurile | cum circulăm dacă s-a stricat un jeton
phylax:5.2: trenul de lucru face cruce în haltă și vine înapoi | jeton sau hârtie pentru trenul de lucru care revine după încrucișare
phylax:5.3: un tren se întâlnește cu două în haltă | merg plăcile pentru mai multe încrucișări
phylax:5.4: trebuie să trec pe lângă un tren care lucrează în haltă | depășire în haltă
phylax:5.5: un tren lucrează pe ramificație și am altele de trimis | cum se circulă cu trenul de lucru pe racord
phylax:5.6: s-a defectat locomotiva între stații | cu ce pleacă locomotiva de ajutor | cum trimit ajutor unui tren rămas în pană | un tren s-a oprit în câmp și nu mai poate porni
phylax:5.7: aparatul e gol | nu mai am niciun jeton | am rămas fără jetoane și am tren de expediat
phylax:6: cum suspend aparatele | cum reiau circulația cu jetoane | ce telegramă dau când trecem pe permise scrise | cum țin registrul fără jetoane | jetonul a fost găsit, cum ne întoarcem la aparate | ce scriu pe calea liberă scrisă
phylax:7: a sosit doar o parte din tren | au rămas vagoane între stații | ce fac cu jetonul unui tren fracționat | cum aduc restul trenului | s-a rupt cupla și trenul a venit incomplet
phylax:8: cine curăță jetoanele | mecanicul a scăpat jetonul pe jos | s-a blocat cutia de jetoane | cui spun că aparatul de jetoane e defect | ce fac cu un jeton murdar
phylax:9: cui dau avertismentul | cum ajunge avertismentul la mecanic | cine semnează pe cotor
block:nord-lines: la ce e fiecare linie din Gara de Nord | de unde pleacă trenurile spre Chitila | unde stau vagoanele defecte
block:nord-regions: cum e împărțită Gara de Nord | care sunt zonele periculoase
block:nord-departures: pe la ce semnale trec când plec din Gara de Nord | ce permit semafoarele AB
block:nord-arrivals: ce semnale sunt la intrarea în Gara de Nord | cum vine un tren de la Filaret
block:german-system: cum semnalizează nemții gările mari | de ce au germanii mai puține semnale
block:level-crossings: cum se păzește un pasaj | ce trebuie la o trecere nepăzită | cum află cantonierul că vine trenul | ce se pune unde trec mașinile peste calea ferată
block:flat-crossings: ce semnale pun unde se taie două căi ferate | cum se apără intersecția cu tramvaiul
block:nicolina: ce nu e bine la Nicolina | de ce sunt prea aproape semnalele de la Iași
block:swing-bridges: cum e apărat un pod mobil | când se poate roti podul
block:tunnels: când are un tunel nevoie de semnale | pot fi două trenuri în tunel | ce reguli sunt pentru un tunel lung
block:collisions: de ce se poate lovi un tren pe cale simplă
block:absolute-working: aștept să ajungă trenul dinainte în stația vecină | un singur tren între două gări
block:permissive-working: pot trimite mai multe trenuri fără să aștept sosirea primului | ce e circulația permisivă
block:interval: câte minute las între două trenuri în același sens | care e intervalul normal de urmărire | după cât timp poate pleca al doilea tren | cât de des pot pleca trenurile unul după altul | ce pauză las în urma unui tren
block:interval-5: când sunt destule cinci minute | pot scurta intervalul după un tren mai rapid | la cât timp după plug pot trimite trenul
block:interval-3: când pot trimite la trei minute | trebuie să descongestionez stația
block:interval-2: care e cel mai mic interval permis | când se merge la două minute
block:held-train: rapidul întârzie, poate pleca marfarul tras pe dreapta | ce avans îi trebuie unui tren de marfă
block:weather: ce se schimbă pe ceață | ce interval țin pe vreme rea | când se pun capse pe șină | pot expedia pe furtună sau ninsoare | cu cât măresc intervalul când nu e vizibilitate
block:climb: cât aștept după un tren greu care urcă dealul | se mărește intervalul în rampă
block:descent: ce interval trebuie la coborâre | cum calculez viteza unui tren fără frâne
block:catch-sidings: ce e o linie de scăpare | unde sunt abătute vagoanele fugite
block:interval-signals: cu ce semnale se ține intervalul | cum arată cantonierul că n-a trecut timpul
block:interval-drawbacks: ce e rău la intervalul de timp | de ce e mai bun blocul decât minutele
block:system: cum merge blocul de linie | câte trenuri pot fi într-un sector | ce face semnalistul după ce trece trenul | ce este sistemul bloc | cum ține blocul trenurile la distanță
block:section-length: cât de lung e un sector de bloc | care e distanța minimă dintre posturi
block:post-siting: unde se pun posturile de bloc | câte posturi trebuie pe o linie
block:normal-stop: de ce stau pe roșu semnalele de bloc | ce sunt secțiunile închise
block:line-clear: când cere postul liber de la postul următor | cât de devreme anunță semnalistul trenul înainte
block:signal-meaning: ce îi spune mecanicului un semnal de bloc | la câți metri după post pot debloca secțiunea
block:absolute: ce e blocul absolut | ce face trenul la un semnal de bloc închis | ce bloc folosește CFR
block:conditional: ce e blocul condițional | poate merge trenul mai departe după ce a stat un timp la semnal
block:permissive: ce e blocul permisiv | se poate intra încet într-o secțiune ocupată
block:pedal: la ce e pedala de la post | ce îl oprește pe semnalist să deblocheze de două ori
block:sealed-key: ce fac dacă e defectă pedala | când folosesc cheia cu sigiliu | ce s-a întâmplat la Weerde
block:pedal-types: cum trebuie să fie o pedală | ce tipuri de pedale există | cum merge pedala cu mercur
block:crossing-order: care tren are prioritate la încrucișare | cine intră întâi dacă sosesc în același timp | cu ce viteză se trece prin gară | ce viteză e permisă la intrarea în stație
block:moving-crossing: cum mut crucea în altă stație | trenul opus întârzie, trebuie să-l aștept | cine aprobă schimbarea locului de încrucișare
shunting:1: ce tipuri de manevre există | care e diferența dintre triere și clasare
shunting:2: cu ce se pot mișca vagoanele | cine face manevra în stațiile mici
shunting:3: cum manevrau austriecii | unde se sortau vagoanele înainte de triaje
shunting:4: ce e o gară de triaj | de ce nu se sortează în gările mari | unde se așază un triaj
shunting:5: despre ce triaje s-a vorbit la congres | care sunt triajele cunoscute
shunting:6: unde se pun vagoanele în ordinea stațiilor | ce e clasarea geografică
shunting:7: cu ce începe partea despre executarea manevrelor
shunting:8: ce e manevra prin lansare | la ce e linia de tragere | ce pantă e bună ca să arunci vagoanele | se pot lăsa vagoanele să meargă din avânt
shunting:9: cum se frânează vagoanele lansate | la ce pantă pornesc vagoanele singure | unde se pune sabotul de frânare
shunting:10: ce e cocoașa | ce înălțime și ce pantă are cocoașa | de ce are triajul un deal | cum se triază peste cocoașă
shunting:11: ce dezavantaj are cocoașa | trebuie locomotivă separată la cocoașă
shunting:12: ce pantă are sertarul la Milano | ce e panta netă
shunting:13: cum scoți vagoanele de pe liniile înfundate | de ce trebuie linii speciale de scoatere
shunting:14: cu cât e mai rapidă trierea prin gravitație | e mai bună cocoașa sau panta continuă
shunting:15: de la câte vagoane pe zi rentează gravitația | ce avantaje are manevra în pantă
shunting:16: cum funcționează grătarele | câte linii trebuie ca să ordonez un tren
shunting:17: de ce are Edge Hill toate grupele
shunting:18: cum e făcut triajul Shildon | de ce sunt două triaje la Shildon
shunting:19: cât de înclinat e Edge Hill | la ce e lanțul de siguranță
shunting:20: ce e bun la un triaj cu sens unic | merg vagoanele vreodată înapoi la Shildon
shunting:21: unde se triau vagoanele cu cai | cum mișca Midland vagoanele
shunting:22: prin ce diferă Toton de Chaddesden
shunting:23: cum se triază vagoanele goale la Toton
shunting:24: câți cai lucrau la Toton | de câți cai era nevoie într-un triaj
shunting:25: în ce alte gări se foloseau cai
shunting:26: ce e o placă turnantă | se poate tria cu plăci
shunting:27: sunt mai bune plăcile decât locomotivele | ce cred belgienii despre plăci
shunting:28: poate face manevra locomotiva de rezervă
shunting:29: merită să împingi vagoanele cu brațele | când e mai bun cabestanul decât calul
shunting:30: ce e un transbordor | cum muți un vagon lateral pe linia de alături
shunting:31: când rentează transbordorul cu abur
shunting:32: unde sunt transbordoare cu apă sub presiune
shunting:33: ce e un cabestan | cu ce sunt acționate cabestanele
shunting:34: ce e troliul cu abur | prin ce diferă troliul de cabestan
shunting:35: ce face mașina de manutențiune
shunting:36: cum se descarcă vagoanele de cărbuni în port | ce e la Tyne Dock
shunting:37: ce metodă se potrivește fiecărei clase | care e concluzia raportului
