package limit

import (
	"errors"
	"fmt"
)

// The limits on zip archives, XML, and what a reader must hold before it can give a record.
const (
	Unpacked  = 2048 * mib   // of what is read from a zip archive
	XML       = 1024 * mib   // of an XML text, which is slower to read
	Ratio     = 500          // of a member's size to its packed size, once it is larger than Feature
	Directory = 16 * mib     // of a zip archive's list of members
	Tag       = 1 * mib      // of an XML tag with its attributes
	Held      = 256 * mib    // of a workbook's shared strings, a topology's arcs, or tracks that wait for waypoints
	Layers    = 10_000       // sheets, tables, objects or members to choose from
	Reference = 4 * mib      // of a TopoJSON geometry, which only refers to its arcs
	Points    = Feature / 16 // of a geometry that takes less room in its file than in memory
)

// The refusal that goes with each limit.
var (
	ErrUnpacked  = fmt.Errorf("it unpacks to more than the limit of %d GiB; divide it, or export it as CSV or GeoJSON", Unpacked>>30)
	ErrXML       = fmt.Errorf("its XML is larger than the limit of %d GiB; divide it, or export it as CSV or GeoJSON", XML>>30)
	ErrRatio     = fmt.Errorf("it unpacks to more than the limit of %d times its size, as a zip bomb does; if you trust it, unpack it first", Ratio)
	ErrDirectory = fmt.Errorf("its list of members is larger than the limit of %d MiB; unpack the file that you need", Directory/mib)
	ErrTag       = fmt.Errorf("a tag is larger than the limit of %d MiB; look for a quote left open", Tag/mib)
	ErrElement   = fmt.Errorf("a row, feature or other element is larger than the limit of %d MiB; simplify it", Feature/mib)
	ErrNesting   = fmt.Errorf("elements are nested deeper than the limit of %d levels; flatten the data", Depth)
	ErrStrings   = fmt.Errorf("the workbook's texts pass the limit of %d MiB; save the sheet as CSV", Held/mib)
	ErrMerges    = fmt.Errorf("the list of merged cells passes the limit of %d MiB in memory; unmerge them", Held/mib)
	ErrLayers    = errors.New("there are more layers than the limit of 10,000; export the one that you need")
	ErrTracks    = fmt.Errorf("the tracks and routes pass the limit of %d MiB in memory; choose with --layer tracks or --layer routes", Held/mib)
	ErrTopology  = fmt.Errorf("the topology passes the limit of %d MiB in memory; simplify it, or export it as GeoJSON", Held/mib)
	ErrReference = fmt.Errorf("a geometry with its properties is larger than the limit of %d MiB; simplify it, or export it as GeoJSON", Reference/mib)
)
