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
platform-press-too-old = That message is too old for me to tell which topic it is in. Send { $command } for fresh buttons.
platform-cannot-post = I may not post in this channel, so alerts and other news will not appear here. Ask an admin to give me these permissions in it: { $permissions }. Or work the drill in another channel, or in a direct message to me.
platform-cannot-answer = I could not answer you in #{ $channel }. Ask an admin to let me view that channel and send messages in it, or write to me here.
platform-not-a-member = I have not been added here, so I can only answer commands and cannot send alerts. Work a drill in a direct message to me, or ask an admin to add me to the server.
platform-permission-ViewChannel = View Channel
platform-permission-SendMessages = Send Messages
platform-permission-SendMessagesInThreads = Send Messages in Threads
# The slash command that holds, as subcommands, those for which Discord has no room.
platform-more = more
    .about = More commands

## How the bot introduces itself

# At most 120 characters.
platform-tagline = A railway signalling trainer: drills, rules and shift handovers, by text and voice.
# At most 512 characters.
platform-description =
    Learn to work a railway by its rulebook. Receive and send trains at the Titu interlocking, or pass the Phylax token between Liiva and Saku, alone or with your class. The computer plays the other posts, stops a mistake and explains the rule. Type, tap or speak, in English, Romanian or Estonian.
    This is a trainer, and controls no real railway.
platform-greeting = Hello! I am Semafor, a trainer for railway operators. You can work a drill here together, each at a post of your own. Send { $command } to begin.
platform-greeting-brief = In English: { $command }
platform-greeting-replies = I see only commands and replies to my messages, so send plain text and voice messages as a reply to me.
platform-greeting-mentions = Use a command, or mention me. I stay out of the rest of your talk.

## Forms. A title has at most 45 characters.

form-telegram = Send a telegram
form-write = Write in the register
form-handover = Hand over your post
form-yes = Yes

## For the doctor

setup-discord-user-install-on = Anyone can take /rule with them into any server or chat: { $link }
setup-discord-user-install-off = People cannot take /rule into other servers and chats. To let them, switch on User Install under Installation in the developer portal.
