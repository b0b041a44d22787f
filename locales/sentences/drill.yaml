# The drill's own commands. The notation is in docs/sentences.md, and the words are in each language's folder.
wordings:
  skip: |
    onward [go|event|next|clock|move|timepiece|until|moment|elapse]
    until|show|go event [next|onward|skip-over|until|show]
    skip-over [onward|go|event|next|clock|until|wh]
    next [go|event] !first
    continue [onward|go|drill] !plain !first
  next: |
    wait train|{train} [train|until|come|arrives]
    until|skip-over mine next move [go|onward|me|give|until|skip-over]
    my-turn [onward|skip-over|go|wait|until|clock|next|move|me|is|continue|wh|come|when|there|must|give|mine]
  wait: |
    {minutes} minutes !doubt
    wait [{minutes}] [minutes|onward|go|clock|more|skip-over]
    wait|skip-over|onward {time} [until|clock|go|onward|is]
    skip-over|onward|elapse {minutes} minutes [clock|go|onward|more]
    timepiece {minutes} minutes [onward|go|move|run]
    timepiece {time} [until|onward|go|move|run|minutes|is|turn]
  wait minutes=1: |
    wait|elapse one-minute [onward|more|skip-over]
  wait minutes=15: |
    wait|elapse|skip-over quarter-hour [onward|go|elapse|wait]
  wait minutes=30: |
    wait|elapse|skip-over half-hour [onward|go|elapse|wait]
  wait minutes=60: |
    wait|elapse|skip-over one-hour [onward|go|elapse|wait]
  start: |
    greeting [me] !plain
    learn [me|new|start|greeting|stuck] !plain
  undo: |
    undo [last|move|back|take|mistake|cancel|go]
    back last|move|mistake [last|move|take|go|mistake]
    cancel last|move [last|move|mistake]
    mistake [me] !doubt
  end: |
    finish drill [here|enough|finish]
  pause: |
    pause [timepiece|drill|moment]
    stop|halt|close timepiece [moment|stop|halt]
  resume: |
    resume [timepiece|drill|again|run]
    start|run timepiece [again|start|run|back|onward]
  speed: |
    faster {times} [timepiece|run|times]
  drill: |
    wh|show|list drills [wh|show|list|me|question|is|there|may|drill|start|/drill]
    start|go|open drill {name} [{mode}]
    start|drill [start|drill|practise|me] {name*}
    restart [drill|again] !plain
    start drill again !plain
    start {name} {mode}
    start [drill|new|me] !plain
    practise [wh|me|question|there|drills]
  demo: |
    /demo [show|me|start|drill|{name}]
  post: |
    be {post} [take|role|me|is]
    take role [{post}] [me]
  leave: |
    quit role [{post}]
  language: |
    speak {language} [me|tongue]
    {language} tongue
  quiz: |
    quiz [me|start|rule|ask]
  handover: |
    hand-over [{person}] [shift|role|relieve|person|me|give|over|is|take]
    shift|role give {person} [shift|role|over|person|me|relieve|take]
    give|turn over {person} [shift|role|person|turn]
    allow shift|role {person} [person|me] !doubt
    {person} relieve [shift|role|me|person|is|over|here] !doubt
  handover person=computer: |
    hand-over|give computer [shift|role|over|person|hand-over|give]
  takeover: |
    take-over [take|shift|role|handing|{control}|control|is|agree|computer]
    take|accept shift|handing [take|over|accept|shift|role|{control}|control|is|agree|computer]
    take over [role|{control}|control|is|computer]
    accept [take|{control}|control|is] !plain
  dispute: |
    dispute [shift|handing] [{reason...}]
    refuse shift|handing [{reason...}]
    not take-over [shift|handing|cannot] [{reason...}]
    not|cannot take|accept shift|handing [over|take|accept] [{reason...}]
  note: |
    note [write|add|handing|shift|log|down] [{text...}]
    add|write handing|log [add|write|handing|log|shift] [{text...}]
  train: |
    add {train} [{from:from}] [{to:to}] [{on}] [{arrives}] [{departs}] [arrives|departs|new|timetable|train]
  delay: |
    late [{train}] {minutes} [minutes|run]
  fault: |
    cause {kind} [{part}|{train}|{post}] [fault|signal|points|lever|barrier|is]
  regime: |
    /regime|weather {regime}|{weather} [/regime|weather|block]
