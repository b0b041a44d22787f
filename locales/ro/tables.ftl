table-empty = Fișierul este gol. Salvează tabelul ca CSV și trimite-l din nou.
table-too-big = Fișierul depășește { $megabytes } MB. Împarte-l și trimite părțile pe rând.
table-too-long = Fișierul are peste { $rows } de rânduri. Împarte-l și trimite părțile pe rând.
table-too-wide = Rândul { $row } are peste { $columns } de coloane. Șterge coloanele în plus și salvează din nou.
table-workbook = Acesta este un registru de lucru (.xlsx, .xls, .ods) sau o arhivă, nu un CSV. În Excel alege Salvare ca → CSV UTF-8 și trimite acel fișier.
table-binary = Acesta nu este un fișier text. Salvează tabelul ca CSV și trimite acel fișier.
table-open-quote = Pe rândul { $row } se deschid ghilimele (") care nu se mai închid. Închide-le sau șterge-le.
table-rest-in-file = … Fișierul atașat cuprinde totul (rânduri omise aici: { $count }).
