package config

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/orbitlabel/orbitlabel/internal/address"
	"github.com/orbitlabel/orbitlabel/internal/settings"
)

// Validate returns the first thing wrong with the job, naming the flag and the remedy. It opens no
// file, so it cannot tell whether the inputs exist or have the fields that the job names.
func (j Job) Validate() error {
	return cmp.Or(
		settings.Check(&j),
		j.checkInputs(),
		j.Figures.checkDivision(),
		j.Figures.checkEach(),
		j.Figures.checkCircle(),
		j.Fields.BBox.check("--bbox", j.Figures.Planar()),
		j.checkFraming(),
		j.Fields.CheckPlaces(j.Figures.Planar()),
		j.checkWayfinding(),
		j.checkKindOfRing(),
		j.checkBars(),
		j.Fields.checkNumbers(),
		j.checkLabels(),
		checkIfSet("--spacing", &j.Labels.Spacing),
		j.checkEdits(),
		j.checkPage(),
		j.checkBasemaps(),
		j.checkTemplate("--title", j.Page.Title),
		j.checkTemplate("--subtitle", j.Page.Subtitle),
		j.Output.checkFormats(),
		settings.CheckFolder("--out", j.Output.Dir),
		settings.CheckFolder("--cache", j.Run.Cache),
		settings.CheckLocal("--previous", j.Run.Previous),
		settings.CheckLocal("--changes", j.Run.Changes),
		settings.CheckLocal("--cmyk", j.Output.CMYK),
		settings.CheckLocal("--font", j.Page.Fonts...),
		j.Style.Values.check(),
		j.Style.checkInks(),
		j.Style.checkShades(),
		j.checkLocale(),
		checkIfSet("--zoom", j.Figures.Zoom),
		checkIfSet("--shard", j.Run.Shard),
		checkIfSet("--min-rows", j.Run.MinRows),
		checkIfSet("--max-skipped", j.Run.MaxSkipped),
	)
}

func checkIfSet[T interface{ check() error }](flag string, value *T) error {
	if value == nil {
		return nil
	}
	if err := (*value).check(); err != nil {
		return fmt.Errorf("%s: %w", flag, err)
	}
	return nil
}

func (j Job) checkInputs() error {
	if len(j.Inputs) == 0 {
		return errors.New("no input; name a table or a GIS file, or - for standard input")
	}
	if input, ok := repeated(j.Inputs); ok {
		return fmt.Errorf("the input %q is named twice; name it once", address.Shown(input))
	}
	return nil
}

// repeated returns an item that the list holds more than once.
func repeated(list []string) (string, bool) {
	sorted := slices.Sorted(slices.Values(list))
	for i := 1; i < len(sorted); i++ {
		if sorted[i] == sorted[i-1] {
			return sorted[i], true
		}
	}
	return "", false
}
