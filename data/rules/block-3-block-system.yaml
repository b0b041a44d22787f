- id: block:system
  related: [block:section-length, block:line-clear, block:normal-stop]
  title:
    en: How the block system works
    ro: Cum funcționează sistemul bloc
    et: Kuidas blokisüsteem töötab
  text:
    en: |-
      The line is cut into sections, each with a post and a signal that may clear only while the section is free. So a section holds one train, and every train has a signal at stop behind it. Neighbouring posts talk by electric block instruments.
      A offers a train and B gives line clear. A lets it go and puts its signal to stop. When the train has passed B, B closes its own signal, announces the train to C, and tells A that the section is free. Only then may A clear again.
    ro: |-
      Linia se împarte în secțiuni, fiecare cu un post și un semnal care se poate deschide doar cât secțiunea este liberă. Într-o secțiune este deci un singur tren, iar fiecare tren are în urmă un semnal pe oprire. Posturile vecine comunică prin aparate electrice de bloc.
      A anunță trenul, iar B dă cale liberă. A îl lasă să plece și pune semnalul pe oprire. După ce trenul a trecut de B, B își închide semnalul, anunță trenul lui C și îi spune lui A că secțiunea este liberă. Abia atunci A poate deschide din nou.
    et: |-
      Liin jagatakse piirkondadeks, igaühel oma post ja signaal, mida tohib avada ainult vaba piirkonna korral. Nii on piirkonnas üks rong ja iga rongi taga suletud signaal. Naaberpostid suhtlevad elektriliste blokkaparaatidega.
      A pakub rongi ja B annab teeloa. A laseb rongi minna ja sulgeb signaali. Kui rong on B-st möödunud, sulgeb B oma signaali, teatab rongist C-le ja ütleb A-le, et piirkond on vaba. Alles siis tohib A uuesti avada.
  words:
    en: principle, what is, distance interval, space, how blocks keep trains apart, basic idea, what does the signalman do when a train passes
    ro: principiu, ce este, interval de distanță, cantonament, cum merge blocul de linie, cum ține trenurile la distanță, ce face semnalistul la trecerea trenului
    et: põhimõte, mis on, ruumivahe, blokeering, kuidas blokeering ronge lahus hoiab, mida teeb signalist rongi möödumisel

- id: block:section-length
  related: [block:post-siting, block:system]
  title:
    en: How long a block section is
    ro: Lungimea secțiunii de bloc
    et: Blokkpiirkonna pikkus
  text:
    en: |-
      At least the protection distance, 1000–1200 m, so that a stopped train is covered. At most 3 km, which the slowest train, at 18 km/h, runs in 10 minutes. From 5 trains an hour in one direction, no more than 2.5 km.
      Traffic, gradients, stations, crossings and junctions decide within these limits. The average is 2.5 km, in England 1.6–1.7 km; the London and Paris metros go down to 400 m.
    ro: |-
      Cel puțin distanța de protecție, 1000–1200 m, ca un tren oprit să fie acoperit. Cel mult 3 km, cât face cel mai încet tren, cu 18 km/h, în 10 minute. De la 5 trenuri pe oră în același sens, nu peste 2,5 km.
      Între aceste limite hotărăsc traficul, profilul, stațiile, pasajele și bifurcațiile. Media este de 2,5 km, în Anglia de 1,6–1,7 km; metrourile din Londra și Paris coboară la 400 m.
    et: |-
      Vähemalt kaitsekaugus, 1000–1200 m, et seisev rong oleks kaetud. Kõige rohkem 3 km, mille aeglaseim rong läbib kiirusel 18 km/h 10 minutiga. Alates 5 rongist tunnis ühes suunas mitte üle 2,5 km.
      Nendes piirides otsustavad liiklus, profiil, jaamad, ülesõidud ja hargnemised. Keskmine on 2,5 km, Inglismaal 1,6–1,7 km; Londoni ja Pariisi metroos vaid 400 m.
  words:
    en: minimum, maximum, distance between block posts
    ro: minimă, maximă, lungă, distanța dintre posturi
    et: vähim, suurim, kui pikk, postide vahekaugus

