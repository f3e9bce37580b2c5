# Completion for Dashbot. In ~/.bashrc: eval "$(dashbot completion bash)"
_dashbot() {
  local kind word
  COMPREPLY=()
  {
    IFS= read -r kind
    while IFS= read -r word; do
      COMPREPLY+=("$word")
    done
  } < <("${1/#\~\//$HOME/}" completion bash --line "${COMP_LINE:0:COMP_POINT}" --replacing ":$2" 2>/dev/null </dev/null)
  # Where nothing else fits, bash offers files.
  [[ $kind == files ]] || compopt +o default 2>/dev/null
  return 0
}
complete -o default -F _dashbot dashbot
