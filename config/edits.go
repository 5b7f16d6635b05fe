package config

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode/utf8"
)

// Edit changes the label of the rows that have some id, code or text.
type Edit struct {
	// The label's new text; a line break in it is kept.
	Text string `key:"text" placeholder:"TEXT"`
	// Leave the row unlabelled.
	Hide bool `key:"hide"`
	// Always label the row, as at and note also do.
	Show bool `key:"show"`
	// Pin the label to this bearing, in degrees clockwise from the top.
	At *float64 `key:"at" placeholder:"DEGREES"`
	// A short annotation outside the ring, with a line to the label.
	Note string `key:"note" placeholder:"TEXT"`
}

func (e Edit) check() error {
	const mostLines, longestNote = 3, 200
	switch {
	case e.Hide && (e.Show || e.At != nil || e.Note != ""):
		return errors.New("hide leaves no label for show, at or note; keep one or the other")
	case e.At != nil && !(math.Abs(*e.At) <= 360):
		return fmt.Errorf("at is %v; give degrees clockwise from the top, from 0 to 360", *e.At)
	case e.Text != "" && strings.TrimSpace(e.Text) == "":
		return errors.New("text is blank; for no label, use hide: true")
	case strings.Count(strings.TrimSpace(e.Text), "\n") >= mostLines:
		return fmt.Errorf("text has more than %d lines; put the rest in a note", mostLines)
	case utf8.RuneCountInString(e.Note) > longestNote:
		return fmt.Errorf("note has more than %d characters; shorten it, or use --note for a paragraph", longestNote)
	}
	return nil
}

func (j Job) checkEdits() error {
	for _, key := range slices.Sorted(maps.Keys(j.Edits)) {
		if strings.TrimSpace(key) == "" {
			return errors.New("edits: one has an empty name; give a label's id, code or text")
		}
		if err := j.Edits[key].check(); err != nil {
			return fmt.Errorf("edits: %q: %w", key, err)
		}
	}
	return nil
}
