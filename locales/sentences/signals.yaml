for: [block, terminus]
wordings:
  signal aspect=clear: |
    open|clear|raise signal|{signal+} [open|clear|signal|{train}|give|entry|exit|block|turn]
  signal aspect=stop: |
    close|stop signal|{signal+} [close|stop|signal|{train}|restore|back|normal|entry|exit|block|turn|behind]
    cover {signal} [train|{train}|signal|with|stop]
    restore|back|normal signal|{signal+} [restore|back|normal|signal|block]
