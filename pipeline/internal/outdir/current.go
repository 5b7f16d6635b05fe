package outdir

import (
	"errors"
	"slices"
)

// State says how a file stands to the key that it should have been made from.
type State string

// The states of a file.
const (
	Current State = "current"
	New     State = "new"     // never made
	Changed State = "changed" // made from another key
	Missing State = "missing"
	Damaged State = "damaged"
)

// KeysOf returns the keys from which a file has come out with the given hash.
func (d *Dir) KeysOf(path, sum string) (keys []string) {
	for _, l := range d.journal.lookup(path) {
		if l.SHA256 == sum {
			keys = append(keys, l.Key)
		}
	}
	return keys
}

// Lookup returns a file's state and, if it is current, its claim.
func (d *Dir) Lookup(path, key string) (Claim, State) {
	lines := d.journal.lookup(path)
	if len(lines) == 0 {
		return Claim{}, New
	}
	if !slices.ContainsFunc(lines, func(l line) bool { return l.Key == key }) {
		return Claim{}, Changed
	}
	for _, l := range lines {
		if l.Key != key {
			continue
		}
		if err := d.Check(path, l.SHA256); errors.Is(err, ErrMissing) {
			return Claim{}, Missing
		} else if err == nil {
			d.journal.keepOnly(l.Claim)
			return l.Claim, Current
		}
	}
	return Claim{}, Damaged
}
