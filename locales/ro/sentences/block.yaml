for: [block]
words:
  after: după
  release: despiedic~, eliber~, eliberar~, debloc~, deblochez, deblochează, deblocar~
  section: secțiun~, sector~, sectoar~
  section-clear: ieșit din secțiune, ieșit din sector
  behind: urm~, din urmă, din urma, din spate, în spate
  block: bloc, blocul
  key: chei~, chei~ sigilat~, sigili~, rup sigiliul, plumbuit~
  pedal: pedal~
  crossing: încrucișar~, încrucișări~
  move: mutar~
  propose: propun~, propus
  order: ordin~, buletin~, aviz~
  sight: la vedere, cu atenție
  entry: intrar~
  exit: ieșir~
