### The terminal chat's own words.

terminal-guide =
    Scrie o comandă sau numărul unei variante. Tab completează.
    Cu „ion: /stare” vorbești o dată ca Ion; „ion:” singur schimbă persoana.
    „#triaj” te mută în altă conversație. /{ terminal-quit } sau Ctrl+D închide programul; exercițiul se păstrează.
terminal-quit = închide
terminal-unanswered = Nu a fost o comandă, așa că Semafor nu a făcut nimic. /ajutor arată comenzile.
terminal-file = Fișier: { $path }
terminal-file-unsaved = Fișierul { $name } nu a putut fi scris. Verifică spațiul și permisiunile directorului de date, apoi cere-l din nou.
terminal-no-file = Nu există un fișier care să poată fi citit la { $path }. Verifică-i calea și pune-o între ghilimele dacă are spații.
terminal-line-form = Rândul trebuie să arate cine vorbește. Scrie-l ca „nume: text” sau „#conversație nume: text”.
terminal-line-long = Rândul depășește limita de caractere ({ $limit }). Trimite câte o comandă pe rând.
