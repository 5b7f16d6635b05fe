package mvt

import (
	"encoding/binary"
	"errors"
)

// The wire types of Protocol Buffers.
const (
	wireVarint  = 0
	wireFixed64 = 1
	wireBytes   = 2
	wireFixed32 = 5
)

var errWire = errors.New("it is cut short, or is not Protocol Buffers")

// A message walks the fields of a Protocol Buffers message.
type message struct {
	rest []byte
	err  error

	// Of the current field. Only one of number and bytes is set, by its wire type.
	field  uint64
	number uint64
	bytes  []byte
}

// next moves to the next field. It returns false at the end, and after a fault.
func (m *message) next() bool {
	if len(m.rest) == 0 {
		return false
	}
	key := m.varint()
	m.field, m.number, m.bytes = key>>3, 0, nil
	if m.field == 0 { // no field has that number, and zeros must not pass for an empty tile
		m.fail()
	}
	switch key & 7 {
	case wireVarint:
		m.number = m.varint()
	case wireBytes:
		m.bytes = m.take(m.varint())
	case wireFixed32:
		m.number = littleEndian(m.take(4))
	case wireFixed64:
		m.number = littleEndian(m.take(8))
	default:
		m.fail()
	}
	return m.err == nil
}

func (m *message) varint() uint64 {
	value, size := binary.Uvarint(m.rest)
	if size <= 0 {
		m.fail()
		return 0
	}
	m.rest = m.rest[size:]
	return value
}

func (m *message) take(size uint64) []byte {
	if size > uint64(len(m.rest)) {
		m.fail()
		return nil
	}
	taken := m.rest[:size]
	m.rest = m.rest[size:]
	return taken
}

func (m *message) fail() { m.rest, m.err = nil, errWire }

func littleEndian(b []byte) uint64 {
	var padded [8]byte
	copy(padded[:], b)
	return binary.LittleEndian.Uint64(padded[:])
}

func unzigzag(n uint64) int64 { return int64(n>>1) ^ -int64(n&1) }
