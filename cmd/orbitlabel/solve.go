package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/orbitlabel/orbitlabel/internal/settings"
	"github.com/orbitlabel/orbitlabel/solver"
)

type solveFlags struct {
	Effort string `key:"effort" choices:"fast|normal|best" default:"best" usage:"how much work to spend on a shorter labeling and on its proof"`
}

func solveCommand(p *program) *command {
	var flags solveFlags
	return &command{
		name: "solve", args: "FILE",
		summary: "place labels around bare points, given as JSON",
		about: `Reads points in the unit disk with the sizes of their labels, and prints a labeling as JSON, with a
			proven lower bound on its length. The file - is standard input.
			If there is no labeling, or none was found, the answer says which and the exit status is 1.`,
		examples: []string{"instance.json", "--effort fast - < instance.json"},
		options:  optionsOf(&flags),
		run:      func(ctx context.Context, args []string) error { return p.solve(ctx, args, flags) },
	}
}

func (p *program) solve(ctx context.Context, args []string, flags solveFlags) error {
	if len(args) != 1 {
		return usageErrorf("solve takes one file, or - for standard input: orbitlabel solve FILE")
	}
	if err := settings.CheckLocal("solve", args[0]); err != nil {
		return usageErrorf("%w", err)
	}
	instance, err := readInstance(args[0], p.stdin)
	if err != nil {
		return inputErrorf("%w", err)
	}
	labeling, err := solver.Solve(ctx, instance, solver.Options{Effort: solver.Effort(flags.Effort)})
	if err != nil {
		return err
	}
	if err := json.NewEncoder(p.stdout).Encode(labeling); err != nil {
		return fmt.Errorf("cannot print the labeling: %w", err)
	}
	switch labeling.Status {
	case solver.Infeasible:
		return errors.New("this instance has no labeling")
	case solver.Unknown:
		return fmt.Errorf("--effort %s found no labeling, nor a proof that there is none", flags.Effort)
	}
	return nil
}

func readInstance(path string, stdin io.Reader) (solver.Instance, error) {
	name, source := "standard input", stdin
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return solver.Instance{}, err
		}
		defer file.Close()
		name, source = path, file
	}
	instance, err := solver.ReadInstance(source)
	if err != nil {
		return solver.Instance{}, fmt.Errorf("%s: %w", name, err)
	}
	return instance, nil
}
