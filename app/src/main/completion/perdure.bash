# Tab completion for bash and zsh: source this file from your shell's start-up file.
# The script comes from Perdure itself, so it always matches the flags.
eval "$("$(dirname "${BASH_SOURCE[0]:-$0}")/../bin/perdure" completion)"