- id: block:post-siting
  related: [block:section-length, block:system]
  title:
    en: Siting block posts with the train graph
    ro: Așezarea posturilor de bloc după graficul de mers
    et: Blokkpostide paigutamine liiklusgraafiku abil
  text:
    en: |-
      Draw a trial post on the train graph, and check that no train enters a section before the one ahead has left it. One clash means another post; space them evenly.
      For stations 5900 m apart, one post was too few for the timetable, and two sufficed.
      București–Kitila has about 7 km between the post at km 2 and the one 1 km before Kitila. With 4 trains in an hour and the 3 km limit, it needs 3 sections, so 2 intermediate posts.
    ro: |-
      Se trasează un post de probă pe graficul de mers și se verifică dacă vreun tren intră într-o secțiune înainte ca precedentul să o fi părăsit. O singură suprapunere cere încă un post; ele se așază la distanțe egale.
      Între stații aflate la 5900 m, un post nu ajungea pentru acel mers, dar două da.
      București–Kitila are vreo 7 km între postul de la km 2 și cel aflat cu 1 km înainte de Kitila. Cu 4 trenuri într-o oră și limita de 3 km, trebuie 3 secțiuni, deci 2 posturi intermediare.
    et: |-
      Proovipost kantakse liiklusgraafikule ja kontrollitakse, et ükski rong ei siseneks piirkonda enne eelmise lahkumist. Üksainus kattumine nõuab lisaposti; postid paigutatakse võrdsete vahedega.
      5900 m vahega jaamade puhul jäi ühest postist sõiduplaani jaoks väheks, kahest piisas.
      București–Kitila liinil on km 2 posti ja 1 km enne Kitilat asuva posti vahel umbes 7 km. 4 rongiga tunnis ja 3 km piiriga on vaja 3 piirkonda ehk 2 vaheposti.
  words:
    en: how many posts, where to place
    ro: câte posturi, unde se amplasează
    et: mitu posti, kuhu panna

- id: block:normal-stop
  related: [block:line-clear, cfr:B7]
  title:
    en: Block signals are normally at stop
    ro: Semnalele de bloc stau normal pe oprire
    et: Blokisignaalid on põhiasendis suletud
  text:
    en: |-
      On a single line the signalman cannot know from which side the next train will come, so block signals stand at stop. One may clear only while the section's other end is blocked.
      This working with closed sections makes each post ask for line clear, which guards against forgetfulness, and keeps the block unbroken through small stations. England adopted it first, then Germany, the French P.L.M. in 1889, and Belgium.
    ro: |-
      Pe linie simplă, semnalistul nu știe din ce parte va veni primul tren, așa că semnalele de bloc stau pe oprire. Unul se poate deschide doar cât celălalt capăt al secțiunii este blocat.
      Această blocare cu secțiuni închise obligă fiecare post să ceară cale liberă, ceea ce previne greșelile din uitare, și nu întrerupe blocul în stațiile mici. A adoptat-o întâi Anglia, apoi Germania, compania franceză P.L.M. în 1889 și Belgia.
    et: |-
      Üksikteel ei tea signalist, kummalt poolt järgmine rong tuleb, seepärast on blokisignaalid suletud. Signaali tohib avada ainult siis, kui piirkonna teine ots on blokeeritud.
      Selline suletud piirkondadega kord sunnib iga posti teeluba küsima, mis kaitseb unustamise eest, ega katkesta blokeeringut väikejaamades. Esimesena võttis selle kasutusele Inglismaa, siis Saksamaa, 1889 Prantsuse P.L.M. ja Belgia.
  words:
    en: normal position, default
    ro: poziția normală
    et: tavaasend, normaalasend

