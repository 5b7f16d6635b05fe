package delimited_test

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"reflect"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/ingest/internal/format/delimited"
)

// scanAll reads text as if the first buffer ended at an offset.
func scanAll(t *testing.T, text string, split int) (rows [][]string, lines []int) {
	t.Helper()
	scanner := delimited.NewScanner([]byte(text[:split]), strings.NewReader(text[split:]), ',')
	for {
		if err := scanner.Scan(); errors.Is(err, io.EOF) {
			return rows, lines
		} else if err != nil {
			t.Skip(err) // past a limit
		}
		var row []string
		for _, cell := range scanner.Cells {
			row = append(row, string(cell))
		}
		rows, lines = append(rows, row), append(lines, scanner.Line)
	}
}

// FuzzScanner holds that the end of a buffer changes nothing, and that whatever encoding/csv writes
// is read back.
func FuzzScanner(f *testing.F) {
	for _, text := range []string{
		"a,b\r\nc,d\re,f\n", `"a ""b""",  "c" ,d`, "\"a\r\nb\",c\nd", `"a "b" c",d`, `"a\"b",c`, "\"a,b\nc,\"d\"\n", `"a" b,"c"`, "\"\n\n", ",,\n,",
	} {
		for split := range len(text) + 1 {
			f.Add(text, uint16(split))
		}
	}
	f.Fuzz(func(t *testing.T, text string, split uint16) {
		rows, lines := scanAll(t, text, 0)
		splitRows, splitLines := scanAll(t, text, int(split)%(len(text)+1))
		if !reflect.DeepEqual(rows, splitRows) || !reflect.DeepEqual(lines, splitLines) {
			t.Fatalf("whole: %q on lines %v; split: %q on lines %v", rows, lines, splitRows, splitLines)
		}

		var written strings.Builder
		if err := csv.NewWriter(&written).WriteAll(rows); err != nil {
			t.Fatal(err)
		}
		if again, _ := scanAll(t, written.String(), 0); !reflect.DeepEqual(again, rows) {
			t.Errorf("wrote %q as %q, but read %q", rows, &written, again)
		}
	})
}

func TestRowsLongerThanTheBuffer(t *testing.T) {
	long := strings.Repeat("x\n", 200_000)
	rows, lines := scanAll(t, fmt.Sprintf("a,\"%s\"\nb,c", long), 10)
	if !reflect.DeepEqual(rows, [][]string{{"a", long}, {"b", "c"}}) || !reflect.DeepEqual(lines, []int{1, 200_002}) {
		t.Errorf("got %d rows, on lines %v", len(rows), lines)
	}
}
