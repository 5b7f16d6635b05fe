// Package version says which build of the program is running.
package version

import "runtime/debug"

// release is set by the linker in builds that have no version control to ask.
var release string

// String returns the release's name, or else the version that the Go toolchain stamped on the binary.
func String() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
