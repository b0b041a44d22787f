# A trainee's own looks at their class. What changes a class is typed, since a name or a date is never guessed.
wordings:
  homework: |
    homework [wh|show|list|look|me|question|is|there|must|to-do|more|when|owed]
  certificate: |
    certificate [wh|show|give|send|me|question|may|is|where|printed]
  class: |
    class-table [wh|show|look|me|question|may|is|situation|to-do]
  schedule: |
    scheduled [wh|show|list|me|question|is|there|when|next|drill|drills]
