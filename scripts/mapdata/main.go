// Mapdata makes the map data that is kept in the repository, one kind at a time. It runs at the
// repository's root, and docs/data.md lists the packages that it reads.
package main

import (
	"encoding/json"
	"io/fs"
	"log"
	"os"
	"path/filepath"
)

var generators = map[string]func(modules fs.FS) error{
	"places": writePlaces, "map": writeMap, "names": writeCountryNames,
	"towns": writeTowns, "airports": writeAirports, "counties": writeCounties,
}

func main() {
	log.SetFlags(0)
	if len(os.Args) != 3 || generators[os.Args[1]] == nil {
		log.Fatal("usage: mapdata places|map|names|towns|airports|counties NODE_MODULES")
	}
	if err := generators[os.Args[1]](os.DirFS(os.Args[2])); err != nil {
		log.Fatal(err)
	}
}

func readJSON(modules fs.FS, name string, into any) error {
	data, err := fs.ReadFile(modules, name)
	if err != nil {
		return err
	}
	return json.Unmarshal(data, into)
}

// files holds the contents of files by their names.
type files map[string][]byte

func writeFiles(dir string, contents files) error {
	for name, data := range contents {
		if err := os.WriteFile(filepath.Join(dir, name), data, 0o644); err != nil {
			return err
		}
	}
	return nil
}