- id: block:line-clear
  related: [block:normal-stop, block:system]
  title:
    en: When a block post asks for line clear
    ro: Când cere un post de bloc cale liberă
    et: Millal blokkpost teeluba küsib
  text:
    en: |-
      To admit a train, the signalman asks the post ahead. With long sections he asks as the train enters the section behind him or, if it stops there, one minute before it starts again. With short sections he asks before the train comes within sight of his signal, so as not to check it.
    ro: |-
      Ca să admită un tren, semnalistul cere cale liberă postului următor. La secțiuni lungi cere când trenul intră în secțiunea din urma lui sau, dacă trenul staționează acolo, cu un minut înainte să pornească. La secțiuni scurte cere înainte ca trenul să ajungă la punctul de vizibilitate, ca să nu îl stânjenească.
    et: |-
      Rongi lubamiseks küsib signalist luba eesolevalt postilt. Pikkade piirkondade korral küsib ta siis, kui rong siseneb tema taga olevasse piirkonda, või kui rong seal peatub, minut enne edasisõitu. Lühikeste korral küsib ta enne, kui rong jõuab signaali nähtavuskaugusele, et seda mitte pidurdada.
  words:
    en: from post to post, next post, at what moment to offer the train forward
    ro: din post în post, postul următor, în ce moment ofer trenul
    et: postist posti, järgmine post, mis hetkel rongi edasi pakkuda

- id: block:signal-meaning
  related: [block:absolute, block:conditional, block:permissive]
  title:
    en: What a block signal means, and the 700 m rule
    ro: Ce arată semnalul de bloc și regula celor 700 m
    et: Mida blokisignaal tähendab ja 700 m reegel
  text:
    en: |-
      A block signal shows no immediate danger, only whether its section is free to the far end, so it is read less strictly than other stop signals. Most instructions let a section be unblocked only once the train is at least 700 m into the next, though some sections are too short for that.
      There are three readings of a signal at stop: absolute, conditional and permissive.
    ro: |-
      Semnalul de bloc spune doar dacă secțiunea este liberă până la capăt, fără să vestească un pericol imediat, deci se interpretează mai puțin strict decât alte semnale de oprire. Cele mai multe instrucții permit deblocarea secțiunii abia când trenul a intrat cel puțin 700 m în următoarea, deși unele secțiuni sunt prea scurte pentru aceasta.
      Semnalul pe oprire are trei interpretări: absolută, condițională și permisivă.
    et: |-
      Blokisignaal ei näita vahetut ohtu, vaid ainult seda, kas piirkond on lõpuni vaba, seega tõlgendatakse seda leebemalt kui muid peatussignaale. Enamik juhendeid lubab piirkonna vabastada alles siis, kui rong on vähemalt 700 m järgmises, kuigi mõni piirkond on selleks liiga lühike.
      Suletud signaalil on kolm tõlgendust: absoluutne, tingimuslik ja lubav.
  words:
    en: how far, when to unblock, how many metres past my post before I free the section behind, overlap
    ro: semnificație, când se deblochează, câți metri după post ca să eliberez secțiunea din urmă
    et: kui kaugel, millal deblokeerida, mitu meetrit postist möödas, et tagumine piirkond vabastada

