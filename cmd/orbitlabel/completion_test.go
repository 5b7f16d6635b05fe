package main

import (
	"slices"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
)

func TestCompletionInRealShells(t *testing.T) {
	// Each script completes the command line in its first argument, and prints what is offered.
	scripts := map[string]string{
		"bash": `eval "$(orbitlabel completion bash)"
			read -ra COMP_WORDS <<<"$1"; [[ $1 == *' ' ]] && COMP_WORDS+=('')
			COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
			_orbitlabel orbitlabel "${COMP_WORDS[COMP_CWORD]}"; printf '%s\n' "${COMPREPLY[@]}"`,
		"zsh": `compdef() { completer=$1 }; compadd() { print -l -- ${(P)2} }
			eval "$(orbitlabel completion zsh)"
			words=("${(@s: :)1}"); CURRENT=$#words; PREFIX=$words[-1]; $completer`,
		"fish": `orbitlabel completion fish | source; complete --do-complete $argv[-1]`,
	}
	offers := map[string][]string{
		"orbitlabel re":                      {"render"},
		"orbitlabel render a.csv --max-":     {"--max-labels", "--max-skipped"},
		"orbitlabel render --force --theme ": {"dark", "light", "mono"},
		"orbitlabel completion z":            {"zsh"},
	}
	for shell, script := range scripts {
		t.Run(shell, func(t *testing.T) {
			for _, name := range []string{"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME"} {
				t.Setenv(name, t.TempDir())
			}
			for line, want := range offers {
				got := strings.Fields(string(testenv.Run(t, shell, "-c", script, shell, line)))
				if slices.Sort(got); !slices.Equal(got, want) {
					t.Errorf("%q: got %q, want %q", line, got, want)
				}
			}
		})
	}
}
