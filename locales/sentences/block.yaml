for: [block]
wordings:
  ask kind=crossing: |
    ask|propose|move crossing [{train}|{place}|ask|propose|move|question|may|over]
  grant: |
    agree crossing [{train}|move|accept|is]
  release: |
    release [{train}|section|behind|block|{place}|give|release|after]
    free section|behind [{train}|section|behind|block|{place}] !plain
    section-clear [{train}]
  release by=key: |
    free key [{train}|section|behind|block|use|with]
    release key [{train}|section|behind|block|{place}|use|with|after]
  release by=pedal: |
    release|section-clear pedal [{train}|section|behind|block|{place}|use|with|after]
  give: |
    give|hand-over|notify order [{train}|driver|written|sight|go|onward|crossing|order|move|about]
    notify driver [{train}|crossing|move|about|that]
    notify {train} crossing [move|about|that]