- id: block:absolute
  related: [block:conditional, block:permissive, block:absolute-working]
  title:
    en: Absolute block
    ro: Blocul absolut
    et: Absoluutne blokeering
  text:
    en: |-
      A train stops at a closed block signal, and goes on only when it clears or the apparatus is found faulty. A relief engine is the one exception. The driver does all he can not to overrun the signal.
      In fog or thick snow, detonators worked from the post back it up at the protection distance. A signal that is hard to see gets a distant signal; with posts close together, the previous block signal serves.
      CFR, the Belgian state, Lyon, Orléans and many English and German lines use it. It suits medium traffic.
    ro: |-
      Trenul oprește la semnalul de bloc închis și pornește doar când acesta se deschide sau se constată că aparatele sunt deranjate. Singura excepție este locomotiva de ajutor. Mecanicul face totul ca să nu depășească semnalul.
      Pe ceață sau ninsoare deasă, semnalul este dublat de pocnitori puse din post, la distanța de protecție. Semnalul greu de văzut primește un semnal de distanță; la posturi apropiate, acest rol îl are semnalul de bloc precedent.
      Îl folosesc CFR, statul belgian, Lyon, Orléans și multe linii engleze și germane. Se potrivește unui trafic mijlociu.
    et: |-
      Rong peatub suletud blokisignaali ees ja sõidab edasi alles siis, kui see avaneb või aparaadid osutuvad rikkis olevaks. Ainus erand on abivedur. Vedurijuht teeb kõik, et signaalist mitte mööduda.
      Udus või tihedas lumesajus dubleerivad signaali kaitsekaugusel paugupadrunid, mida seatakse postist. Halvasti nähtav signaal saab eelsignaali; lähestikku postide korral on selleks eelmine blokisignaal.
      Seda kasutavad CFR, Belgia riik, Lyon, Orléans ning paljud Inglise ja Saksa liinid. See sobib keskmise liiklusega.
  words:
    en: may a train ever pass a closed block signal, must wait, which regime in Romania
    ro: poate trece trenul de semnalul de bloc închis, ce regim la noi
    et: kas rong tohib suletud blokisignaalist mööduda, mis süsteem Rumeenias

- id: block:conditional
  related: [block:absolute, block:permissive]
  title:
    en: Conditional block
    ro: Blocul condițional
    et: Tingimuslik blokeering
  text:
    en: |-
      A train stops at a closed block signal, and may enter the section after a set time and certain formalities, which differ between companies. The French Nord and Est use it widely. Galine rates it equal to absolute block and best for very heavy traffic, yet it can lead to accidents even when all do their duty.
    ro: |-
      Trenul oprește la semnalul de bloc închis și poate intra în secțiune după un timp stabilit și anumite formalități, diferite de la o companie la alta. Este mult folosit de companiile franceze Nord și Est. Galine îl socotește egal cu blocul absolut și potrivit traficului foarte mare, dar poate duce la accidente chiar când toți își fac datoria.
    et: |-
      Rong peatub suletud blokisignaali ees ja tohib piirkonda siseneda kindla aja ning teatud formaalsuste järel, mis on ettevõtteti erinevad. Seda kasutavad laialt Prantsuse Nord ja Est. Galine peab seda absoluutsega võrdseks ja sobivaks väga tihedale liiklusele, kuid õnnetusi võib juhtuda ka siis, kui kõik täidavad oma kohust.
  words:
    en: system that lets a train pass a closed signal after waiting a while, stop and proceed
    ro: sistem în care trenul trece de semnalul închis după un timp de așteptare
    et: süsteem, kus rong möödub suletud signaalist pärast ootamist

- id: block:permissive
  related: [block:conditional, block:absolute, block:permissive-working]
  title:
    en: Permissive block
    ro: Blocul permisiv
    et: Lubav blokeering
  text:
    en: |-
      A closed block signal says only that the section is occupied. The train does not stop, but slows before entering, so that it can stop within the clear track ahead. Automatic blocks work this way; it is common in America, and used with reserve by the French Ouest and Midi.
      It is simple but much inferior to conditional block. Both have led to accidents, as at Blackburn and Charenton, and their gain in speed is more apparent than real.
    ro: |-
      Semnalul de bloc închis arată doar că secțiunea este ocupată. Trenul nu oprește, ci încetinește înainte să intre, ca să poată opri în spațiul liber din față. Așa lucrează blocurile automate; este răspândit în America și folosit cu rezerve de companiile franceze Ouest și Midi.
      Este simplu, dar mult mai slab decât blocul condițional. Amândouă au dus la accidente, ca la Blackburn și Charenton, iar câștigul lor de timp este mai mult aparent.
    et: |-
      Suletud blokisignaal ütleb vaid, et piirkond on hõivatud. Rong ei peatu, vaid aeglustab enne sisenemist, et suuta peatuda ees oleva vaba tee ulatuses. Nii töötab automaatblokeering; see on levinud Ameerikas ning Prantsuse Ouest ja Midi kasutavad seda piirangutega.
      See on lihtne, kuid tingimuslikust palju halvem. Mõlemad on põhjustanud õnnetusi, näiteks Blackburnis ja Charentonis, ning ajavõit on pigem näiline.
  words:
    en: pass a red signal slowly, on sight, system that lets a train pass a closed signal without stopping
    ro: trece de semnal roșu, la vedere, sistem în care trenul trece de semnalul închis fără oprire
    et: punasest signaalist mööda aeglaselt, süsteem, kus rong möödub suletud signaalist peatumata

