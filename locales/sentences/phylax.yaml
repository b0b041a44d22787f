for: [phylax]
wordings:
  withdraw: |
    withdraw [token|{times}|more|box|out|{train}|banker|also|take|withdraw|one|next]
    take token [{times}|{token}|more|box|out|{train}|banker|also|one]
    more token [{times}|one|box|out|take|more]
    take more one|{times} [box|out] !doubt
    take out !doubt
    more out|box [one|token|take] !doubt
    token from-box [box|{times}|please] !doubt
    take banker [out|one|also]
    token out [{times}|next|more|box|{train}]
  give: |
    give token [{train}|driver|{token}|give|hand-over|token|hand|both]
    hand-over token [{train}|driver|{token}|token]
    give|hand-over driver|{train} [{train}|driver|give|hand] !plain
    give|hand-over train !plain
    take token driver [out] !doubt
    {train} token [here|driver] !plain !doubt
    hand {train}|driver [{train}|driver] !plain
    token driver|{train:to} [driver|{train}|hand|take] !plain
  give what=warning: |
    give|hand-over|driver warning [{train}|driver|written|give|hand|write]
  give what=authority: |
    give|hand-over authority [{train}|driver|written|give|hand|write]
  insert: |
    insert token|{token}|box [token|box|back|in|{train}|{times}|put|insert|take]
    put|back token|{token} box|back|in [token|box|back|in|{train}|{times}|put]
    put back !doubt
    token back !doubt
    put {token} box [back|in]
    token|{token} in|into-box [token|box|back|in|{train}|put|go|arrives]
  box move=lock: |
    lock [box|token|turn|key|close|lock]
    close|key box [token|key|put]
  box move=unlock: |
    unlock [box|token|turn|key|open|lock|unlock]
    open box [token|key|lock]
  box move=spare-key: |
    spare-key [take|use|me|give|key|withdraw|ask|must]
  cancel: |
    cancel {train} [is|line-clear]
  apparatus: |
    look|show box|control [look|show|box|control|token|me|question|may|is|wh|shows|in|moment]
    which|many control [wh|box|token|me|question|is|shows|there]
    wh my-control [box|control|me|question|is|shows]
    wh box|control me|mine|shows|here [box|control|token|me|mine|question|is|shows|there|many]
    which number shows|me|box [box|token|me|mine|question|is|shows]
  token: |
    wh token {control} [{train}|question|is|take|give|control|me|accept|come]
  status: |
    which token me|mine [question|hand|me|is]
  telegram: |
    departs|dispatch {time}|{token} [{train}|{place}|token|notify|that|telegram|send|out|with|is|here|me|departs|dispatch|authority|written]
    arrives {time}|{token} [{train}|{place}|token|notify|that|telegram|send|with|is|here|me|arrives|authority|written]
    send|out {time} {token} [{train}|{place}|notify|that|telegram|send|out|with|is|here|me]
    {train}|train departs|arrives [is|here|{place}|departs|arrives|train|me] !plain
    {train} {time} {token} [{place}] !doubt
    here {time} {token} [{train}|{place}|notify|that|telegram|with|is]
    notify|telegram departs|dispatch|arrives [{train}|{place}|notify|telegram|that|send|is|out|give|write]
    telegram send|give|write [{train}|{place}]
    allow|may|grant|ask|line-clear {train} {other} token [{time}|{place}|with|question|allow|may|grant|me|arrives|ask|send|go|line-clear|take|that|wh]
    suspend token|working|box [{place}|token|working|box|notify|telegram|that|send]
    resume|again token|working [{place}|token|working|box|notify|telegram|that|send|start|resume|again]
    divided notify|telegram [{train}|{time}|{place}|that|is|send|arrives]
  write: |
    write {column+} {entry+} [{train}] [write|book|down|column|control|token|overdue|is]
    {column+} {entry+} [{train}] [book|column|put] !plain
    write {arrives}|{departs}|{token}|{control} [{train}] [write|book|arrives|departs|that|down|with|token|control|is|overdue|note]
    write ask|grant {time}|{control} [{train}] [write|book|that|down|with|line-clear|control|is|overdue|give]
    note|book {arrives}|{departs}|{token}|{control} [{train}] [note|book|arrives|departs|that|with|token|control|is|put] !plain
    write book [{train}] [down|write]
