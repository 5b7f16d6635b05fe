package config

// The choices of the settings that have a fixed few. They are untyped, so that a program may use
// them or plain strings alike.

// Choices that several settings share.
const (
	Auto = "auto" // orbitlabel decides, for each figure
	None = "none" // the part is left out
)

// The choices of [Fields.Combine].
const (
	CombineSum   = "sum"
	CombineCount = "count"
	CombineMean  = "mean"
	CombineMin   = "min"
	CombineMax   = "max"
)

// The built-in choices of [Fields.Places].
const (
	PlacesCountries = "countries"
	PlacesRegions   = "regions"
	PlacesCounties  = "counties"
	PlacesTowns     = "towns"
	PlacesAirports  = "airports"
)

// The choices of [Figures.Projection], besides [Auto].
const (
	ProjectionAzimuthal     = "azimuthal"
	ProjectionMercator      = "mercator"
	ProjectionCompact       = "compact"
	ProjectionVanDerGrinten = "van-der-grinten"
	ProjectionEqualEarth    = "equal-earth"
	ProjectionPlanar        = "planar"
)

// The values of --frame that fit the map to every feature, and to those that have labels.
const (
	FrameAll      = "all"
	FrameLabelled = "labelled"
)

// The choices of [Labels.Kind].
const (
	LabelsText  = "text"
	LabelsDonut = "donut"
)

// The choices of [Labels.Sizes].
const (
	SizesFit     = "fit"
	SizesFill    = "fill"
	SizesUniform = "uniform"
)

// The choices of [Labels.Text], besides [Auto].
const (
	TextAlong  = "along"
	TextRadial = "radial"
)

// The choices of [Labels.Show].
const (
	ShowValue   = "value"
	ShowPercent = "percent"
	ShowBoth    = "both"
)

// The choices of [Leaders.Kind].
const (
	LeaderStraight      = "straight"
	LeaderOrbitalRadial = "orbital-radial"
)

// The choices of [Leaders.Ports].
const (
	PortsCenter = "center"
	PortsFree   = "free"
	PortsShared = "shared"
)

// The choices of [Leaders.Order].
const (
	OrderFree  = "free"
	OrderInput = "input"
	OrderLabel = "label"
	OrderValue = "value"
)

// The choices of [Leaders.Effort].
const (
	EffortFast   = "fast"
	EffortNormal = "normal"
	EffortBest   = "best"
)

// The choices of [Page.Theme].
const (
	ThemeLight = "light"
	ThemeDark  = "dark"
	ThemeMono  = "mono"
)

// The choices of [Page.Units].
const (
	UnitsKilometres = "km"
	UnitsMiles      = "mi"
)

// BasemapBuiltin names the built-in map among [Page.Basemaps].
const BasemapBuiltin = "builtin"

// The choices of [Page.SVGText].
const (
	SVGTextOutline = "outline"
	SVGTextLive    = "live"
)

// The choices of [Output.Formats].
const (
	FormatSVG = "svg"
	FormatPDF = "pdf"
	FormatPNG = "png"
)

// The choices of [Run.LogFormat].
const (
	LogText = "text"
	LogJSON = "json"
)
