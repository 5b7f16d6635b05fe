package main

import (
	"context"
	"encoding/json"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/settings"
)

func schemaCommand(p *program) *command {
	return &command{
		name:    "schema",
		summary: "print the JSON Schema of the configuration file",
		about: `Prints the JSON Schema of the file that --config reads. An editor can then complete and check keys,
			if the file starts with "# yaml-language-server: $schema=orbitlabel.schema.json".`,
		examples: []string{"> orbitlabel.schema.json"},
		run: func(_ context.Context, args []string) error {
			if len(args) > 0 {
				return usageErrorf("schema takes no arguments")
			}
			encoder := json.NewEncoder(p.stdout)
			encoder.SetEscapeHTML(false)
			encoder.SetIndent("", "  ")
			return encoder.Encode(settings.Schema("orbitlabel configuration", new(config.Job)))
		},
	}
}
