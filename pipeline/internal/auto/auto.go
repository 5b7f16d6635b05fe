// Package auto chooses from a survey of the columns what the user has left open of a job's fields.
// What depends on the page, such as the number of labels, is chosen by package layout.
package auto

import (
	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/settings"
	"github.com/orbitlabel/orbitlabel/internal/survey"
)

// chooser is a job while the rules complete it.
type chooser struct {
	*settings.Choices
	job    *config.Job
	table  *survey.Table // the rows that the choices so far keep
	others []string      // the numbers that the figure does not show
}

// rules are applied in order. Each does nothing where it is unsure.
var rules = []func(*chooser){
	keepToCountry, leaveOutOrigin, keepLatest, countRows, chooseLabel, shadeAreas, labelBothEnds, rankPoints, colorByCategory, colorRoutes,
}

// numberKeys are the settings by which a user says which number matters.
var numberKeys = []string{"value", "bars", "shade", "priority", "size-by", "combine"}

// NeedsSurvey reports whether a job leaves open anything that is worth a second reading.
func NeedsSurvey(job config.Job) bool {
	c := settings.ChoicesFor(&job)
	return c.Open("label") || c.Open("value", "bars", "shade", "priority", "combine")
}

// Choose completes a job. It returns its choices as flags, and the names of the numbers that it passed over.
func Choose(job *config.Job, table *survey.Table) (flags, others []string) {
	c := &chooser{Choices: settings.ChoicesFor(job), job: job, table: table}
	if table.Rows() == 0 {
		return nil, nil
	}
	for _, rule := range rules {
		rule(c)
	}
	return c.Flags, c.others
}
