package postgres

import (
	"cmp"
	"fmt"
	"os"
	"slices"
	"strings"
)

// needless are options of libpq that change neither which server is reached, nor how safely.
var needless = []string{
	"client_encoding", "fallback_application_name", "gsslib", "sslcompression",
	"keepalives", "keepalives_count", "keepalives_idle", "keepalives_interval",
}

// unsupported are those that do, with the values that ask for nothing.
var unsupported = []struct {
	name, remedy string
	idle         []string
}{
	{"hostaddr", "give the address as the host", nil},
	{"gssencmode", "use sslmode instead", []string{"disable", "prefer"}},
	{"requiressl", "use sslmode instead", []string{"0"}},
	{"requirepeer", "leave it out", nil},
	{"sslcrl", "leave it out", nil},
	{"sslcrldir", "leave it out", nil},
}

// settleOptions deals with the options of libpq that pgconn does not know. It would ignore their
// variables, and send them as settings to the server, which refuses them.
func settleOptions(options map[string]string) error {
	for _, name := range needless {
		delete(options, name)
	}
	for _, option := range unsupported {
		variable := "PG" + strings.ToUpper(option.name)
		if value := cmp.Or(options[option.name], os.Getenv(variable)); value != "" && !slices.Contains(option.idle, value) {
			return fmt.Errorf("the option %s, or %s, is not supported; %s", option.name, variable, option.remedy)
		}
		delete(options, option.name)
	}
	return nil
}
