// Package address tells what kind of place a user has named as an input, and how much of the name
// may be shown. An address that is not a file's can hold a password or a key.
package address

import (
	"cmp"
	"errors"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
)

// beforeSecret matches what a password may follow in a connection string, as libpq, GDAL and ODBC write it.
var beforeSecret = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?i)(password|pwd)\s*=`) })

// IsFile reports whether a name is a path, and not an address.
func IsFile(name string) bool { return !strings.Contains(name, "://") }

// Shown is all of a name that may appear in a message or in the output. Of a URL that is the host,
// since services put keys in the user name, in the query, and even in the file's name.
func Shown(name string) string {
	switch {
	case IsDatabase(name):
		db, _ := ParseDatabase(name)
		if db.Table == "" || beforeSecret().MatchString(db.URI) { // in which the # may have been
			return "postgres://…/" + db.Name
		}
		return "postgres://…/" + db.Name + "#" + db.Table
	case IsFile(name):
		if strings.HasPrefix(name, "postgres") && strings.Contains(name, ":") && strings.Contains(name, "@") { // a URI that lacks a slash
			return name[:strings.IndexByte(name, ':')] + ":…"
		}
		if key := beforeSecret().FindStringIndex(name); key != nil {
			return name[:key[1]] + "…"
		}
		return name
	}
	u, err := url.Parse(name)
	if err != nil || u.Host == "" {
		return "the URL"
	}
	return u.Scheme + "://" + u.Host + "/…"
}

// IsDatabase reports whether a name is one of libpq's connection URIs.
func IsDatabase(name string) bool {
	return strings.HasPrefix(name, "postgres://") || strings.HasPrefix(name, "postgresql://")
}

// Database is a connection URI, perhaps followed by # and a table.
type Database struct {
	URI   string // it may hold a password
	Name  string // empty if libpq's variables choose it
	Table string
}

// ErrDatabase quotes nothing, since any part of a wrong URI may be of its password.
var ErrDatabase = errors.New("this is not a valid connection URI; in a user name or a password, write @ as %40, / as %2F, # as %23, & as %26 and % as %25")

var errMisplacedOption = errors.New("in a connection URI the options follow ? and the table comes last, as in postgres://host/gis?sslmode=require#towns")

// ParseDatabase splits a name as libpq does. Where a character in a password was not escaped, libpq
// would take the rest for a host or a database, which messages show. So that is refused.
func ParseDatabase(name string) (Database, error) {
	_, rest, _ := strings.Cut(name, "://")
	if i := strings.IndexAny(rest, "@/"); i >= 0 && rest[i] == '@' && !beforeSecret().MatchString(rest[:i]) {
		rest = rest[i+1:]
	}
	if strings.Contains(rest, "@") {
		return Database{}, ErrDatabase
	}
	db := Database{URI: name}
	if server, table, found := strings.Cut(rest, "#"); found {
		db.URI, db.Table, rest = strings.TrimSuffix(name, "#"+table), table, server
	}
	rest, _, _ = strings.Cut(rest, "?")
	if strings.Contains(rest+db.Table, "=") { // it may be the password, and would be shown as a name
		return Database{}, errMisplacedOption
	}
	_, db.Name, _ = strings.Cut(rest, "/")
	return db, nil
}

// Subject is what an input's name says of its rows: the name of its file, or of its table. A URL and
// a query say nothing.
func Subject(name, layer, query string) string {
	if IsFile(name) {
		name = strings.TrimSuffix(filepath.Base(name), ".gz")
		return strings.TrimSuffix(name, filepath.Ext(name))
	}
	db, _ := ParseDatabase(name)
	if !IsDatabase(name) || db.Table == "" && query != "" {
		return ""
	}
	table := cmp.Or(db.Table, layer)
	return table[strings.LastIndexByte(table, '.')+1:]
}

// Base is like [Shown], without the directories of a file.
func Base(name string) string {
	if IsFile(name) {
		return filepath.Base(Shown(name))
	}
	return Shown(name)
}

// CutLayer splits a path such as "city.gpkg#parks" into a file and a layer. A file that exists
// under the whole name has no layer.
func CutLayer(path string) (file, layer string) {
	for end := len(path); end > 0; end = strings.LastIndexByte(path[:end], '#') {
		if _, err := os.Stat(path[:end]); err == nil {
			return path[:end], strings.TrimPrefix(path[end:], "#")
		}
	}
	return path, ""
}
