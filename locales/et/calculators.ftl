## Following interval

calc-interval-result = Hoia kahe rongi vahel vähemalt { $minutes } min.
calc-interval-wait = Teine rong ootab, kuni esimene on järgmisse jaama saabunud.
calc-interval-blizzard = Tuisuga võib esimene rong teele jääda, seega ei piisa ühestki ajavahest. Kui telegraaf ei tööta, oota ära tema pikim ettenähtud sõiduaeg.
calc-interval-ordinary = Ükski lühendamise juhtum ei kehti: { $base } min.
calc-interval-first-faster = Esimene rong on kiirem: 10 asemel { $base } min.
calc-interval-passenger-after-through = Reisirong järgneb peatuseta läbi sõitnud reisirongile: 10 asemel { $base } min.
calc-interval-goods-after-through = Kaubarong järgneb peatuseta läbi sõitnud rongile: 10 asemel { $base } min.
calc-interval-short-shared = Ühist teed on kõige rohkem 3 km: 10 asemel { $base } min.
calc-interval-behind-plough = Rong järgneb sahale, enne kui tee uuesti täis tuiskab: 10 asemel { $base } min.
calc-interval-same-speed = Nad väljuvad sama kiirusega ja ühist teed on kõige rohkem { $km } km: 10 asemel { $base } min.
calc-interval-early-stop = Teine rong peatub hiljemalt { $km } km pärast: 10 asemel { $base } min. Seal peab ta seisma, kuni täisvahe taastub; plaanivälisest peatusest teata rongijuhile ja vedurijuhile.
calc-interval-weather = Halb ilm ({ $weather }) pikendab ajavahet vähemalt poole võrra.
calc-interval-climb = Raske rong üle 1 km pikkusel või üle 20‰ tõusul pikendab ajavahet vähemalt poole võrra.
calc-interval-no-climb = Tõusu eest ei lisata midagi: selleks peab esimene rong olema raske ja tõus üle 1 km või üle 20‰.
calc-interval-longer = { $base } × 1,5 = { $minutes } min.
calc-interval-snowed-in = Kui lumi võib esimest rongi viivitada või peatada, oota hoopis tema saabumist.
calc-interval-descent = Lang on üle 25‰, seega leia arvutusega „{ calc-kind-runaway }“ ka ajavahe langu alguses.

## Held train

calc-held-yes = Jah: ootav rong võib edasi sõita.
calc-held-no = Ei: ootav rong peab hilineja mööda laskma.
calc-held-needs-10 = Ta peab jõudma järgmisse jaama vähemalt 10 min varem. See kehtib ligikaudu sama kiirusega rongidele; kaubarongil on kiirema reisirongi ees vaja 20 min.
calc-held-needs-20 = Kaubarong peab kiirema reisirongi ees jõudma järgmisse jaama vähemalt 20 min varem, sest ta tuleb seal ka kõrvalteele võtta.
calc-held-sum = Tema edumaa: { $due } (hilineja jõudmiseni) + { $late } (hilineja sõit) − { $held } (enda sõit) = { $lead } min.
calc-held-lead = Tema edumaa on { $lead } min.
calc-held-short = Puudu jääb { $short } min.

## Block posts

calc-block-sections =
    { $sections ->
        [one] 1 blokkpiirkond
       *[other] { $sections } blokkpiirkonda
    }
calc-block-result =
    { calc-block-sections } pikkusega { $length } m, { $posts ->
        [0] vahepostideta
        [one] 1 vahepost
       *[other] { $posts } vaheposti
    }.
calc-block-positions = Postide asukohad (m): { $positions }.
calc-block-longest = Blokkpiirkond on kõige rohkem 18 km/h × 10 min = 3000 m pikk.
calc-block-busy = Tipptunnil on { $peak } rongi. Alates viiest on blokkpiirkond kõige rohkem 2500 m pikk.
calc-block-by-length = { $distance } ÷ { $longest }, ülespoole ümardatult: vähemalt { calc-block-sections }.
calc-block-conflict = kell { $second } väljuv rong jõuab { $section }. piirkonnani, kui kell { $first } väljunul kulub sealt lahkumiseks veel { $early } min.
calc-block-too-few = { calc-block-sections } on liiga vähe: { $conflict }
calc-block-clear = Nii ei sõida ükski rong piirkonda enne, kui eelmine on sealt lahkunud.
calc-block-retime = Ka nii ei mahu sõiduplaan ära ja piirkond ei tohi olla alla 1000 m. Hõrenda ronge (üksteist takistavaid paare: { $pairs }):
calc-block-short = Piirkonnad on lähedal vähimale pikkusele ehk 1000–1200 m kaitsekaugusele. Kontrolli seda oma liini kohta.
calc-block-even = Sõiduplaani puudumisel joonistasin { $rate } rongi/h võrdsete vahedega alates 00:00, kiirusega { $speed } km/h.
calc-block-at-speed = Saabumisajata rongid sõidavad kiirusega { $speed } km/h.
calc-graph-title = Liiklusgraafik, { $distance } m
calc-graph-posts = Jämedad jooned: jaamad. Katkendjooned: blokkpostid.
calc-graph-boxes = Kastid: piirkond sel ajal, kui rong seda hõivab.
calc-graph-conflict = ✕ Kaks rongi ühes piirkonnas.
calc-graph-part = Näidatud ronge: { $shown }/{ $all }.
calc-graph-description = Kahe jaama vaheline liiklusgraafik koos blokkpostide ja ajaga, mil iga rong iga piirkonda hõivab.

