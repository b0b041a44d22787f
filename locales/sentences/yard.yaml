for: [yard]
wordings:
  roll: |
    roll [{wagon}] [{track}] [roll|wagon|down|go|send|move|allow|lower|run]
    {wagon} {track} [wagon|down|go|send|move|allow|lower|run|turn]
    send|move|lower wagon [{wagon}] [down]
  roll track=d: |
    departure-line {wagon} [roll|wagon|down|go|send|move|allow|lower|run]
