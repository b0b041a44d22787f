### What the doctor says about speech.

speech-check-found = { $program } is installed.
speech-check-missing = { $program } is missing, so only text will work. Install espeak-ng, pocketsphinx and pocketsphinx-en-us.
