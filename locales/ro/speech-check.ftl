### What the doctor says about speech.

speech-check-found = { $program } este instalat.
speech-check-missing = { $program } lipsește, așa că va merge doar textul. Instalează espeak-ng, pocketsphinx și pocketsphinx-en-us.
