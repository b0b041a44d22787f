### Ce spun în nume propriu interfețele pentru Discord și Telegram.

platform-any-about = Scrie orice comandă, în română, estonă sau engleză
platform-any-text = text
    .about = Comanda cu argumentele ei, sau o telegramă
platform-any-file = fișier
    .about = Un fișier care însoțește comanda
platform-hear = Ascultă ca pe o comandă
platform-hear-no-voice = Mesajul acela nu are o înregistrare. Trimite un mesaj vocal, apoi alege pe el „{ platform-hear }”.
platform-reveal = { $name }, răspunsul este numai pentru tine: apasă butonul.
platform-file-refused = Nu am putut atașa { $name }. Roagă un administrator să-mi permită să trimit fișiere aici sau scrie-mi în privat.
platform-file-too-large = { $name } depășește limita de { $megabytes } MB pe care o am aici. Cere o parte mai mică.
