package pipeline

import (
	"context"
	"fmt"
	"strings"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/settings"
	"github.com/orbitlabel/orbitlabel/internal/spool"
	"github.com/orbitlabel/orbitlabel/internal/survey"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/auto"
)

// firstReading is what comes of surveying a job's inputs. It is zero if they were not surveyed.
type firstReading struct {
	flags, others []string
	pipes         *spool.Spool // for the second reading; the caller closes it
}

// explain adds the chosen test to an error whose remedy is another, since a test that is given rules out choosing one.
func (f firstReading) explain(err error) error {
	for _, flag := range f.flags {
		if test, ok := strings.CutPrefix(flag, "--where="); ok && strings.Contains(err.Error(), "--where") {
			return fmt.Errorf("%w; with any of these, also give --where %q, which was chosen for you", err, test)
		}
	}
	return err
}

// chooseFields completes a job from a first reading of its inputs, if it asks for that and has left something open.
func chooseFields(job *config.Job, read func(ingest.Options) (*ingest.Dataset, error)) (firstReading, error) {
	if !job.Figures.Auto || !auto.NeedsSurvey(*job) {
		return firstReading{}, nil
	}
	options := readOptions(*job)
	options.Survey, options.Spool = new(survey.Table), new(spool.Spool)
	options.Centred = job.Figures.Center != nil || job.Figures.EachFile() != ""
	if _, err := read(options); err != nil {
		options.Spool.Close()
		return firstReading{}, err
	}
	flags, others := auto.Choose(job, options.Survey)
	return firstReading{flags, others, options.Spool}, nil
}

// chooseForOne makes the rest of the choices for a job with one figure, so that its flags say everything.
// Each figure of a set makes those for itself.
func (p *preparedJob) chooseForOne(ctx context.Context) (err error) {
	if !p.job.Figures.Auto || len(p.frames) != 1 {
		return nil
	}
	var flags []string
	p.frames[0], flags, err = p.composer.Choose(ctx, p.frames[0])
	settings.ChoicesFor(&p.job).Adopt(flags)
	p.job.Figures.Auto, p.chosen = false, append(p.chosen, flags...)
	return err
}
