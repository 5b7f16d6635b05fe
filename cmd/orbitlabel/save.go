package main

import (
	"bytes"
	"errors"
	"fmt"
	"hash/crc32"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/atomicfile"
	"github.com/orbitlabel/orbitlabel/internal/settings"
)

// savedHeading starts a saved configuration. Its checksum tells a file that may be replaced from
// one that its user has since edited.
const savedHeading = "# Saved by orbitlabel draw"

// unsavedFlags say how to carry out one command, and not what the figure is like.
var unsavedFlags = []string{"config", "overwrite", "dry-run", "quiet", "log-format"}

// save writes the configuration that the user named, with the flags, the variables and the choices
// over it. It leaves nothing to be chosen again.
func (p *program) save(path, format string, options []*option, chosen []string) error {
	draft := settings.NewDraft(path, &p.job)
	if p.file.Path != "" {
		if err := draft.Copy(p.file.Path); err != nil {
			return err
		}
	}
	draft.Set("auto")
	draft.Set("inputs", p.job.Inputs...)
	for _, o := range options {
		if _, texts := o.given(); texts != nil && !slices.Contains(unsavedFlags, o.Key) {
			draft.Set(o.Key, texts...)
		}
	}
	for _, flag := range chosen {
		key, text, _ := strings.Cut(strings.TrimPrefix(flag, "--"), "=")
		draft.Set(key, text)
	}
	if format == config.FormatPNG && !slices.Contains(p.job.Output.Formats, format) {
		draft.Set("format", append(slices.Clone(p.job.Output.Formats), format)...)
	}
	body, err := draft.YAML()
	if err != nil {
		return err
	}

	perm := fs.FileMode(0o666)
	if draft.HasAddress() {
		perm = 0o600
		p.console.log.Warn(path + " holds an address as you gave it, with any password or key; look before you share the file")
	}
	return atomicfile.Write(path, withHeading(body), perm)
}

// withHeading gives a file its heading, in place of any that it has.
func withHeading(text []byte) []byte {
	if bytes.HasPrefix(text, []byte(savedHeading)) {
		_, text, _ = bytes.Cut(text, []byte("\n"))
	}
	return fmt.Appendf(nil, "%s (%08x). Edit it freely, and run it with --config.\n%s", savedHeading, crc32.ChecksumIEEE(text), text)
}

// checkSavePath refuses a --save that would destroy someone's work.
func checkSavePath(path string, overwrite bool) error {
	if path == "" {
		return nil
	}
	if err := settings.CheckLocal("--save", path); err != nil {
		return err
	}
	if ext := strings.ToLower(filepath.Ext(path)); ext != ".yaml" && ext != ".yml" {
		return fmt.Errorf("--save %s must name a file that ends in .yaml", path)
	}
	data, err := os.ReadFile(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		return fmt.Errorf("--save: %w", err)
	case overwrite, len(data) == 0, bytes.Equal(data, withHeading(data)):
		return nil
	}
	return fmt.Errorf("--save would replace %s, which you have written or edited; choose another name, or allow it with --overwrite", path)
}
