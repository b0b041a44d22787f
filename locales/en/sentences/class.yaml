# Word classes for classes, homework and schedules.
words:
  homework: homework, assignment, assignments
  owed: owe, due, left, outstanding, any
  certificate: certificate
  printed: print, get
  class-table: class table, class results, my class, the class
  scheduled: scheduled
