for: [phylax]
words:
  arrives: saabunud
  both: mõlemad
  give: saab
  one: üks
  from-box: aparaadist, kastist
  into-box: aparaati, kasti, aparaadisse, masinasse
  my-control: minu number
  token: plaatsau~, plaatsaua~, plaatsauda, plaatsauasid, sau~, saua~, sauda, saue, žetoon~, žetooni~, vahetusplaat, vahetusplaadi~, vahetusplaati, plaat, plaadi~, plaati, kepp, kepi~
  box: aparaat, aparaadi~, aparaati, kast~, kasti~, kaas, kaane~, kaant, masin~, masina~, plaatsauaparaat, plaatsauaparaadi~, plaatsauaparaati
  withdraw: tõmba~, tõmmake, eemalda~
  insert: pista~, pistsin, pistke, sisesta~, tagasta~, torka~
  put: pane~, pange, panin, panna, pandud, lase~, laske, lasin, lastud, aseta~
  hand: kätte, üle, pihku
  also: ka
  banker: tõukevedur~, tõukeveduri~, tõukur~, tõukuri~
  warning: hoiatus~, hoiatuse~
  authority: kirjalik~ teeluba, kirjaliku~ teeloa~, kirjalik~ luba, kirjaliku~ loa~, kirjalikku teeluba
  lock: lukusta~, lukku, luku~, lukk
  unlock: lukust lahti, lukust
  key: võti, võtme~, võtit
  spare-key: varuvõti, varuvõtme~, varuvõtit, tagavaravõti, tagavaravõtme~, tagavaravõtit
  dispatch: saatsin, saatsime, saadetud
  overdue: hilinenult, tagantjärele
  suspend: katkesta~, peata~
  working: liiklus~, liikluse~, tegevus~, tegevuse~
  resume: taasta~
  divided: katkes, katkenud, pooleks
wordings:
  cancel: |
    "jätan"|"jäta"|"jätame" forbids {train}
