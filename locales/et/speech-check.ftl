### What the doctor says about speech.

speech-check-found = { $program } on paigaldatud.
speech-check-missing = { $program } puudub, seega töötab ainult tekst. Paigalda espeak-ng, pocketsphinx ja pocketsphinx-en-us.
