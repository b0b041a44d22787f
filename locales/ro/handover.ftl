### Handing a post over, and the log of handovers.

handover-param-note = notă
    .ask = Ce trebuie să știe cel care preia?
handover-param-filter = filtru
    .ask = O dată, o persoană sau amândouă
handover-offered = { $time }: { $from } predă serviciul ({ $posts }); preia { $to }. Situația:
handover-how = { $from } rămâne în serviciu până când { $to } trimite { $takeover } sau { $dispute }. Adaugă o notă cu { $note }.
handover-how-with-box = { $from } rămâne în serviciu până când { $to } verifică numărul de control ({ $apparatus }) și trimite { $takeover } cu acest număr sau { $dispute }. Adaugă o notă cu { $note }.
handover-note = Notă: { $note }
handover-reason = Motiv: { $reason }
handover-accepted = { $time }: { $to } a preluat serviciul și cheile de la { $from } ({ $posts }). Au semnat amândoi.
handover-disputed =
    { $time }: { $to } contestă predarea: { $reason }
    { $from } rămâne în serviciu ({ $posts }) și îl poate preda din nou.
handover-withdrawn = Predarea de la { $from } către { $to } a fost retrasă.
handover-to-self = Serviciul se predă altei persoane, nu ție.
handover-name-other = Scrie numele celui care te schimbă.
handover-none = Nu există nicio predare în așteptare.
handover-for-others = Serviciul poate fi preluat numai de { $people }.
handover-ask-holder = Cere-i celui de serviciu să ți-l predea cu { $command }.
handover-dispute-control = Numărul de control diferă
handover-dispute-register = Registrul este incomplet
handover-dispute-summary = Situația nu corespunde

## The log

handover-log-heading = Predări de serviciu: { $count }
handover-log-entry = { $date } { $time } · { $railway } ({ $posts }) · { $from } → { $to } · { $result }
handover-log-empty = Nu am găsit o asemenea predare în această conversație. O predare se înregistrează când cineva trimite { $command }.
handover-bad-date = „{ $typed }” nu este o dată. Scrie 17.12.2026 sau 2026-12-17.
handover-result-accepted = preluat
handover-result-disputed = contestat
handover-result-withdrawn = retras
handover-result-pending = în așteptare
handover-column-date = Data
handover-column-time = Ora din exercițiu
handover-column-railway = Stația sau intervalul
handover-column-posts = Post
handover-column-from = A predat
handover-column-to = A preluat
handover-column-result = Rezultat
handover-column-reason = Motiv
handover-column-notes = Note
handover-column-summary = Situația
