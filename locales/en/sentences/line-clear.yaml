for: [phylax, block]
words:
  scenery: section, neighbour, neighbor, work train, next station
  line-clear: line clear, line is clear, the road, permission, clearance
  ask: request~, offer~, apply for
  grant: grant~
  will-accept: can you accept, will you accept, do you accept, can you take, will you take, could you accept, can you receive
  driver: driver~, driver's, crew, engineman, guard
  written: written, in writing, paper
