#compdef dashbot
# Completion for Dashbot. In ~/.zshrc, after compinit: source <(dashbot completion zsh)
_dashbot() {
  local -a answer candidates
  local line="${(j: :)words[1,CURRENT-1]} $QIPREFIX$PREFIX" result=1
  answer=("${(@f)$(${(Q)~words[1]} completion zsh --line "$line" 2>/dev/null </dev/null)}")
  candidates=("${(@)answer[2,-1]}")
  _describe value candidates && result=0
  if [[ $answer[1] == files ]]; then
    compset -P '--*='
    _files && result=0
  fi
  return result
}

if [[ $funcstack[1] == _dashbot ]]; then
  _dashbot "$@"
else
  compdef _dashbot dashbot
fi