- id: block:pedal
  related: [block:sealed-key, block:pedal-types]
  title:
    en: The block pedal
    ro: Pedala de bloc
    et: Blokipedaal
  text:
    en: |-
      A signalman may forget whether a train has passed, and unblock twice. Either his instrument can demand that his own signal be cleared and closed in between, or the train itself can work a pedal: until the last axle has left the section, he cannot free the signal behind.
      On a single line each post has a pedal for each direction. With closed sections, shunting over it does no harm; in snow it must be kept clean. First tried on the Brussels–Antwerp line, it was adopted in Prussia after the Altenbeken collision, but gives no absolute safety.
    ro: |-
      Semnalistul poate uita dacă trenul a trecut și poate debloca de două ori. Fie aparatul îi cere să-și deschidă și să-și închidă semnalul între deblocări, fie trenul însuși calcă o pedală: până nu iese ultima osie din secțiune, el nu poate elibera semnalul din urmă.
      Pe linie simplă, fiecare post are câte o pedală de sens. Cu secțiuni închise, manevra peste ea nu încurcă; pe zăpadă trebuie curățată. Încercată întâi pe linia Bruxelles–Anvers, a fost adoptată în Prusia după ciocnirea de la Altenbeken, dar nu dă siguranță absolută.
    et: |-
      Signalist võib unustada, kas rong on möödunud, ja piirkonna kaks korda vabastada. Kas nõuab aparaat vahepeal tema enda signaali avamist ja sulgemist või vajutab rong ise pedaalile: kuni viimane telg pole piirkonnast väljas, ei saa ta tagumist signaali vabastada.
      Üksikteel on igas postis kummagi suuna jaoks pedaal. Suletud piirkondade korral manöövrid seda ei sega; lumest tuleb see puhas hoida. Esmalt prooviti seda Brüsseli–Antwerpeni liinil ja Preisimaal võeti kasutusele pärast Altenbekeni kokkupõrget, kuid täit ohutust see ei anna.
  words:
    en: purpose, what for, what prevents freeing the section too early
    ro: rol, la ce servește, ce împiedică deblocarea prea devreme
    et: milleks, otstarve, mis takistab piirkonna liiga varast vabastamist

- id: block:sealed-key
  related: [block:pedal, block:pedal-types]
  title:
    en: The sealed key for a failed pedal
    ro: Cheia sigilată pentru pedala defectă
    et: Plommitud võti rikkis pedaali jaoks
  text:
    en: |-
      If snow or a fault stops the pedal working, the signalman does its job with a special key. The key is under a lead seal, so that every use is seen and he thinks before unblocking.
      Use it only as the train really passes. At Weerde a signalman had come to press it whenever he unblocked, and did so before the train had passed, causing an accident. A sleepy man may also break the seal, wrongly believing that the pedal failed.
    ro: |-
      Dacă pedala nu lucrează din cauza zăpezii sau a unui defect, semnalistul îi ține locul cu o cheie specială. Cheia este plumbuită, ca orice folosire să se vadă și el să se gândească înainte de deblocare.
      Se folosește numai când trenul trece cu adevărat. La Weerde, un semnalist se obișnuise să o apese la fiecare deblocare și a făcut-o înainte de trecerea trenului, provocând un accident. Un om somnoros poate și el rupe plumbul, crezând greșit că pedala nu a lucrat.
    et: |-
      Kui lumi või rike pedaali seiskab, teeb signalist selle töö erivõtmega. Võti on plommitud, et iga kasutus oleks näha ja ta enne vabastamist järele mõtleks.
      Kasuta seda ainult siis, kui rong tõesti möödub. Weerdes oli signalist harjunud võtit vajutama igal vabastamisel ja tegi seda enne rongi möödumist, põhjustades õnnetuse. Ka võib unine inimene plommi murda, arvates ekslikult, et pedaal ei töötanud.
  words:
    en: pedal does not work, emergency release, override, what went wrong
    ro: pedala nu funcționează, sigiliu, deblocare de urgență, forțată
    et: pedaal ei tööta, pitser, hädavabastus, mis läks valesti

