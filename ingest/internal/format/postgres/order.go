package postgres

import (
	"fmt"
	"regexp"
	"strings"
)

// A server returns rows in any order that it has not been told to avoid, and an update or a vacuum
// changes it. Since the order of the rows settles ties between labels, this file fixes it.

func sortedByText(query string) string {
	return "SELECT * FROM (" + query + ") AS found ORDER BY ROW(found.*)::text COLLATE \"C\""
}

// ordered keeps a query's own ORDER BY, and breaks its ties by the columns from left to right.
func ordered(query string, columns []column) string {
	sorted, previous := false, ""
	end, orderEnd := 0, 0 // of the last word, and of the last before any LIMIT
	for _, w := range outerWords(query) {
		switch {
		case previous == "order" && w.text == "by":
			sorted, orderEnd = true, 0
		case previous == "with" && w.text == "ties": // they are wanted
			sorted = false
		case orderEnd == 0 && (w.text == "limit" || w.text == "offset" || w.text == "fetch"):
			orderEnd = end
		}
		previous, end = w.text, w.end
	}
	if !sorted {
		return sortedByText(query[:end])
	}
	if orderEnd == 0 {
		orderEnd = end
	}
	var ties strings.Builder
	for i, c := range columns {
		if c.sortable() {
			fmt.Fprintf(&ties, ", %d", i+1)
		}
	}
	return query[:orderEnd] + ties.String() + query[orderEnd:end]
}

type word struct {
	text string // in lower case
	end  int
}

// outerWords lists the tokens of a valid query that stand outside all parentheses, without its
// comments and its semicolon.
func outerWords(query string) (words []word) {
	token := regexp.MustCompile(`(?s)^(?:\s+|--[^\n\r]*|/\*|[eE]'(?:[^'\\]|\\.|'')*'|'[^']*'|"[^"]*"|\$(?:[\pL_][\pL\d_]*)?\$|[\pL\d_.][\pL\d_.$]*|.)`)
	for at, depth := 0, 0; at < len(query); {
		text := token.FindString(query[at:])
		at += len(text)
		switch {
		case text == "/*":
			at += commentLength(query[at:])
			continue
		case text == ";", strings.HasPrefix(text, "--"), strings.TrimSpace(text) == "":
			continue
		case len(text) > 1 && text[0] == '$': // a string, which ends as it starts
			at += strings.Index(query[at:], text) + len(text)
		case text == "(":
			depth++
		case text == ")":
			depth--
		}
		if depth == 0 {
			words = append(words, word{strings.ToLower(text), min(at, len(query))})
		}
	}
	return words
}

// commentLength measures the rest of a comment, within which others may be nested.
func commentLength(rest string) (length int) {
	for depth := 1; depth > 0 && length < len(rest); length++ {
		switch {
		case strings.HasPrefix(rest[length:], "/*"):
			depth, length = depth+1, length+1
		case strings.HasPrefix(rest[length:], "*/"):
			depth, length = depth-1, length+1
		}
	}
	return length
}
