for: [phylax]
words:
  more: al doilea, al treilea
  both: ambele, amândouă
  written: sub semnătură
  give: du
  one: unul
  from-box: din aparat, din cutie
  into-box: în aparat, în cutie
  my-control: numărul meu, numărul meu de control
  token: jeton~, jetoan~, baston~, bastoan~, plac~, placa de încrucișare, placa de schimb, toiag~, token~, baston~ pilot
  box: aparat~, cuti~, capac~, casetă, lada, în aparat, în cutie, din aparat, din cutie
  withdraw: scot, scoat~, scos, scoți, extrag~, extras, trag~, tras, eliber~
  insert: introduc~, introdu, introdus, bag~, băg~, depun~, depus, vâr~, return~
  put: pun, pune, punem, puneți, pus, așez~, așaz~
  hand: mână
  also: și
  banker: împingătoar~, locomotiv~ împingătoar~
  warning: avertisment~, avertizar~
  authority: autorizați~, cale liberă scrisă, calea liberă scrisă, ordin~ de circulație, permis scris, bilet~
  lock: încui~, încuie, zăvor~, bloc~, sub cheie
  unlock: descui~, descuie, debloc~
  key: chei~
  spare-key: chei~ de rezervă, rezerv~, cea de rezervă
  dispatch: expediat, trimis
  overdue: cu întârziere, tardiv
  suspend: suspend~, întrerup~, sist~
  working: circulați~
  resume: restabil~
  divided: rupt~, despărțit~
