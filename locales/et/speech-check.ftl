### What the doctor says about speech.

speech-check-found = { $program } on paigaldatud.
speech-check-missing = { $program } puudub, seega töötab ainult tekst. Paigalda espeak-ng, pocketsphinx ja pocketsphinx-en-us.
speech-check-model = Kõnemudel { $name } on paigaldatud.
speech-check-get-estonian = Eestikeelse kõne ja telegrammide jaoks käivita: semafor models install estonian (3 MB)
speech-check-get-parakeet = Vaba kõne jaoks kõigis kolmes keeles käivita: semafor models install parakeet (670 MB)
speech-check-get-ffmpeg = M4A-salvestiste jaoks on vaja programmi ffmpeg, mida pole paigaldatud. Häälsõnumid töötavad ka ilma selleta.
speech-check-no-library = Parakeet vajab valikulist paketti sherpa-onnx-node, mis puudub. Käivita: npm install --include=optional
