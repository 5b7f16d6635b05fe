package postgres

import (
	"errors"
	"strings"
)

// IsURL reports whether a name is one of libpq's connection URIs.
func IsURL(name string) bool {
	return strings.HasPrefix(name, "postgres://") || strings.HasPrefix(name, "postgresql://")
}

var errAddress = errors.New("this is not a valid connection URI; in a user name or a password, write @ as %40, / as %2F, # as %23, & as %26 and % as %25")

// An Address is a connection URI, perhaps followed by # and a table.
type Address struct {
	uri      string // it may hold a password, and is never shown
	Database string // empty if libpq's variables choose it
	Table    string
}

// Parse splits an address as libpq does. Where a character in a password was not escaped, libpq
// would take the rest for a host or a database, which messages show. So that is refused.
func Parse(text string) (Address, error) {
	_, rest, _ := strings.Cut(text, "://")
	if i := strings.IndexAny(rest, "@/"); i >= 0 && rest[i] == '@' && !strings.Contains(rest[:i], "password=") {
		rest = rest[i+1:]
	}
	if strings.Contains(rest, "@") {
		return Address{}, errAddress
	}
	a := Address{uri: text}
	if server, table, found := strings.Cut(rest, "#"); found {
		a.uri, a.Table, rest = strings.TrimSuffix(text, "#"+table), table, server
	}
	rest, _, _ = strings.Cut(rest, "?")
	_, a.Database, _ = strings.Cut(rest, "/")
	return a, nil
}

// String is all of an address that is safe to show.
func (a Address) String() string { return "postgres://…/" + a.Database }
