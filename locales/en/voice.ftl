### Answers to voice messages.

command-voice = voice
    .about = Have alerts and telegrams spoken as well as written
voice-param-setting = setting
    .ask = Should alerts and telegrams be spoken?
voice-setting-on = on
voice-setting-off = off
voice-switched-on = Alerts and telegrams in your drills will be spoken too.
voice-switched-off = Only the answers to your voice messages will be spoken.
voice-heard = Heard: { $heard }
voice-confirm = Is that right? Answer yes or no.
voice-silence = I heard no speech, so nothing was done. Record it again, closer to the microphone.
voice-no-command = I heard no command, so nothing was done. Say just the command, or type it.
voice-too-long = A voice message may last { $seconds } seconds at most. Send one command at a time.
voice-too-big = A voice message may be { $megabytes } MB at most. Send a shorter one.
voice-unknown-format = I can play Ogg Opus, MP3, M4A, WebM and WAV, and that is none of them. Record it as a voice message, or type the command.
voice-needs-ffmpeg = I can play that kind of file only once whoever runs the bot installs ffmpeg. Record it as a voice message, or type the command.
voice-broken = That recording is damaged. Record it again, or type the command.
voice-not-fetched = I could not fetch that recording. Send it again, or type the command.
voice-busy = I have too many voice messages in hand. Send it again in a moment, or type the command.
voice-missing-program = I cannot listen until whoever runs the bot installs { $detail }. Typed commands still work.
voice-failed = I could not work on that recording, and nothing was done. Send it again, or type the command.
voice-abbreviations = nr.: number, art.: article, p.: point, §: paragraph, km: kilometres, min: minutes
voice-hint-telegram = Rong number, läks, jaama, siin, plaatsauaga, kell, kontrollarv
