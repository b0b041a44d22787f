# Questions and looks. None of them changes anything.
wordings:
  hint: |
    hint [me|give|next|move|question|may|wh|show|help]
    wh to-do [me|question|may|next|must|onward|is|here|more|move|first|to-do]
    show|notify|help next move [me|stuck]
    wh next|onward [me|question|is|move|go|come]
    wh start [me|question|may|must|stuck|not]
    my-turn question [may|must|more|me|is|there]
    more must to-do [question|me|may]
    what-now [question|me|to-do|must]
    stuck [me|help|next|move|onward|wh|to-do|start|is|not|question|must]
    help me|next|please [me|next|move|question|onward]
  status: |
    situation [wh|show|me|question|is|look|there|may]
    question is barrier|{barrier}|signal|{signal}|lever|{lever}|crank|{crank}|route [question|is|barrier|signal|lever|crank|route|open|close|up|down|clear|stop|normal|reverse|locked|release]
    who {post} [question|is|works|be|role]
    wh trains [question|is|there|come|arrives|next|me]
  status about=time: |
    what-time [question|is|me|wh|show]
    take|me timepiece question
    wh timepiece [to-do|question|is|me|show]
  status about=score: |
    score [wh|me|question|is|show|so-far|until|many|there]
  status about=lines: |
    question free section [is|there]
    wh|question free|occupied line|{line} [wh|question|is|there|{line}|free|occupied|show|me|line]
    show|list free line [me|is|wh]
  status about=trains: |
    where train|{train} [question|is|wh|report|arrives|there|show|me|far|train|come|go]
    when|what-time arrives|departs|come [train|{train}|next|question|is|wh|{place}|must|me]
    question {train} report|arrives|departs|is|late [report|arrives|departs|is|come|late|{place}|{line}|question|here]
    question train report|arrives|departs|is|late [report|arrives|departs|is|come|late|{place}|question|here]
    how-long wait|arrives|come|until [question|me|must|may|is|wait|arrives|come|until|train|{train}|more]
    which|what-is come [question|train]
    wh line {train} [question|is|report]
  panel: |
    panel [show|look|me|open|question|may|wh|track]
    picture [show|look|me|question|may|panel]
  register: |
    show|look|open|me book [show|look|open|me|question|may|wh|write|is|book|telegram]
    wh book [question|is|write|me|there|book]
  help: |
    commands [wh|show|list|me|question|may|is|there|use|help]
    how-to-use [question|me|wh|may]
  progress: |
    progress [wh|show|look|me|question|is|so-far|drill|drills|situation|many|may]
  debrief: |
    show|look /debrief [me|question|may]
  results: |
    show|look /results [me|question|may]
  handovers: |
    show|look /handovers|log [me|question|may|shift|handing]
  why: |
    why [not|cannot|locked|is|question|me|may|move|works|to-do|allow|refuse|lock] [lever|{lever}|crank|{crank}|signal|{signal}|barrier|{barrier}|points|box|route|{train}] [turn]
    wh locked|holds [is|question|me|lever|{lever}|crank|{crank}|signal|{signal}]
    lever|{lever}|crank|{crank}|signal|{signal} locked question [is]
    what-wrong [question|me]
  glossary: |
    what-is {term*}
    wh means {term*}
    explain [me|word] {term*}
  rule: |
    question|wh|may|explain|rule {query**}
    lost token|key {query**}
