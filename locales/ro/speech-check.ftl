### What the doctor says about speech.

speech-check-found = { $program } este instalat.
speech-check-missing = { $program } lipsește, așa că va merge doar textul. Instalează espeak-ng, pocketsphinx și pocketsphinx-en-us.
speech-check-model = Modelul de vorbire { $name } este instalat.
speech-check-get-estonian = Pentru estona vorbită și telegramele ei, rulează: semafor models install estonian (3 MB)
speech-check-get-parakeet = Pentru vorbire liberă în toate cele trei limbi, rulează: semafor models install parakeet (670 MB)
speech-check-get-ffmpeg = Înregistrările M4A cer ffmpeg, care nu este instalat. Mesajele vocale merg și fără el.
speech-check-no-library = Parakeet are nevoie de pachetul opțional sherpa-onnx-node, care lipsește. Rulează: npm install --include=optional
