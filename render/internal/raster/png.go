// Package raster draws a scene through canvas's renderers, and writes it as PNG.
package raster

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image/png"
	"io"
	"math"
	"slices"

	"github.com/tdewolff/canvas"
	"github.com/tdewolff/canvas/renderers/rasterizer"

	"github.com/orbitlabel/orbitlabel/internal/scene"
)

// WritePNG writes s, bleed included.
func WritePNG(w io.Writer, s *scene.Scene, dpi int) error {
	resolution := canvas.DPI(float64(dpi))
	target := rasterizer.New(s.Width+2*s.Bleed, s.Height+2*s.Bleed, resolution, canvas.LinearColorSpace{})
	// The image is a whole number of pixels, so the page is stretched by less than one to fill it.
	width, height := target.Size()
	view := canvas.Identity.Scale(width/(s.Width+2*s.Bleed), height/(s.Height+2*s.Bleed)).Translate(s.Bleed, s.Bleed)
	s.Draw(Surface{Renderer: target, View: view})

	var encoded bytes.Buffer
	if err := png.Encode(&encoded, target.Image); err != nil {
		return err
	}
	const afterHeader = 8 + 25 // the signature and the IHDR chunk
	_, err := w.Write(slices.Insert(encoded.Bytes(), afterHeader, resolutionChunk(resolution)...))
	return err
}

// resolutionChunk returns the pHYs chunk, by which layout programs place an image at its true size.
func resolutionChunk(resolution canvas.Resolution) []byte {
	const unitIsMetre = 1
	perMetre := uint32(math.Round(resolution.DPMM() * 1000))
	body := binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32([]byte("pHYs"), perMetre), perMetre)
	body = append(body, unitIsMetre)
	chunk := append(binary.BigEndian.AppendUint32(nil, uint32(len(body)-4)), body...)
	return binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(body))
}
