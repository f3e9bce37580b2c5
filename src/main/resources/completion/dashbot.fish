# Completion for Dashbot: dashbot completion fish > ~/.config/fish/completions/dashbot.fish
function __dashbot_complete
    set -l program (commandline -opc)[1]
    set -l answer ($program completion fish --line (commandline -cp | string collect) 2>/dev/null </dev/null)
    string join \n -- $answer[2..]
    if test "$answer[1]" = files
        __fish_complete_path (commandline -ct)
    end
end
complete -c dashbot -f -a '(__dashbot_complete)'
