### An instructor's own drills, timetables and stations.

upload-param-railway = jaam
    .ask = Sõiduplaani puhul: milline jaam või jaamadevahe?
upload-attach-one = Lisa käsule üks kuni { $kilobytes } KB fail: harjutus või jaam YAML-vormingus või sõiduplaan CSV- või .xlsx-vormingus.
upload-too-big = Fail on suurem kui lubatud { $kilobytes } KB. Tee see väiksemaks ja saada uuesti.
upload-not-fetched = Faili ei õnnestunud kätte saada. Saada see uuesti.
upload-busy = Kontrollin praegu teisi faile. Saada oma fail minuti pärast uuesti.
upload-too-hard = Faili ei õnnestunud { $seconds } sekundi ja lubatud mälu piires kontrollida, seega ma seda ei salvestanud. Kasuta vähem teid, hoobi või ronge.
upload-kept = „{ $name }“ on kontrollitud ja selle vestluse jaoks salvestatud. Alusta käsuga { $command }
upload-not-kept = Faili ma ei salvestanud. Paranda järgmine ja saada uuesti:
upload-drill-checked = Arvuti tegi selle lõpuni läbi. Ronge: { $trains }.
upload-name-taken = „{ $name }“ on Semafori enda harjutuse nimi. Muuda failis välja id.
upload-room-full = Ühes vestluses saab hoida kuni { $perRoom } faili. Mõne asendamiseks kasuta üht neist nimedest: { $names }
upload-unsafe = Kirjeldatud seadmed ei ole ohutud.
upload-unworkable = Arvuti ei saanud seda lõpuni teha. Anna rongidele rohkem aega või teised teed. Kell { $time } oli olukord selline:

## Faults in a file

upload-at-line = Rida { $line }: { $cause }
upload-empty = Fail on tühi.
upload-not-text = See ei ole tekstifail. Salvesta see YAML- või CSV-vormingus.
upload-not-fields = YAML-fail koosneb väljadest, näiteks „id: minu-harjutus“. Sõiduplaani failinime lõpus peab olema .csv või .xlsx.
upload-yaml-tab-as-indent = taanda tühikute, mitte tabulaatoriga.
upload-yaml-duplicate-key = see väli on kaks korda. Jäta alles üks.
upload-yaml-bad-indent = taane on ebaühtlane. Joonda rida naaberridadega.
upload-yaml-missing-char = siin on puudu jutumärk, sulg, koma, kriips või tühik.
upload-yaml-block-as-implicit-key = kontrolli taanet ja pane koolonit sisaldav tekst jutumärkidesse.
upload-yaml-other = see ei ole korrektne YAML ({ $detail }).
upload-yaml-two-documents = siin algab teine dokument. Laadi need üles ükshaaval.
upload-yaml-aliases = Alias (*nimi) on määramata või kordub liiga palju. Kirjuta väärtused välja.
upload-unknown-field = välja „{ $field }“ ei ole olemas. Kontrolli kirjapilti või eemalda see.
upload-missing-field = väli „{ $field }“ puudub või on tühi. Lisa see.
upload-wrong-type = „{ $field }“ peab olema { $expected }.
upload-type-text = tekst, vajaduse korral jutumärkides
upload-type-number = arv ilma jutumärkideta, loendamise korral täisarv
upload-type-list = loend
upload-type-fields = väljade rühm
upload-type-other = teist liiki väärtus
upload-too-many = „{ $field }“ on liiga suur või pikk. Piir on { $limit }.
upload-too-few = „{ $field }“ on liiga väike või lühike. Alampiir on { $limit }.
upload-among = „{ $field }“ peab olema üks neist: { $values }.
upload-pattern = „{ $field }“ peab vastama mustrile { $pattern }. Tunnuses (id) on väiketähed, numbrid ja sidekriipsud.
upload-time = „{ $field }“ peab olema kellaaeg, näiteks 10:21.
upload-translated = „{ $field }“ peab olema üks tekst või eraldi tekstid võtmete en, ro ja et all.
upload-other = „{ $field }“: { $detail }
upload-refused = { $holds } { $next }
upload-script-word = „{ $typed }“ ei sobi. Kirjuta rida nii, nagu kirjutaksid käsu.
upload-script-missing = „{ $missing }“ on puudu. Lisa see.
upload-script-not-instructor = siin saab olla ainult juhendaja käsk, näiteks rike või hilinemine.

## Timetables

upload-which-railway = Ütle, millise jaama või jaamadevahe sõiduplaan see on, näiteks { $command }. Valikus on: { $names }.
upload-no-header = Ma ei leidnud päiserida. Pane veergude pealkirjaks need sõnad: { $headings }.
upload-no-trains = päise all ei ole ühtki rongi. Lisa iga rongi jaoks rida.
upload-column-twice = veerg „{ $column }“ kordab varasemat. Jäta alles üks.
upload-bad-cell = „{ $typed }“ ei sobi veergu „{ $column }“. Kirjuta rong kujul 21, kellaaeg kujul 10:21, tee kujul II ja koht nime järgi.
upload-ignored-columns = Veerud, mida ma ei kasutanud: { $columns }.
