for: [phylax, block]
words:
  section: section, block
  call: call~, ring~, phon~
  want: want to, would like to, i'd like to, have to, wanted
  scenery: section, work train, next station
  line-clear: line clear, line is clear, the road, permission, clearance, the block
  ask: request~, offer~, apply for, hit up, see if, get me
  grant: grant~
  will-accept: can you accept, will you accept, do you accept, can you take, will you take, could you accept, can you receive, they'll have, will you have
  driver: driver~, driver's, crew, engineman, guard, engineer, footplate, cab, engine
  written: written, in writing, paper