- id: block:pedal-types
  related: [block:pedal, block:sealed-key]
  title:
    en: A good pedal, and the kinds of pedal
    ro: Condițiile unei pedale bune și felurile de pedale
    et: Hea pedaal ja pedaalide liigid
  text:
    en: |-
      A good pedal needs almost no upkeep, does not fail, ignores even loaded trolleys, acts only after the last wagon, frees nothing if the train has parted, and on a single line tells the directions apart.
      Most are a flexible steel blade, at least as long as the widest gap between neighbouring axles. Hodgson's closes a circuit; Flamache's breaks one, which is safer. In Siemens's a piston moves mercury to make contact. Two electromagnetic kinds look ideal but need testing.
    ro: |-
      O pedală bună aproape nu cere întreținere, nu se strică, nu simte drezinele nici încărcate, lucrează abia după ultimul vagon, nu deblochează dacă trenul s-a rupt și, pe linie simplă, deosebește sensurile.
      De obicei este o lamă flexibilă de oțel, lungă cel puțin cât cea mai mare distanță dintre două osii vecine. Tipul Hodgson închide un circuit; tipul Flamache îl întrerupe, ceea ce este mai sigur. La tipul Siemens, un piston mută mercurul care face contactul. Două tipuri cu electromagnet par ideale, dar trebuie încercate.
    et: |-
      Hea pedaal ei vaja peaaegu hooldust, ei lähe rikki, ei reageeri ka koormatud dresiinile, rakendub alles viimase vaguni järel, ei vabasta midagi rongi katkemisel ja eristab üksikteel suundi.
      Enamasti on see painduv terasliist, vähemalt nii pikk kui suurim naabertelgede vahe. Hodgsoni pedaal sulgeb vooluringi, Flamache'i oma katkestab selle, mis on ohutum. Siemensi omas liigutab kolb elavhõbedat, mis loob kontakti. Kaks elektromagnetiga tüüpi näivad ideaalsed, kuid vajavad katsetamist.
  words:
    en: requirements, types, liquid
    ro: cerințe, sisteme, lichid
    et: nõuded, tingimused, vedelik

