package ingest

import "strings"

// textPool makes the strings of features, without an allocation for each.
type textPool struct {
	block    strings.Builder
	interned map[string]string
}

func (p *textPool) copy(text []byte) string {
	const blockSize = 32 << 10
	if p.block.Cap()-p.block.Len() < len(text) {
		p.block.Reset()
		p.block.Grow(max(blockSize, len(text)))
	}
	start := p.block.Len()
	p.block.Write(text)
	return p.block.String()[start:]
}

// intern is like copy, for texts that repeat.
func (p *textPool) intern(text []byte) string {
	s, known := p.interned[string(text)]
	if !known {
		s = p.copy(text)
		p.interned[s] = s
	}
	return s
}
