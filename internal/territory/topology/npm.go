package topology

import (
	"archive/tar"
	"compress/gzip"
	"encoding/json"
	"fmt"
	"io"
	"os"
)

// ReadJSON decodes a member of a gzipped tar archive, such as an npm package.
func ReadJSON(archive, member string, into any) error {
	data, err := ReadMember(archive, member)
	if err != nil {
		return err
	}
	return json.Unmarshal(data, into)
}

// ReadMember returns a member of a gzipped tar archive.
func ReadMember(archive, member string) ([]byte, error) {
	file, err := os.Open(archive)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data, err := findMember(file, member)
	if err != nil {
		return nil, fmt.Errorf("%s: reading %s: %w", archive, member, err)
	}
	return data, nil
}

func findMember(archive io.Reader, member string) ([]byte, error) {
	unzipped, err := gzip.NewReader(archive)
	if err != nil {
		return nil, err
	}
	for members := tar.NewReader(unzipped); ; {
		header, err := members.Next()
		if err != nil {
			return nil, err
		}
		if header.Name == member {
			return io.ReadAll(members)
		}
	}
}
