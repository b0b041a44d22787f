### What the Discord and Telegram front ends say for themselves.

platform-any-about = Write any command, in Romanian, Estonian or English
platform-any-text = text
    .about = The command and its arguments, or a telegram
platform-any-file = file
    .about = A file to go with the command
# At most 32 characters: it is an item in Discord's message menu.
platform-hear = Hear as a command
platform-hear-no-voice = That message has no voice recording. Send a voice message, then choose “{ platform-hear }” on it.
platform-reveal = { $name }, this is for your eyes alone: press the button.
platform-file-refused = I could not attach { $name }. Ask an admin to let me send files here, or ask me in a private chat.
platform-file-too-large = { $name } is larger than the { $megabytes } MB that I can send here. Ask for a smaller part of it.
