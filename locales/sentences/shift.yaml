# The shift log.
wordings:
  handover: |
    hand-over {person} {note...} [shift|role] !doubt
    shift|role give {person} {note...} [over] !doubt
  takeover: |
    take-over {post} [computer|role|shift|take]
  notes: |
    show|wh|which notes [open|is|me|question|there|shift|log|wh|which|show]
    open notes [shift|log]
  resolve: |
    close|settled note {number} [is|settled|close]
  report: |
    shift-report [show|give|me|print|question|may|shift]
    print shift|log [shift|log|me]
  dispute: |
    summary mistake {reason**}
    item mistake {reason**}
