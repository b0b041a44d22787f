### Căutarea regulilor, glosarul și chestionarul.

command-glossary = glosar
    .also = dicționar
    .about = Termeni feroviari în română, engleză și estonă
command-quiz = chestionar
    .about = Răspunde la o întrebare, întâi din regulile la care greșești
param-query = căutare
    .ask = Ce regulă? Scrie numărul ei sau pune o întrebare.
param-term = termen
    .ask = Ce termen?
param-answer = răspuns
    .ask = Litera răspunsului sau cartea din care vrei întrebări

book-cfr = Condițiile CFR
    .about = Condițiile generale CFR pentru centralizări: A1–A11, B1–B10, C1–C7.
    .words = cfr, condiții, condiția, condițiile
    .search = CFR
book-titu = Titu
    .about = Instrucțiunea din Titu (Henning): art. 1–80 și tabloul de împiedicări.
    .words = titu, hening
    .search = Titu
book-judel = Berheci și Tutova
    .about = Instrucțiunea din Berheci și Tutova (Jüdel), pe teme.
    .words = judel
    .search = Berheci Tutova Jüdel
book-phylax = Phylax
    .about = Circulația cu jetoane Phylax, Tallinn 1932: §1–§9, cu punctele 2.1–2.4, 4.1–4.8 și 5.1–5.7, și anexa.
    .words = filax
    .search = Phylax
book-block = Sistemul bloc
    .about = P. Teodoru despre punctele periculoase, intervalul de timp și sistemul bloc, pe teme.
    .words = bloc
    .search = Teodoru
book-shunting = Manevra în triaje
    .about = Raportul lui L. Pichon despre manevre la congresul din 1889: §1–§37.
    .words = manevra, manevre, manevrele
    .search = Pichon congres

rule-article-words = art, articol, articolul, articolului
rule-section-words = §, paragraf, paragraful, paragrafului
rule-filler-words = regula, nr, numărul, pct, punct, punctul, alin, alineatul, lit, litera, pasul, din, de, la, ce, spune, zice, prevede

rule-heading = { $citation } · { $title }
rule-reconstructed = Reconstituit: { $note }
rule-practise = Exersează: { $command }
rule-practise-button = Exersează
rule-other-hits = S-ar putea potrivi și:
rule-example-number = art. 62
rule-example-question = cu cât timp înainte dau comanda de intrare?
rule-shelf =
    Scrie numărul unei reguli sau întreabă cu vorbele tale:
    { $number }
    { $question }
    Sau deschide o carte:
rule-contents = { $book }, pagina { $page } din { $pages }
rule-page-previous = ‹ Pagina anterioară
rule-page-next = Pagina următoare ›
rule-no-such = Regula „{ $query }” nu există. Există acestea:
rule-nothing-fits =
    Nu am găsit în cărți nicio regulă potrivită. Deschide o carte sau încearcă alte cuvinte, de exemplu:
    { $question }

glossary-page = Glosar, pagina { $page } din { $pages } (română · engleză · estonă)
glossary-in-en = Engleză: { $words }
glossary-in-ro = Română: { $words }
glossary-in-et = Estonă: { $words }
glossary-not-found = „{ $term }” nu este în glosar. Vezi toți termenii cu { $all } sau caută în reguli: { $ask }

quiz-weak-rule = La regula aceasta ai mai greșit.
quiz-option = { $letter }. { $option }
quiz-how = Apasă o literă sau scrie-o: { $command }
quiz-right = Corect: { $answer }
quiz-wrong = Greșit. Răspunsul corect este { $answer }
quiz-next = Următoarea întrebare
quiz-next-from = Încă una: { $book }
quiz-none-pending = Nu ai nicio întrebare la care să răspunzi. Cere una cu { $command }; poți adăuga numele unei cărți.
quiz-not-yours = Butonul ține de o întrebare mai veche sau de a altcuiva. Răspunde la ultima ta întrebare sau cere alta cu { $command }.
quiz-no-such-option = Aceasta nu este una dintre variante. Răspunde cu o literă.
