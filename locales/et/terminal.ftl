### The terminal chat's own words.

terminal-guide =
    Kirjuta käsk või valiku number. Tab kirjutab sõna lõpuni.
    „jaan: /seis“ saadab ühe sõnumi Jaani nimel; „jaan:“ üksi vahetab rääkijat.
    „#depoo“ viib teise vestlusse. /{ terminal-quit } või Ctrl+D sulgeb programmi; harjutus jääb alles.
terminal-quit = sulge
terminal-unanswered = See polnud käsk ja Semafor ei teinud midagi. /abi näitab käske.
terminal-file = Fail: { $path }
terminal-file-unsaved = Faili { $name } ei õnnestunud kirjutada. Kontrolli andmekataloogi vaba ruumi ja õigusi ning küsi uuesti.
terminal-no-file = Asukohas { $path } pole loetavat faili. Kontrolli failiteed; tühikutega tee pane jutumärkidesse.
terminal-line-form = Real peab olema rääkija. Kirjuta „nimi: tekst“ või „#vestlus nimi: tekst“.
terminal-line-long = Reas on üle { $limit } märgi. Saada igal real üks käsk.
