package parquet

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/parquet-go/parquet-go/deprecated"
	"github.com/parquet-go/parquet-go/format"

	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
)

// A printer appends the text of a value.
type printer func(dst, value []byte) (text []byte, isNumber bool)

// printer follows LogicalTypes.md of the Parquet format.
func (c *column) printer() printer {
	isInteger := c.kind == format.Int32 || c.kind == format.Int64
	switch t := logicalType(c.element).(type) {
	case *format.StringType:
		return c.printString
	case *format.DecimalType:
		return func(dst, value []byte) ([]byte, bool) { return c.appendDecimal(dst, value, int(t.Scale)), true }
	case *format.DateType:
		return timePrinter(24*time.Hour, time.DateOnly)
	case *format.TimeType:
		return timePrinter(unit(t.Unit), "15:04:05.999999999")
	case *format.TimestampType:
		if t.IsAdjustedToUTC {
			return timePrinter(unit(t.Unit), time.RFC3339Nano)
		}
		return timePrinter(unit(t.Unit), localTime)
	case *format.IntType:
		if !t.IsSigned && isInteger {
			return func(dst, value []byte) ([]byte, bool) { return strconv.AppendUint(dst, littleEndian(value), 10), true }
		}
	case *format.UUIDType:
		if c.width == 16 {
			return func(dst, v []byte) ([]byte, bool) {
				return fmt.Appendf(dst, "%x-%x-%x-%x-%x", v[:4], v[4:6], v[6:8], v[8:10], v[10:]), false
			}
		}
	case *format.Float16Type:
		return printHalf
	}
	return physicalPrinter(c.kind)
}

func physicalPrinter(kind format.Type) printer {
	switch kind {
	case format.Boolean:
		return func(dst, value []byte) ([]byte, bool) { return strconv.AppendBool(dst, value[0] != 0), false }
	case format.Int32, format.Int64:
		return func(dst, value []byte) ([]byte, bool) { return strconv.AppendInt(dst, signed(value), 10), true }
	case format.Int96:
		return printJulian
	case format.Float:
		return func(dst, value []byte) ([]byte, bool) {
			return appendSingle(dst, float64(math.Float32frombits(uint32(littleEndian(value)))))
		}
	case format.Double:
		return func(dst, value []byte) ([]byte, bool) { return appendDouble(dst, double(value)) }
	}
	return printBinary
}

// logicalType also translates the annotations that came before logical types.
func logicalType(e *format.SchemaElement) format.LogicalTypeValue {
	if e.LogicalType.Value != nil || !e.ConvertedType.Valid {
		return e.LogicalType.Value
	}
	millis, micros := format.TimeUnit{Value: new(format.MilliSeconds)}, format.TimeUnit{Value: new(format.MicroSeconds)}
	switch e.ConvertedType.V {
	case deprecated.UTF8:
		return new(format.StringType)
	case deprecated.Decimal:
		return &format.DecimalType{Scale: e.Scale.V}
	case deprecated.Date:
		return new(format.DateType)
	case deprecated.TimeMillis:
		return &format.TimeType{Unit: millis}
	case deprecated.TimeMicros:
		return &format.TimeType{Unit: micros}
	case deprecated.TimestampMillis:
		return &format.TimestampType{Unit: millis, IsAdjustedToUTC: true}
	case deprecated.TimestampMicros:
		return &format.TimestampType{Unit: micros, IsAdjustedToUTC: true}
	case deprecated.Uint32, deprecated.Uint64:
		return &format.IntType{IsSigned: false}
	}
	return nil
}

func (c *column) printString(dst, value []byte) ([]byte, bool) {
	c.check(utf8.Valid(value))
	return append(dst, value...), false
}

// printBinary gives text as it is, since old writers do not mark it. All else is in hexadecimal,
// in which a table's geometry is recognised.
func printBinary(dst, value []byte) ([]byte, bool) {
	if utf8.Valid(value) && bytes.IndexByte(value, 0) < 0 {
		return append(dst, value...), false
	}
	return hex.AppendEncode(dst, value), false
}

func signed(value []byte) int64 {
	if len(value) == 4 {
		return int64(int32(littleEndian(value)))
	}
	return int64(littleEndian(value))
}

func double(value []byte) float64 { return math.Float64frombits(littleEndian(value)) }

// appendDouble takes NaN for a null, as data frames do.
func appendDouble(dst []byte, n float64) (text []byte, isNumber bool) {
	if math.IsNaN(n) {
		return dst, false
	}
	return record.AppendNumber(dst, n), !math.IsInf(n, 0)
}

// appendSingle writes 0.1, and not the 0.10000000149 that a float32 holds for it.
func appendSingle(dst []byte, n float64) (text []byte, isNumber bool) {
	n, _ = strconv.ParseFloat(string(strconv.AppendFloat(dst, n, 'e', -1, 32)[len(dst):]), 64)
	return appendDouble(dst, n)
}

// printHalf reads IEEE 754's binary16.
func printHalf(dst, value []byte) ([]byte, bool) {
	bits := littleEndian(value)
	sign, exponent, fraction := 1-2*float64(bits>>15&1), int(bits>>10&31), float64(bits&1023)
	switch exponent {
	case 0:
		return appendSingle(dst, sign*math.Ldexp(fraction, -24))
	case 31:
		return dst, false
	}
	return appendSingle(dst, sign*math.Ldexp(1024+fraction, exponent-25))
}

// appendDecimal writes all the digits of an integer, of which scale are decimals.
func (c *column) appendDecimal(dst, value []byte, scale int) []byte {
	const maxDigits = 1000
	if !c.check(0 <= scale && scale < maxDigits && 0 < len(value) && len(value) < maxDigits) {
		return dst
	}
	n := big.NewInt(signed(value))
	if c.kind != format.Int32 && c.kind != format.Int64 { // big-endian, in two's complement
		if n.SetBytes(value); value[0] >= 0x80 {
			n.Sub(n, new(big.Int).Lsh(big.NewInt(1), uint(8*len(value))))
		}
	}
	digits, negative := strings.CutPrefix(n.String(), "-")
	if negative {
		dst = append(dst, '-')
	}
	if scale == 0 {
		return append(dst, digits...)
	}
	digits = strings.Repeat("0", max(scale+1-len(digits), 0)) + digits
	return fmt.Appendf(dst, "%s.%s", digits[:len(digits)-scale], digits[len(digits)-scale:])
}

const localTime = "2006-01-02T15:04:05.999999999"

func unit(u format.TimeUnit) time.Duration {
	if u.Value == nil {
		return time.Nanosecond
	}
	return u.Value.Duration()
}

// timePrinter prints a count of units since 1970.
func timePrinter(unit time.Duration, layout string) printer {
	return func(dst, value []byte) ([]byte, bool) {
		n := signed(value)
		t := time.Unix(n*int64(unit/time.Second), 0)
		if perSecond := int64(time.Second / unit); perSecond > 0 {
			t = time.Unix(n/perSecond, n%perSecond*int64(unit))
		}
		return t.UTC().AppendFormat(dst, layout), false
	}
}

// printJulian reads the timestamps of Impala and Spark: nanoseconds, and a Julian day.
func printJulian(dst, value []byte) ([]byte, bool) {
	const epoch, day = 2440588, 24 * 60 * 60
	return time.Unix((signed(value[8:])-epoch)*day, signed(value[:8])).UTC().AppendFormat(dst, localTime), false
}
