### Handing a post over, and the log of handovers.

handover-param-note = märkus
    .ask = Mida peaks vastuvõtja teadma?
handover-param-filter = filter
    .ask = Kuupäev, isik või mõlemad
handover-offered = { $time }: { $from } annab korrateenistuse üle ({ $posts }); vastu võtab { $to }. Olukord:
handover-how = { $from } jääb ametisse, kuni { $to } saadab { $takeover } või { $dispute }. Märkuse lisab { $note }.
handover-how-with-box = { $from } jääb ametisse, kuni { $to } on kontrollarvu üle vaadanud ({ $apparatus }) ja saatnud selle käsuga { $takeover }. Vaidlustada saab käsuga { $dispute }. Märkuse lisab { $note }.
handover-note = Märkus: { $note }
handover-reason = Põhjus: { $reason }
handover-accepted = { $time }: korrateenistuse ja võtmed andis üle { $from }, võttis vastu { $to } ({ $posts }). Mõlemad andsid allkirja.
handover-disputed =
    { $time }: { $to } vaidlustab üleandmise: { $reason }
    { $from } jääb ametisse ({ $posts }) ja võib selle uuesti üle anda.
handover-withdrawn = Üleandmine ({ $from } → { $to }) on tagasi võetud.
handover-to-self = Iseendale korrateenistust üle anda ei saa.
handover-name-other = Nimeta see, kes sind välja vahetab.
handover-none = Ootel üleandmist ei ole.
handover-for-others = Vastu võtma peab { $people }; keegi teine seda teha ei saa.
handover-ask-holder = Palu ametis olijal sind nimetada käsuga { $command }.
handover-dispute-control = Kontrollarv ei ühtu
handover-dispute-register = Raamat on täitmata
handover-dispute-summary = Ülevaade ei vasta tõele

## The log

handover-log-heading = Üleandmisi: { $count }
handover-log-entry = { $date } { $time } · { $railway } ({ $posts }) · { $from } → { $to } · { $result }
handover-log-empty = Sellist üleandmist ma sellest vestlusest ei leidnud. Üleandmine läheb kirja, kui keegi saadab { $command }.
handover-bad-date = „{ $typed }“ ei ole kuupäev. Kirjuta 17.12.2026 või 2026-12-17.
handover-result-accepted = vastu võetud
handover-result-disputed = vaidlustatud
handover-result-withdrawn = tagasi võetud
handover-result-pending = ootel
handover-column-date = Kuupäev
handover-column-time = Harjutuse kellaaeg
handover-column-railway = Jaam või jaamadevahe
handover-column-posts = Amet
handover-column-from = Andis üle
handover-column-to = Võttis vastu
handover-column-result = Tulemus
handover-column-reason = Põhjus
handover-column-notes = Märkused
handover-column-summary = Olukord
