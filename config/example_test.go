package config_test

import (
	"fmt"
	"log"

	"github.com/orbitlabel/orbitlabel/config"
)

func ExampleLoad() {
	job, err := config.Load("../examples/countries/countries.yaml")
	if err != nil {
		log.Fatal(err)
	}
	job.Page.Theme = config.ThemeDark
	fmt.Println(job.Fields.Value, job.Donut(), job.Validate())
	// Output: population true <nil>
}

func ExampleJob_Validate() {
	job := config.Default()
	job.Inputs = []string{"towns.csv"}
	job.Labels.Show = config.ShowPercent
	fmt.Println(job.Validate())
	// Output: --show needs --value FIELD; add --labels text too, for a ring of names and not a donut
}
