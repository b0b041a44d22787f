### A room's schedule and its time zone.

command-schedule = programare
    .also = programează, programări, orar
    .about = Programează aici un exercițiu sau o tură, o dată sau săptămânal
schedule-param-cancel = anulează
    .also = șterge
    .ask = Anulezi?
schedule-param-list = listă
    .ask = Vrei lista programărilor?
schedule-param-shift = tură
    .ask = O tură, cu un mers nou al trenurilor, la ora reală?
schedule-param-when = când
    .ask = Când? De exemplu: mâine la 18 sau în fiecare vineri la 9
# Words that may stand before a drill's name.
schedule-drill-words = exercițiu, exercițiul
schedule-example-once = mâine la 18
schedule-example-weekly = în fiecare vineri la 9
schedule-heading = Programările acestei conversații:
schedule-empty = Nu este nimic programat în această conversație.
schedule-how = Un exercițiu: { $once } · O tură săptămânală: { $weekly }
schedule-how-to-cancel = Anulezi cu { $command }
schedule-line = nr. { $number } · { $title } · { $when } · { $person }
schedule-line-weekly = nr. { $number } · { $title } · săptămânal; următoarea dată: { $when } · { $person }
schedule-plain-shift = Tură
schedule-shift-at = Tură ({ $name })
schedule-added = Am programat:
schedule-cancelled = Am anulat:
schedule-will-call = Vă anunț aici cu { $minutes } minute înainte.
schedule-zone = Orele sunt după fusul { $zone } ({ $command }).
schedule-which-drill = Ce exercițiu? Scrie numele lui sau numărul din curs, apoi data. Le găsești cu { $command }.
schedule-which-entry = Scrie numărul programării pe care o anulezi.
schedule-shift-needs-railway = O tură se face într-o stație sau pe o secție, nu într-un exercițiu din curs. Alege una dintre acestea, sau niciuna pentru o tură fără simulare: { $names }
schedule-for-one = Exercițiul acela începe cu o predare către o singură persoană, deci se programează doar în privat. Unei clase i-l poți da ca temă: { $command }
schedule-clash = O conversație are un singur exercițiu odată, iar ora aceea este ocupată. Alege alta sau anulează întâi:
schedule-full = O conversație are cel mult { $limit } de programări. Anulează întâi una: vezi { $command }
schedule-call = La ora { $time }, peste { $minutes } min, începe aici: { $title }.
schedule-starts = Începe exercițiul programat de { $person }.
news-clock-unstaffed = Exercițiul așteaptă până când cineva ocupă un post.
news-clock-started = Ceasul pornește de la ora { $time }.
schedule-shift-begins = Începe tura de la ora { $time }. Citește jurnalul cu { $log } și completează-l cu { $note }.
schedule-waits = Ar trebui să înceapă { $title }, dar aici se lucrează la alt exercițiu. Va începe după încheierea lui ({ $command }), dacă nu trece mai mult de o oră.
schedule-gave-up = Nu a început, pentru că timp de o oră s-a lucrat la alt exercițiu: { $title } ({ $when }).
schedule-missed = Nu a început, pentru că la ora aceea nu funcționam: { $title } ({ $when }).
schedule-next = Următoarea dată: { $when }.
schedule-failed = Era programat acum, dar nu poate începe: { $title }.

## The time zone

command-timezone = fus
    .about = Vezi sau stabilește fusul orar al conversației
timezone-param-zone = zonă
    .ask = Ce fus sau ce oraș? De exemplu: Europe/Bucharest
# Names that the time zone database does not have.
timezone-places = București=Europe/Bucharest, Cluj=Europe/Bucharest, Iași=Europe/Bucharest, Timișoara=Europe/Bucharest, Londra=Europe/London, Roma=Europe/Rome, Viena=Europe/Vienna, Bruxelles=Europe/Brussels
timezone-is = Fusul orar al conversației este { $zone }; acolo este acum ora { $time }.
timezone-how = Îl schimbi așa: { $command }
timezone-set = Programările și termenele stabilite deja nu se mută.
timezone-fixed = Acest fus nu are oră de vară; scrie un oraș ca să țin seama de schimbarea orei. Programările și termenele stabilite deja nu se mută.
timezone-unknown = Nu cunosc fusul orar „{ $typed }”. Scrie o capitală sau un fus: { $command }
