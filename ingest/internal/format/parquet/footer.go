package parquet

import (
	"encoding/binary"
	"errors"
	"io"

	"github.com/parquet-go/parquet-go/encoding/thrift"
	"github.com/parquet-go/parquet-go/format"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

const magic, encryptedMagic = "PAR1", "PARE"

var errEncrypted = errors.New("the Parquet file is encrypted; export it again without encryption")

// readFooter reads the end of a file, which describes all the rest.
func readFooter(content *io.SectionReader) (*format.FileMetaData, error) {
	tail := make([]byte, 8) // the footer's size, and the magic number
	end := content.Size() - int64(len(tail))
	if _, err := content.ReadAt(tail, max(end, 0)); err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	size := int64(binary.LittleEndian.Uint32(tail))
	switch {
	case string(tail[4:]) == encryptedMagic:
		return nil, errEncrypted
	case string(tail[4:]) != magic || size > end:
		return nil, damaged("it has no footer")
	case size > limit.Footer:
		return nil, limit.ErrFooter
	}
	footer := make([]byte, size)
	if _, err := content.ReadAt(footer, end-size); err != nil {
		return nil, err
	}
	meta := new(format.FileMetaData)
	switch _, err := unmarshal(footer, meta); {
	case errors.Is(err, limit.ErrFooter):
		return nil, limit.ErrFooter
	case err != nil:
		return nil, damaged("its footer is unreadable")
	case meta.EncryptionAlgorithm.Value != nil:
		return nil, errEncrypted
	}
	var rows int64
	for _, group := range meta.RowGroups {
		rows += max(group.NumRows, 0)
	}
	if rows != meta.NumRows && meta.NumRows != 0 { // early writers of Rust left it at 0
		return nil, damaged("it has %d of %d rows", rows, meta.NumRows)
	}
	return meta, nil
}

// unmarshal decodes the structure at the start of data, and returns its size.
func unmarshal(data []byte, v any) (int, error) {
	r := &boundedThrift{thriftReader: new(thrift.CompactProtocol).NewReaderFromBytes(data), size: len(data)}
	err := thrift.NewDecoder(r).Decode(v)
	return r.BytesRead(), err
}

// boundedThrift keeps the decoder from allocating, or recursing, as far as the data may claim.
type boundedThrift struct {
	thriftReader
	size, structs int
}

type thriftReader = thrift.Reader // under its own name, it would hide its method Reader

var errThrift = errors.New("no such structure occurs in Parquet")

func (r *boundedThrift) count(structs int) error {
	if r.structs += structs; r.structs > limit.FooterParts {
		return limit.ErrFooter
	}
	return nil
}

func (r *boundedThrift) ReadField() (thrift.Field, error) {
	field, err := r.thriftReader.ReadField()
	switch {
	case err != nil:
	case field.Type == thrift.SET, field.Type == thrift.MAP:
		err = errThrift
	case field.Type == thrift.STRUCT:
		err = r.count(1)
	}
	return field, err
}

func (r *boundedThrift) ReadList() (thrift.List, error) {
	list, err := r.thriftReader.ReadList()
	switch {
	case err != nil:
	case int(list.Size) > r.size-r.BytesRead(), list.Type == thrift.LIST, list.Type == thrift.SET, list.Type == thrift.MAP:
		err = errThrift
	case list.Type == thrift.STRUCT:
		err = r.count(int(list.Size))
	}
	return list, err
}
