package locale

import "strings"

// Each of these returns a copy of a locale that writes numbers in another way.

// Years returns the locale for numbers such as 1957, unless the user's format says that they are amounts.
func (l *Locale) Years() *Locale {
	years := *l
	if l.format.Thousands == nil && l.format.Prefix+l.format.Unit == "" {
		years.marks.group = ""
	}
	return &years
}

// Percentages returns the locale that writes 0.074 as 7.4%, unless the user gave another unit.
func (l *Locale) Percentages() *Locale {
	percentages := *l
	percentages.percentages = l.format.Unit == "" || strings.Contains(l.format.Unit, "%")
	return &percentages
}

// WithPercentSign returns the locale that writes 12 as 12%, unless the user gave a prefix or a unit.
func (l *Locale) WithPercentSign() *Locale {
	percent := *l
	if l.format.Prefix+l.format.Unit == "" {
		percent.format.Prefix, percent.format.Unit, _ = strings.Cut(l.marks.percent, "#")
	}
	return &percent
}

// Signed returns the locale that writes a plus before positive numbers, as suits changes.
func (l *Locale) Signed() *Locale {
	signed := *l
	signed.signed = true
	return &signed
}

// Bare returns the locale without the user's prefix, unit and decimals, for numbers that are not values.
func (l *Locale) Bare() *Locale {
	bare := *l
	bare.format.Prefix, bare.format.Unit, bare.format.Decimals = "", "", nil
	return &bare
}
