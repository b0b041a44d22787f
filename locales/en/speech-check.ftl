### What the doctor says about speech.

speech-check-found = { $program } is installed.
speech-check-missing = { $program } is missing, so only text will work. Install espeak-ng, pocketsphinx and pocketsphinx-en-us.
speech-check-model = The speech model { $name } is installed.
speech-check-get-estonian = For spoken Estonian and its telegrams, run: semafor models install estonian (3 MB)
speech-check-get-parakeet = For free speech in all three languages, run: semafor models install parakeet (670 MB)
speech-check-get-ffmpeg = M4A recordings need ffmpeg, which is not installed. Voice messages work without it.
speech-check-no-library = Parakeet needs the optional package sherpa-onnx-node, which is missing. Run: npm install --include=optional
