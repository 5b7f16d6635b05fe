package main

import (
	"cmp"
	"context"

	"github.com/orbitlabel/orbitlabel/pipeline"
)

type mergeFlags struct {
	Out       string `key:"out" short:"o" path:"" placeholder:"DIR" usage:"the directory to write to; it may be one of the shards'"`
	Overwrite bool   `key:"overwrite" usage:"replace files there that orbitlabel did not make"`
	RunID     string `key:"run-id" placeholder:"NAME" usage:"take only the shards that ran with this --run-id, and so none from an earlier night"`
}

func mergeCommand(p *program) *command {
	var flags mergeFlags
	return &command{
		name: "merge", args: "DIR... -o DIR",
		summary: "join the parts of a job that was split with render --shard",
		about: `Joins shards into the files that a single run would have made. The directories may be one and the same.
			Nothing is written if a shard is missing, or was made from other inputs or settings.`,
		examples: []string{"tiles -o tiles", "shard-0 shard-1 shard-2 -o tiles"},
		options:  append(optionsOf(&flags), p.logOptions()...),
		run:      func(ctx context.Context, dirs []string) error { return p.merge(ctx, dirs, flags) },
	}
}

func (p *program) merge(ctx context.Context, dirs []string, flags mergeFlags) error {
	if len(dirs) == 0 || flags.Out == "" {
		return usageErrorf("merge needs the shards' directories and one to write to: orbitlabel merge DIR... -o DIR")
	}
	opts := p.pipelineOptions()
	opts.Overwrite, opts.RunID = flags.Overwrite, flags.RunID
	summary, err := pipeline.Merge(ctx, dirs, flags.Out, opts)
	return cmp.Or(err, p.report(summary, "copied", err))
}
