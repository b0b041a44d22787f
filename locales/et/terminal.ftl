### The terminal chat's own words.

terminal-guide =
    Kirjuta käsk või valiku number. Tab lõpetab sõna.
    „jaan: /seis“ räägib korra Jaanina; „jaan:“ üksi vahetab rääkijat.
    „#depoo“ viib teise tuppa. /{ terminal-quit } või Ctrl+D sulgeb vestluse; harjutus jääb alles.
terminal-quit = sulge
terminal-unanswered = See polnud käsk ja Semafor ei teinud midagi. /abi näitab käske.
terminal-file = Fail: { $path }
terminal-file-unsaved = Faili { $name } ei õnnestunud kirjutada. Kontrolli andmekataloogi vaba ruumi ja õigusi ning küsi uuesti.
terminal-no-file = Asukohas { $path } pole loetavat faili. Kontrolli failiteed; tühikutega tee pane jutumärkidesse.
terminal-line-form = Real peab olema rääkija. Kirjuta „nimi: tekst“ või „#tuba nimi: tekst“.
terminal-line-long = Reas on üle { $limit } märgi. Saada igal real üks käsk.