- id: block:crossing-order
  related: [block:moving-crossing, judel:crossing]
  title:
    en: The order of entry at a crossing
    ro: Ordinea intrării la încrucișare
    et: Sissesõidu järjekord rongide ristumisel
  text:
    en: |-
      Clear the distant signals for both trains, but the stop signal only for the first to arrive; the second gets it once the first is berthed and its own track is clear. If they arrive together, the higher-ranking train enters first. Without stop signals use hand signals; a driver who sees none stops before the entry points.
      The driver obeys the signals and must be able to stop in the station, even with no booked stop. CFR requires walking pace for stopping trains and through crossing stations, and at most 20 km/h through others; the author saw at least 20 on entry and at least 40 passing.
      If both trains stop, neither leaves until the stationmaster has spoken to both crews, the later train's first. The same holds for more than 2 trains.
    ro: |-
      Semnalele de distanță se deschid pentru ambele trenuri, dar cel de oprire numai pentru primul sosit; al doilea îl primește după ce primul s-a garat și linia lui este liberă. Dacă sosesc deodată, intră întâi trenul de rang superior. Fără semnale de oprire se dau semnale de mână; mecanicul care nu vede niciunul oprește înaintea acului de intrare.
      Mecanicul respectă semnalele și trebuie să poată opri în gară, chiar dacă nu are oprire. CFR cere mers la pas la trenurile cu oprire și prin stațiile de încrucișare și cel mult 20 km/h prin celelalte; autorul a văzut cel puțin 20 la intrare și cel puțin 40 în trecere.
      Dacă ambele opresc, niciunul nu pleacă până când șeful stației nu a vorbit cu ambele echipe, întâi cu a trenului sosit ultimul. La fel pentru mai mult de 2 trenuri.
    et: |-
      Eelsignaalid avatakse mõlemale rongile, peatussignaal aga ainult esimesena saabuvale; teisele alles siis, kui esimene on jaamateel ja tema enda tee vaba. Korraga saabumisel sõidab enne sisse kõrgema järgu rong. Peatussignaalide puudumisel antakse käsisignaale; vedurijuht, kes ühtki ei näe, peatub sissesõidupöörme ees.
      Vedurijuht järgib signaale ja peab suutma jaamas peatuda ka siis, kui peatust ette nähtud pole. CFR nõuab peatuvatelt rongidelt ja ristumisjaamades jalakäija kiirust, mujal kuni 20 km/h; autor nägi sissesõidul vähemalt 20 ja läbisõidul vähemalt 40.
      Kui mõlemad peatuvad, ei välju kumbki enne, kui jaamaülem on rääkinud mõlema meeskonnaga, esmalt hiljem saabunuga. Sama kehtib rohkem kui 2 rongi puhul.
  words:
    en: priority, precedence, which train first, speed through a station, two trains meet at a station, who goes first, speed limit
    ro: prioritate, care tren intră primul, viteza prin stație, două trenuri se întâlnesc în gară, limita de viteză
    et: eesõigus, kumb rong enne, kiirus jaamas, kaks rongi kohtuvad jaamas, kiiruspiirang

- id: block:moving-crossing
  related: [block:crossing-order, block:held-train]
  title:
    en: Moving a crossing to another station
    ro: Mutarea încrucișării în altă stație
    et: Ristumise üleviimine teise jaama
  text:
    en: |-
      Move it so that the lower-ranking train does not delay the higher. The stations must agree by telegraph or telephone or, failing these, by a messenger with a note signed by the stationmaster or his deputy. With no agreement, the train waits at the booked station. Warn the train crews.
      Before the final telegram, the new crossing station holds its signals at stop against the late train, and adds hand signals if that train has no stop there.
    ro: |-
      Se mută astfel ca trenul de rang inferior să nu îl întârzie pe cel superior. Stațiile se înțeleg prin telegraf sau telefon ori, în lipsă, printr-un om trimis cu o înștiințare semnată de șeful stației sau de ajutorul lui. Fără înțelegere, trenul așteaptă în stația prevăzută. Personalul trenului este prevenit.
      Înaintea telegramei definitive, noua stație de încrucișare își ține semnalele pe oprire spre trenul întârziat și adaugă semnale de mână dacă acesta nu are oprire acolo.
    et: |-
      Ristumine viiakse üle nii, et madalama järgu rong ei takistaks kõrgemat. Jaamad lepivad kokku telegraafi või telefoni teel, nende puudumisel käskjalaga, kellel on jaamaülema või tema abi allkirjaga teade. Kokkuleppeta ootab rong ettenähtud jaamas. Rongimeeskondi hoiatatakse.
      Enne lõplikku telegrammi hoiab uus ristumisjaam oma signaalid hilineva rongi poolt suletuna ja lisab käsisignaalid, kui see rong seal ei peatu.
  words:
    en: change the meeting place, shift, relocate, opposing train is late, meet somewhere else
    ro: schimbarea locului de încrucișare, trenul contrar întârzie, ne încrucișăm în altă parte
    et: ristumiskoha muutmine, vasturong hilineb, kohtuda mujal
