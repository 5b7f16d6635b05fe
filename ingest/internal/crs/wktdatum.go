package crs

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
)

const (
	arcSecond     = 1.0 / 3600
	parisMeridian = 2.33722917
)

// readDatum reads a geographic system's datum. The shifts are the file's own, or those of the datum in the table.
func readDatum(geographic *node) (datum, error) {
	n := geographic.child("DATUM", "GEODETICDATUM", "TRF", "ENSEMBLE")
	shape := n.child("SPHEROID", "ELLIPSOID")
	d := datum{Radius: shape.number(1) * unit(shape, 1), Meridian: readMeridian(geographic)}
	if inverse := shape.number(2); inverse != 0 {
		d.Flattening = 1 / inverse
	}
	if !(6.3e6 < d.Radius && d.Radius < 6.4e6 && 0 <= d.Flattening && d.Flattening < 0.004 && math.Abs(d.Meridian) <= 180) {
		return d, errors.New("it does not give the Earth's ellipsoid and a prime meridian")
	}
	d.Names = []string{n.text(0), geographic.text(0)}
	if known, found := findDatum(d, n.code()); found {
		d.Code, d.Shifts = known.Code, known.Shifts
	}
	given := n.child("TOWGS84")
	if given == nil {
		return d, nil
	}
	var values [7]float64
	for i := range min(len(given.values), len(values)) {
		values[i] = given.number(i)
	}
	return d, d.setShift(values)
}

// readMeridian takes a prime meridian without a unit to be in degrees, as GDAL and Esri write it.
// Others write Paris in grads.
func readMeridian(geographic *node) float64 {
	n := geographic.child("PRIMEM", "PRIMEMERIDIAN")
	switch {
	case n == nil:
		return 0
	case nameKey(n.text(0)) == "paris":
		return parisMeridian
	}
	return n.number(1) * angularUnit(n)
}

// setShift takes three metres, three arc seconds and parts per million. All zeros are what writers put
// when they know no better, so they do not displace the table's shifts.
func (d *datum) setShift(v [7]float64) error {
	if slices.ContainsFunc(v[:], func(value float64) bool { return !(math.Abs(value) < 1e4) }) {
		return errors.New("its datum shift is not made of plausible numbers")
	}
	if v == [7]float64{} && (d.Code != 0 || d.global()) {
		return nil
	}
	d.Shifts = []shift{{
		Area:        world,
		Translation: [3]float64(v[:3]),
		Rotation:    [3]float64{v[3] * arcSecond, v[4] * arcSecond, v[5] * arcSecond},
		Scale:       v[6] * 1e-6,
	}}
	return nil
}

// readBoundShift reads what WKT 2 has in place of TOWGS84. It ignores a transformation that is no Helmert
// transformation to WGS 84.
func (d *datum) readBoundShift(bound *node) error {
	transformation := bound.child("ABRIDGEDTRANSFORMATION")
	method := nameKey(transformation.child("METHOD").text(0))
	frame := strings.HasPrefix(method, "coordinateframe")
	helmert := frame || strings.HasPrefix(method, "positionvector") || strings.HasPrefix(method, "geocentrictranslations")
	if !helmert || datumKey(bound.child("TARGETCRS").child(geographicKeywords...).text(0)) != "wgs84" {
		return nil
	}
	var values [7]float64
	for _, p := range transformation.all("PARAMETER") {
		i := slices.Index([]string{"xaxistranslation", "yaxistranslation", "zaxistranslation",
			"xaxisrotation", "yaxisrotation", "zaxisrotation", "scaledifference"}, nameKey(p.text(0)))
		switch {
		case i == 6:
			values[i] = (p.number(1) - 1) * 1e6
		case i >= 3 && frame:
			values[i] = -p.number(1)
		case i >= 0:
			values[i] = p.number(1)
		}
	}
	return d.setShift(values)
}

// findDatum looks for a datum on the same ellipsoid by its code, and then by each of its names.
func findDatum(d datum, code int) (datum, bool) {
	if key := datumKey(d.Names[0]); d.sameEllipsoid(wgs84Datum) && (key == "wgs1984" || key == "wgs84") {
		return wgs84Datum, true
	}
	if known, found := loadTable().datum(code); found && known.sameEllipsoid(d) {
		return known, true
	}
	var matches []datum
	for _, name := range d.Names {
		key := datumKey(name)
		for _, known := range loadTable().Datums {
			if known.sameEllipsoid(d) && slices.ContainsFunc(known.Names, func(s string) bool { return datumKey(s) == key }) {
				matches = append(matches, known)
			}
		}
	}
	if len(matches) == 0 {
		return datum{}, false
	}
	// Esri has one name for a datum and its twin on another meridian.
	return slices.MinFunc(matches, func(a, b datum) int {
		return cmp.Or(cmp.Compare(math.Abs(a.Meridian-d.Meridian), math.Abs(b.Meridian-d.Meridian)),
			min(len(b.Shifts), 1)-min(len(a.Shifts), 1))
	}), true
}

func datumKey(name string) string {
	name = strings.TrimPrefix(strings.TrimPrefix(name, "D_"), "GCS_")
	return strings.TrimSuffix(nameKey(name), "ensemble")
}

// checkKnown refuses an unknown datum without a shift, since positions on it could be a kilometre off.
func (d datum) checkKnown() error {
	if d.Code == 0 && len(d.Shifts) == 0 && !d.global() {
		return fmt.Errorf("its datum, %.60q, is unknown, and it gives no shift to WGS 84", d.Names[0])
	}
	return nil
}
