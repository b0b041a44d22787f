### Rule look-up, the glossary and the quiz.

command-glossary = glossary
    .also = dictionary
    .about = Railway terms in English, Romanian and Estonian
command-quiz = quiz
    .about = Answer a question, on your weakest rules first
param-query = query
    .ask = Which rule? Give its number, or ask a question.
param-term = term
    .ask = Which term?
param-answer = answer
    .ask = Your answer's letter, or a book to be asked about

## `.words` are the single words that name a book; `.search` is added to each of its cards in the search index.

book-cfr = CFR conditions
    .about = CFR's general conditions for interlockings: A1–A11, B1–B10, C1–C7.
    .words = cfr, conditions, condition
    .search = CFR
book-titu = Titu
    .about = The Titu instruction (Henning): art. 1–80 and the locking table.
    .words = titu, henning
    .search = Titu
book-judel = Berheci and Tutova
    .about = The Berheci and Tutova instruction (Jüdel), by topic.
    .words = judel, berheci, tutova
    .search = Berheci Tutova Jüdel
book-phylax = Phylax
    .about = Phylax token working, Tallinn 1932: §1–§9, with points 2.1–2.4, 4.1–4.8 and 5.1–5.7, and the annex.
    .words = phylax
    .search = Phylax
book-block = Block working
    .about = P. Teodoru on danger points, the time interval and the block system, by topic.
    .words = block, teodoru
    .search = Teodoru
book-shunting = Yard shunting
    .about = L. Pichon's report on yard shunting to the 1889 congress: §1–§37.
    .words = shunting, pichon
    .search = Pichon congress

## Words that may stand around a rule's number.

rule-article-words = art, article
rule-section-words = §, section, sec, paragraph, para, par
rule-filler-words = rule, no, nr, number, p, pt, point, item, step, of, the, in, what, does, is, say, says, show, me

rule-heading = { $citation } · { $title }
rule-reconstructed = Reconstructed: { $note }
rule-practise = Practise it: { $command }
rule-practise-button = Practise it
rule-other-hits = These may fit too:
rule-example-number = art. 62
rule-example-question = how early may I give the entry command?
rule-shelf =
    Give a rule's number, or ask in your own words:
    { $number }
    { $question }
    Or open a book:
rule-contents = { $book }, page { $page } of { $pages }
rule-page-previous = ‹ Previous page
rule-page-next = Next page ›
rule-no-such = There is no rule “{ $query }”. These exist:
rule-nothing-fits =
    No rule in the books fits that. Open a book, or try other words, such as:
    { $question }

glossary-page = Glossary, page { $page } of { $pages } (English · Romanian · Estonian)
glossary-in-en = English: { $words }
glossary-in-ro = Romanian: { $words }
glossary-in-et = Estonian: { $words }
glossary-not-found = “{ $term }” is not in the glossary. See every term with { $all }, or search the rules: { $ask }

quiz-weak-rule = This rule has caught you out before.
quiz-option = { $letter }. { $option }
quiz-how = Press a letter, or type it: { $command }
quiz-right = Right: { $answer }
quiz-wrong = Not quite. The right answer is { $answer }
quiz-next = Next question
quiz-next-from = More: { $book }
quiz-none-pending = No question is waiting for your answer. Get one with { $command }, alone or with a book's name.
quiz-not-yours = That button belongs to an earlier question, or to someone else's. Answer your latest one, or get a new one with { $command }.
quiz-no-such-option = That is none of the options. Answer with a letter.
