// Package raster draws a scene in pixels, and writes it as PNG.
//
// The rasterizer of tdewolff/canvas takes seconds to stroke a coastline.
package raster

import (
	"bufio"
	"encoding/binary"
	"hash/crc32"
	"io"
	"math"
	"slices"

	"github.com/klauspost/compress/zlib"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// WritePNG writes s, bleed included. image/png would try five filters on every row, and takes
// several times as long for a file that is no smaller.
func WritePNG(w io.Writer, s *scene.Scene, dpi int) error {
	const depth, rgb, rgba, perMetre, relativeColorimetric = 8, 2, 6, 1, 1
	pixelsPerMM := float64(dpi) / 25.4
	image := draw(s, pixelsPerMM)
	translucent := slices.ContainsFunc(image.pixels, func(p pixel) bool { return p>>24 != 0xff })
	colorType := byte(rgb)
	if translucent {
		colorType = rgba
	}

	out := bufio.NewWriter(w) // it keeps the first error for Flush
	_, _ = out.WriteString("\x89PNG\r\n\x1a\n")
	put := func(name string, data []byte) { _, _ = chunks{out, name}.Write(data) }
	put("IHDR", append(pair(image.width, image.height), depth, colorType, 0, 0, 0))
	resolution := int(math.Round(pixelsPerMM * 1000)) // by which layout programs place it at its true size
	put("pHYs", append(pair(resolution, resolution), perMetre))
	put("sRGB", []byte{relativeColorimetric})
	if err := image.compress(chunks{out, "IDAT"}, translucent); err != nil {
		return err
	}
	put("IEND", nil)
	return out.Flush()
}

func pair(a, b int) []byte {
	return binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(nil, uint32(a)), uint32(b))
}

// chunks makes each write a chunk of one type.
type chunks struct {
	out  io.Writer
	name string
}

func (c chunks) Write(data []byte) (int, error) {
	chunk := append(append(binary.BigEndian.AppendUint32(nil, uint32(len(data))), c.name...), data...)
	_, err := c.out.Write(binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk[4:])))
	return len(data), err
}

// compress writes the rows unfiltered: flat colours repeat, and differences of their edges do not.
func (s *surface) compress(w io.Writer, translucent bool) error {
	const level, noFilter = 6, 0
	buffered := bufio.NewWriterSize(w, 256<<10)
	compressor, _ := zlib.NewWriterLevel(buffered, level) // the level is valid
	row := make([]byte, 1+4*s.width)
	for pixels := range slices.Chunk(s.pixels, s.width) {
		row[0] = noFilter
		end := 1
		for _, p := range pixels {
			if translucent {
				binary.LittleEndian.PutUint32(row[end:], uint32(p.straight()))
				end += 4
			} else {
				binary.LittleEndian.PutUint32(row[end:], uint32(p))
				end += 3
			}
		}
		if _, err := compressor.Write(row[:end]); err != nil {
			return err
		}
	}
	if err := compressor.Close(); err != nil {
		return err
	}
	return buffered.Flush()
}

// straight divides the colours by alpha, as PNG has them.
func (p pixel) straight() pixel {
	alpha := p >> 24
	if alpha == 0 || alpha == 0xff {
		return p
	}
	channel := func(shift int) pixel { return min((p>>shift&0xff*255+alpha/2)/alpha, 255) << shift }
	return channel(0) | channel(8) | channel(16) | alpha<<24
}
