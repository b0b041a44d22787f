# What token working and block working say alike.
for: [phylax, block]
wordings:
  ask: |
    ask line-clear|free|{control}|{train} [ask|line-clear|free|line|{train}|{control}|{place}|control|is|question|me|send|shows|box|there|dispatch|call|allow|token|next|may|would]
    line-clear|free question [line-clear|free|line|{train}|{control}|{place}|control|is|question|me|shows|box|there|may] !plain
    line-clear {control} [would|{train}|{place}|control|is|me|shows|box|must|give] !plain
    line-clear please|must|take|want [would|next|{train}|{control}|{place}|control|is|me|shows|box|give|take] !plain
    will-accept [{train}|{control}|{place}|control|is|question|me|shows|box|accept|take] !plain
    may send {control} [{train}|{place}|control|is|question|me|shows|box|out] !plain
    {train} {control} control [{place}|is|me|shows|box|send|call|question] !plain !doubt
    question can|may come {train} [{control}|{place}|control|is|me|question] !plain
    may line-clear {control} [would|{train}|{place}|control|is|question|me|take] !plain
    want send {control} [{train}|{place}|control|is|me|out] !plain
    must token {control} [{train}|{place}|control|is|me] !plain
    ask free|line-clear {train} if [{control}|{place}|control|is|question|post]
    may send {place} [{train}|control|is|question|me|out] !plain
  grant: |
    grant [line-clear|free|line|{train}|{control}|{place}|control|is|me|shows|box|accept|give|agree|grant|come|send]
    give line-clear|free [line-clear|free|line|{train}|{control}|{place}|control|is|me|shows|box|agree] !plain
    accept [line-clear|free|line|{train}|{control}|{place}|control|is|me|shows|box|take|agree|come] !plain
    line-clear|free {train}|{control} [line-clear|free|line|{train}|{control}|{place}|control|is|me|shows|box|agree|come] !plain
    wait|send|come|onward {train}|{control} [{train}|{control}|{place}|control|is|me|shows|box|agree|can|allow|come] !plain
    agree {train} [{control}|control|is|me|give|ask|with|line-clear] !plain
    take {train} [{control}|control|is|me] !plain !doubt
    {train} {control} control [{place}|is|me|shows|box|question] !plain !doubt
    give line-clear {train} {control} [{place}|control|is|me|shows|box]
  refuse: |
    refuse [{train}|line-clear|free|{place}|accept|telegram] [{reason...}]
    cannot accept|grant [{train}|line-clear|free|take|cannot|not] [{reason...}] !plain
    not accept [{train}|take] [{reason...}] !plain !doubt
    turn down|back {train} [ask] [{reason...}] !plain
    cannot give line-clear [{train}] [{reason...}] !plain
