### Panoul fixat într-o conversație, care urmărește exercițiul.

live-panel-param = afișare
    .ask = Fixez un panou care urmărește exercițiul sau îl scot?
live-panel-choice-live = fixat
    .also = fixează, în direct
live-panel-choice-off = oprit
    .also = scoate
live-panel-button = Fixează panoul
live-panel-on = Fixez un panou care urmărește exercițiul din această conversație, cu câteva secunde întârziere. Îl scoți cu { $command }.
live-panel-off = Aici nu mai este ținut la zi niciun panou. Fixezi unul nou cu { $command }.
live-panel-not-here = Panoul poate fi fixat numai pe Discord și pe Telegram. Aici, { $command } îl desenează așa cum este acum.
live-panel-not-pinned = Nu am voie să fixez mesaje aici, dar voi ține la zi panoul de mai sus. Fixează-l tu sau roagă un administrator să-mi permită să fixez mesaje, apoi trimite { $command }.
live-panel-no-pictures = Nu am voie să trimit imagini aici, așa că nu pot fixa panoul. Roagă un administrator să le permită, apoi trimite { $command }.
