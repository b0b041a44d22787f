### The terminal chat's own words.

terminal-guide =
    Type a command, or the number of a choice. Tab completes.
    “ion: /status” speaks once as Ion; “ion:” alone changes who you are.
    “#yard” moves to another room. /{ terminal-quit } or Ctrl+D closes the chat; your drill is kept.
terminal-quit = quit
terminal-unanswered = That was no command, so Semafor let it pass. /help lists the commands.
terminal-file = File: { $path }
terminal-file-unsaved = The file { $name } could not be written. Check the space and the permissions of the data directory, then ask again.
terminal-no-file = There is no readable file at { $path }. Check the path, and put it in quotes if it has spaces.
terminal-line-form = A line must say who speaks. Write it as “name: text” or “#room name: text”.
terminal-line-long = The line is over { $limit } characters. Send one command on each line.
