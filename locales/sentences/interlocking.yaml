for: [interlocking]
wordings:
  entry: |
    entry [{train}] [{direction:-to}] [{line}] [receive|in|bring|come|accept|arrives|take|give|open|clear|allow|siding|me]
    receive|accept [{train}] [{direction:-to}] [{line}] [receive|accept|in|bring|take|arrives|come]
    bring {line}|in [{train}] [{direction:-to}] [in|come|signal|take]
    {train}|{direction:-to} {line:-from} [{train}|{direction:-to}] [in|come|go|take|give|move|arrives|signal|train|clear|open|allow|must|siding|can|is] !plain
    {train} in [{direction:-to}] [take|signal] !plain
    train {line:-from} [in|come|go|take|signal] !plain
    send {line:to} [{train}] [{direction:from}] !plain
  exit: |
    exit [{train}] [{direction:-from}] [{line}] [send|out|go|give|departs|onward|can|back|open|clear|allow]
    send train|{train}|{line:-to}|out [{train}|{direction:-from}|{line:-to}] [send|out|go|back|onward|can|give|signal|line] !plain
    send !plain !doubt
    send|start {train}|{direction:to} [{train}|{direction:-from}] [{line:-to}] [start|send|out|go|back|onward|can|give]
    clear|allow {train} [out|go|departs] !plain !doubt
    allow|can|give go|departs|out {train}|train [{direction:-from}] [{line:-to}] [go|departs|out|allow|can|train]
    out {train}|{direction:-from} [{train}|{direction:-from}] [{line}] [go|signal] !plain
    {line:from} {direction:-from} [{train}] [go|departs|out] !plain
    {train} {line:from} [go|departs] !plain
    {train} {direction:to}|departs [go|departs] !plain !doubt
  release: |
    release [{direction}] [{train}] [{line}] [entry|exit|route|give|release|block|can|to-do]
    free|clear|loose|lock {direction} [route|take|give] !doubt
    loose|down route [{direction}] [{train}] [entry|exit|take|lock]
  barrier position=close: |
    close|lower|down barrier|{barrier+} [{direction}] [close|lower|down|barrier|{train}|allow|bring]
  barrier position=open: |
    open|raise|up barrier|{barrier+} [{direction}] [open|raise|up|barrier|back]
  lever position=normal: |
    restore|normal lever|{lever+} [restore|normal|back|lever|turn|move|bring|{post}]
    back lever [{lever+}|turn|move|bring|{post}]
    back {lever+} [turn|move|bring] !plain
    restore|normal|back reverse lever|{lever+} [restore|normal|back|lever|turn|{post}] !doubt
  lever position=reverse: |
    reverse lever|{lever+} [reverse|lever|turn|move|over|{post}]
    over {lever+} [turn|move] !plain !doubt
    over lever [{lever+}|turn|move|{post}]
    turn|move lever [{lever+}] [{post}] !plain
    reverse|turn points [{part}] !doubt
  crank position=up: |
    raise|up|left crank|{crank} [raise|up|left|crank|turn|move|reverse|lock|with|{post}]
  crank position=down: |
    lower|down|right crank|{crank} [lower|down|right|crank|turn|move|reverse|allow|lock|with|{post}]
  crank position=normal: |
    restore|normal|back crank|{crank} [restore|normal|back|crank|turn|move|bring|{post}]
  crank: |
    turn|reverse crank|{crank} [crank|{post}]
  signal aspect=clear: |
    open|clear|raise signal|{signal+} [open|clear|signal|entry|exit|{direction}|{train}|give|lever|reverse|turn|move|raise|up]
    reverse signal|{signal} [signal|entry|exit|lever]
  signal aspect=stop: |
    close|stop signal|{signal+} [close|stop|signal|entry|exit|{direction}|{train}|restore|back|normal|lever|turn|move|bring|reverse|behind|down|lower]
    cover {signal} [train|{train}|signal|with|stop]
    restore|back|normal signal|{signal+} [restore|back|normal|signal|entry|exit|{direction}|lever|bring]
  points position=normal: |
    restore|normal|back points|{points+} [restore|normal|back|points|turn|move|hand|bring]
    reverse normal points|{points+} [points|hand|back]
  points position=reverse: |
    reverse|over {points+} [reverse|over|points|turn|move|hand]
  shunt: |
    shunt [{direction}] [{line}] [allow|wagon|start|move|go|shunt]
  setback: |
    set-back [{train}] [{line:-from}] [{origin:from}] [back|move|shunt]
    back {train}|train {line:-from} [{origin:from}] [move|send|train|bring|reverse|turn] !plain
    move|shunt {train} {line:-from} [{origin:from}] !plain
  defect duty=record: |
    write|note fault [{part}] [write|note|book|points|signal|barrier|lever|is|down]
    book fault {part} [points|signal|barrier|lever|go|receive|in]
    write {part} [book|points|signal|barrier|fault]
  defect duty=repair: |
    repair [{part}] [points|signal|barrier|lever|fault]
    cylinder [{part}] [points|new|turn|restore|repair|fault|is]
  defect duty=report: |
    notify {part}|fault [points|signal|barrier|lever|fault|that|is|telegram|about|{post}]
  defect duty=phone: |
    phone [{part}] [signal|lever|that|about|fault|forgot|reverse|{post}|is]
    phone [{part}] [signal|lever|that|about|fault|forgot|reverse|{post}|is] departs|left
  write: |
    write|note|book {line}|{arrives}|{departs} [{train}] [write|note|book|arrives|departs|that|down|entry|is|in|column|receive|exit] !plain
    write|book {line}|{arrives}|{departs} [{train}] [write|book|arrives|departs|that|down|entry|is|in|column|receive|exit]
    write {column+} {entry+} [{train}] [write|book|arrives|departs|down|line]
    book {train} in {time} !plain
    {column+} {entry+} [{train}] [book|column] !plain
    write book [{train}] [down|write]
  route: |
    wh must reverse [{direction}|{line}|{train}|entry|exit|route|question|may|me]
    question must lever [{direction}|{line}|{train}|entry|exit|route|reverse|me|is]
    which|show lever|crank|points [{direction}] [{line}] [{train}] [wh|which|show|question|lever|crank|points|entry|exit|route|must|reverse|turn|move|me|is|may|use|take|to-do]
    together {direction+} {line+} [question|may|can|entry|exit|route|is|go|works|receive|there|give]
  aspect: |
    wh shows signal|{signal} [signal|question|is|day-night]
  locking: |
    locking-table [show|look|me|question]
