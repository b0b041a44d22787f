for: [phylax, block]
words:
  call: call~, ring~, phon~
  want: want to, would like to, i'd like to, have to
  scenery: section, neighbour, neighbor, work train, next station
  line-clear: line clear, line is clear, the road, permission, clearance
  ask: request~, offer~, apply for
  grant: grant~
  will-accept: can you accept, will you accept, do you accept, can you take, will you take, could you accept, can you receive
  driver: driver~, driver's, crew, engineman, guard
  written: written, in writing, paper
