package main

import (
	"context"
	"io"
	"log/slog"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// textHandler writes each message as one plain line. It leaves attributes out: they repeat, for
// programs, what the message tells people.
type textHandler struct {
	out   io.Writer
	level slog.Level
}

func (h textHandler) Enabled(_ context.Context, level slog.Level) bool { return level >= h.level }
func (h textHandler) WithAttrs([]slog.Attr) slog.Handler               { return h }
func (h textHandler) WithGroup(string) slog.Handler                    { return h }

func (h textHandler) Handle(_ context.Context, record slog.Record) error {
	var prefix string
	switch {
	case record.Level >= slog.LevelError:
		prefix = "error: "
	case record.Level >= slog.LevelWarn:
		prefix = "warning: "
	}
	_, err := io.WriteString(h.out, prefix+escapeControls(record.Message)+"\n")
	return err
}

// escapeControls spells out the characters with which users' data could break a line, reorder it or
// command a terminal, and bytes that are not UTF-8.
func escapeControls(text string) string {
	var escaped strings.Builder
	for len(text) > 0 {
		r, size := utf8.DecodeRuneInString(text)
		char := text[:size]
		if r == utf8.RuneError || unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp) {
			char = strings.Trim(strconv.Quote(char), `"`)
		}
		escaped.WriteString(char)
		text = text[size:]
	}
	return escaped.String()
}
