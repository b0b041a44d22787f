table-empty = Fail on tühi. Salvesta tabel CSV-na ja saada uuesti.
table-too-big = Fail on suurem kui { $megabytes } MB. Jaga see osadeks ja saada need ükshaaval.
table-too-long = Failis on üle { $rows } rea. Jaga see osadeks ja saada need ükshaaval.
table-too-wide = Real { $row } on üle { $columns } veeru. Kustuta liigsed veerud ja salvesta uuesti.
table-workbook = See on töövihik (.xlsx, .xls, .ods) või arhiiv, mitte CSV. Vali Excelis Salvesta nimega → CSV UTF-8 ja saada see fail.
table-binary = See ei ole tekstifail. Salvesta tabel CSV-na ja saada see fail.
table-open-quote = Real { $row } algavad jutumärgid ("), mis jäävad sulgemata. Sulge või kustuta need.
table-rest-in-file = … Kõik on lisatud failis (siit välja jäänud ridu: { $count }).
