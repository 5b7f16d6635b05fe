package postgres

import (
	"strings"
	"testing"
)

func TestAVariableThatChoosesTheServerIsNotIgnored(t *testing.T) {
	t.Setenv("PGHOSTADDR", "127.0.0.1")
	if err := settleOptions(map[string]string{}); err == nil || !strings.Contains(err.Error(), "PGHOSTADDR") {
		t.Errorf("got %v, want an error that names the variable", err)
	}
}
