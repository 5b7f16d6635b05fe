package config

// Run says how the work is done. Nothing here but Previous changes what a figure looks like.
type Run struct {
	// How many figures to make at once; 0, the default, is one for each core.
	Jobs int `key:"jobs" placeholder:"N" min:"0" max:"1024"`
	// Redraw every figure, changed or not.
	Force bool `key:"force"`
	// Replace files in the output directory that orbitlabel did not make; without it, the run stops before it writes.
	Overwrite bool `key:"overwrite"`
	// Remove the figures of earlier runs that no longer exist.
	Prune bool `key:"prune"`
	// Say what would happen, and write nothing.
	DryRun bool `key:"dry-run"`
	// Fail, before writing anything, if a row is skipped.
	Strict bool `key:"strict"`
	// Fail, before writing anything, if more rows than this are skipped.
	MaxSkipped *Quota `key:"max-skipped" placeholder:"N|N%"`
	// Fail, before writing anything, if fewer rows are read than this, or than this share of the last run's.
	MinRows *Quota `key:"min-rows" placeholder:"N|N%"`
	// Finish the run, but end with status 1 if there was any warning or skipped row.
	FailOnWarning bool `key:"fail-on-warning"`
	// Keep labels, frames, colours and shade classes near to those in this earlier output, which may be --out itself.
	Previous string `key:"previous" path:"" placeholder:"DIR"`
	// Write a JSON report of the figures and labels that differ from the last run's.
	Changes string `key:"changes" path:"" placeholder:"FILE"`
	// Make only share I of N, counting from 0; merge joins the shares.
	Shard *Shard `key:"shard" placeholder:"I/N"`
	// A name for tonight's shards, so that a merge with the same name takes none from an earlier night.
	RunID string `key:"run-id" placeholder:"NAME"`
	// Where tiles and inputs from a URL are kept; without it, in the user's cache folder.
	Cache string `key:"cache" path:"" placeholder:"DIR"`
	// The form of the messages on standard error.
	LogFormat string `key:"log-format" choices:"text|json" default:"text"`
	// Print only warnings and errors.
	Quiet bool `key:"quiet" short:"q"`
}
