package geometry

import (
	"bytes"
	"encoding/hex"

	"github.com/paulmach/orb"
)

// This file reads WKB in hexadecimal digits, which is how databases print a geometry.

// IsHexWKB reports whether a text starts as a geometry in hexadecimal does. So may an id, and
// therefore a text that is shorter than any point must be a whole geometry.
func IsHexWKB(text []byte) bool {
	const pointSize = 21
	if len(text) < 18 || text[0] != '0' && text[0] != '\\' {
		return false
	}
	digits := hexDigits(text)
	start, err := hex.AppendDecode(make([]byte, 0, pointSize), digits[:min(len(digits), 2*pointSize)])
	if err != nil {
		return false
	}
	p := wkbReader{rest: start}
	if len(start) < pointSize {
		p.geometry(0)
		return !p.malformed && len(p.rest) == 0
	}
	kind := p.header()
	return point <= kind && kind <= triangle
}

// ParseHexWKB is like [ParseWKB]. It also returns the SRID of PostGIS's extended WKB, or else 0.
func ParseHexWKB(text []byte) (g orb.Geometry, srid int, err error) {
	data, err := hex.AppendDecode(nil, hexDigits(text))
	if err != nil {
		return nil, 0, ErrUnreadable
	}
	p := wkbReader{rest: data}
	if g = p.geometry(0); p.malformed || len(p.rest) > 0 {
		return nil, 0, ErrUnreadable
	}
	return g, max(int(p.srid), 0), nil // old versions wrote -1 for none
}

// hexDigits drops what PostgreSQL and SQL Server put before binary data.
func hexDigits(text []byte) []byte {
	return bytes.TrimPrefix(bytes.TrimPrefix(text, []byte(`\x`)), []byte("0x"))
}
