### Phylax: the checks that the instruction asks of an operator.

phylax-restricted = În rubrica 7 a registrului tău este o restricție de circulație: „{ $text }”. Cât timp este în vigoare, nu se cere și nu se acordă cale liberă.
    .next = Când încetează, înscrie tot acolo că a fost ridicată: { $command }
phylax-other-token-reported = Sosirea trenului { $train } a fost anunțată cu alt jeton decât cel cu care a plecat.
    .next = Cere corectarea telegramei înainte de o nouă cale liberă: { $command }
phylax-must-even-out = Vecinul are prea puține jetoane și s-a convenit ca trenul { $train } să-i ducă { $count }. Ai scos { $drawn }.
    .next = Scoate-l pe următorul: { $command }
phylax-even-out-first = Vecinului i se termină jetoanele, deci următorul tren trebuie să-i ducă mai multe, nu doar pe cel primit de la trenul sosit.
    .next = Așteaptă sosirea, introdu jetonul și cere cale liberă ca de obicei.
phylax-follows-too-close = Trenul { $train } ar pleca la mai puțin de { $minutes } minute după trenul { $leader }.
    .next = Înmânează-i autorizația de mers abia la ora { $time }.
phylax-report-after-hand-on = Jetonul trenului { $train } trece direct la trenul { $other }, care nu a plecat încă.
    .next = Expediază întâi trenul { $other }, apoi anunță și sosirea, și plecarea.
phylax-insert-before-report = Jetoanele trenului { $train } și ale împingătoarei lui sunt încă pe masa ta.
    .next = Introdu-le întâi în aparat, apoi anunță sosirea: { $command }
phylax-no-cause-to-suspend = Nimic nu împiedică circulația cu jetoane: nu lipsește niciun jeton, aparatele funcționează și niciun tren nu are nevoie de cale liberă scrisă.
    .next = Expediază trenurile în continuare cu jetoane.
phylax-cause-is-gone = Nu mai există niciun motiv pentru calea liberă scrisă.
    .next = Revino prin telegramă la jetoane, apoi cere cale liberă.
phylax-why-lift = Din cauza observației „{ $text }” nu se poate cere sau acorda cale liberă, iar un tren așteaptă. Dacă restricția a încetat, înscrie că a fost ridicată.
phylax-told-restricted = { $station }: această observație restricționează circulația. Nu se cere și nu se acordă cale liberă până nu înscrii că restricția a fost ridicată: { $command }
phylax-told-restricted-until = { $station }: această observație restricționează circulația. Nu se cere și nu se acordă cale liberă până la ora { $time }.
phylax-told-restriction-lifted = { $station }: restricția din rubrica 7 a fost ridicată.
phylax-told-without-cause = Trenul { $train } putea fi primit. Întârzierea produsă de acest refuz se pune în seama stației { $station }.
phylax-told-overdue = { $station }: trenul { $train } trebuia să plece la { $time }, iar acum se poate cere cale liberă pentru el.
phylax-told-unanswered = Trenul { $train } trebuia să plece din { $station } la { $time } și așteaptă răspunsul stației { $neighbour }.
phylax-status-restricted = În rubrica 7 a registrului din { $station } este o restricție de circulație: „{ $text }”.
