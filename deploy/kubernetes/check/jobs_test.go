// Package check holds the Kubernetes files against the API's own types. It is a module of its own,
// so that those types stay out of the program's dependencies.
package check

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	batchv1 "k8s.io/api/batch/v1"
	corev1 "k8s.io/api/core/v1"
	"k8s.io/apimachinery/pkg/runtime"
	"k8s.io/apimachinery/pkg/runtime/serializer/json"
)

// decode is as strict as the API server: an unknown, repeated or mistyped field is an error.
func decode(text string) (*batchv1.Job, error) {
	scheme := runtime.NewScheme()
	if err := batchv1.AddToScheme(scheme); err != nil {
		return nil, err
	}
	decoder := json.NewSerializerWithOptions(json.DefaultMetaFactory, scheme, scheme, json.SerializerOptions{Yaml: true, Strict: true})
	job := new(batchv1.Job)
	_, _, err := decoder.Decode([]byte(text), nil, job)
	return job, err
}

func load(t *testing.T, name string) (*batchv1.Job, string) {
	t.Helper()
	text, err := os.ReadFile("../" + name)
	if err != nil {
		t.Fatal(err)
	}
	job, err := decode(string(text))
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	return job, string(text)
}

func TestEachIndexRunsItsShard(t *testing.T) {
	job, _ := load(t, "render.yaml")
	pod := job.Spec.Template.Spec
	if *job.Spec.CompletionMode != batchv1.IndexedCompletion || pod.RestartPolicy != corev1.RestartPolicyNever {
		t.Error("per-index backoff and a failure policy need an Indexed Job whose pods never restart")
	}
	container := pod.Containers[0]
	index := container.Env[0]
	if want := fmt.Sprintf("metadata.annotations['%s']", batchv1.JobCompletionIndexAnnotation); index.ValueFrom.FieldRef.FieldPath != want {
		t.Errorf("%s does not come from %s", index.Name, want)
	}
	if want := fmt.Sprintf("--shard=$(%s)/%d", index.Name, *job.Spec.Completions); !slices.Contains(container.Args, want) {
		t.Errorf("the arguments %q lack %s", container.Args, want)
	}
}

func TestTheMergeSeesWhatTheShardsWrote(t *testing.T) {
	render, _ := load(t, "render.yaml")
	merge, _ := load(t, "merge.yaml")
	shards, merger := render.Spec.Template.Spec, merge.Spec.Template.Spec
	if out := "--out=" + merger.Containers[0].Args[1]; !slices.Contains(shards.Containers[0].Args, out) {
		t.Errorf("the shards do not run with %s", out)
	}
	storage := func(pod corev1.PodSpec) string {
		return fmt.Sprint(pod.Containers[0].Image, pod.Containers[0].VolumeMounts, pod.Volumes, *pod.SecurityContext.RunAsUser)
	}
	if storage(shards) != storage(merger) {
		t.Errorf("the shards have\n%s\nand the merge\n%s", storage(shards), storage(merger))
	}
}

func TestAMistakeIsCaught(t *testing.T) {
	_, text := load(t, "render.yaml")
	for right, wrong := range map[string]string{"completionMode": "completionmode", "parallelism: 4": "parallelism: four", "2Gi": "2 GB"} {
		if _, err := decode(strings.Replace(text, right, wrong, 1)); err == nil {
			t.Errorf("%q was accepted", wrong)
		}
	}
}