## Runaway

calc-runaway-result = Pidurdamata jõuab rong langu lõppu kiirusega V = { $atFoot } km/h. Keskmine kiirus on U = { $mean } km/h ja laskumine kestab { $minutes } min.
calc-runaway-interval = Ajavahe langu alguses: tavaaeg { $normal } − { $minutes } = { $interval } min.
calc-runaway-no-gain = See ei ole kiirem kui tavaaeg { $normal } min, seega ei jõua ta eessõitvale rongile lähemale.
calc-runaway-stops = Rong ei pääse lahti: sõidutakistus peatab ta enne langu lõppu.
calc-runaway-steep = Lang on üle 25‰, seega peab ajavahe langu alguses sellega arvestama.
calc-runaway-gentle = Lang ei ületa 25‰, seega eraldi ajavahet see ei nõua.
calc-runaway-given = P = { $train } t, P′ = { $engine } t, l = { $length } m, i = { $gradient }‰, x = { $axles }, ρ = { $radius } m, V₀ = { $speed } km/h. Kui tavaaega pole antud, on see l ÷ V₀.
calc-runaway-forces = Raskusjõud veab jõuga F = { $pull } kgf, takistus on R = { $resistance } kgf.
calc-runaway-equation =
    1000(P+P′)/2g · (V² − V₀²)/3,6² = l(F − R)
    F = (P+P′)i, U = (V₀+V)/2
    R = P(1,5 + 0,001U²) + P′(4√x + 0,002U²) + 750(P+P′)/ρ
calc-runaway-reconstructed = Võrrandid on rekonstrueeritud: trükitud kujul on ühikud segamini ja kalle arvestatud kaks korda.

## Protection

calc-protect-road-signals = Ülesõidul on väga tihe liiklus või ei ole ronge sealt näha ega kuulda, seega on kummalegi poole vaja eelsignaali. Need seotakse tõkkepuuga: avatud maantee korral ei saa neid avada.
calc-protect-road-no-signals = Ülesõit vajab signaale ainult siis, kui liiklus on väga tihe või ronge ei ole sealt näha ega kuulda.
calc-protect-road-warning = Valvega ülesõidul tuleb valvurit hoiatada: kas kahe jaama vahelisse ahelasse lülitatud valjude kelladega, mida korratakse vahimajas, või kellaga, mille käivitab suurimal kaitsekaugusel asuv pedaal.
calc-protect-road-remote = Valveta ülesõidul piisab kaugjuhitavast tõkkepuust ja kellast, mis teatab selle sulgumisest.
calc-protect-road-from-cabin = Kui signaalid on, juhitakse neid lähedasest pöörmepostist ja nende hoovad seotakse tõkkepuu vintsiga.
calc-protect-road-not-from-cabin = Ära seo seda pöörmepostiga: ööteenistuseta jäävad signaalid avatuks ja tõkkepuu jääks suletuna lukku.
calc-protect-flat-signals = Teede ristumine vajab eelsignaali igal neljal suunal ja nelja tiivaga peatussignaali ristumiskohas.
calc-protect-flat-interlocked = Signaalid seotakse nii, et kokkupõrget võimaldavaid ei saa korraga avada.
calc-protect-tram-distance = Trammiteel on eelsignaalid vähemalt 150–200 m kaugusel, sest tramm ei sõida üle 30 km/h.
calc-protect-tram-barriers = Kummalgi pool on umbes 10 m kaugusel ka tõkkepuu. Üks liigutus sulgeb tõkkepuud ja trammi signaalid ning avab pealiini signaalid.
calc-protect-bridge-signals = Pöördsild vajab kummalgi pool peatussignaali ja eelsignaali.
calc-protect-bridge-interlocked = Need seotakse sillaga nii, et silda saab avama hakata alles mõni aeg pärast signaalide sulgemist.
calc-protect-tunnel-signals = Tunnel on kõverikus või vähemalt 1 km pikk, seega vajab see kummaski otsas peatussignaali. Kaks samasuunalist rongi ei tohi seal kunagi korraga olla.
calc-protect-tunnel-block = Blokeeringuga liinil moodustab see omaette blokkpiirkonna.
calc-protect-tunnel-none = Sirge alla 1 km pikkune tunnel oma signaale ei vaja. Kõver või pikem tunnel vajab kummaski otsas peatussignaali.
