//go:build unix

package processtest

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/pipeline/internal/fixture"
)

// withStandIn returns a command for a script in deploy/ that finds a shell script in place of a
// scheduler's client. That may keep its state in $STATE.
func withStandIn(t *testing.T, state, client, standIn, script string, args ...string) *exec.Cmd {
	figuretest.Must(t, os.Chmod(fixture.Write(t, state, client, "#!/bin/sh\n"+standIn), 0o777))
	cmd := exec.Command("sh", append([]string{filepath.Join("../../../deploy", script)}, args...)...)
	cmd.Env = append(os.Environ(), "PATH="+state+":"+os.Getenv("PATH"), "STATE="+state, "ORBITLABEL="+program)
	return cmd
}

// sbatch runs an array of two tasks, or else one job, at once. It notes the last one's status.
const sbatch = `
tasks=0
case $2 in --array=0-1) tasks="0 1" ;; esac
shift 2
for task in $tasks; do
	SLURM_ARRAY_TASK_ID=$task SLURM_CPUS_PER_TASK=1 sh "$@" >&2
	echo $? >"$STATE/status"
done
echo "7;cluster"
`

func TestANightOnSlurmFailsIfItsShardsDid(t *testing.T) {
	state, out := t.TempDir(), t.TempDir()
	towns, empty := fixture.Input(t, fixture.Towns(4)), fixture.Input(t, "")
	for _, night := range []struct {
		args          []string
		status, words string
	}{
		{[]string{towns}, "0", "4 figures"},
		{[]string{towns, "--prun"}, "1", "no shard has finished with --run-id"},
		{[]string{empty}, "1", "no shard has finished with --run-id"},
		{[]string{towns, "--prune"}, "0", "4 unchanged"},
	} {
		args := append([]string{"2", out, "--zoom", "6"}, night.args...)
		start(t, withStandIn(t, state, "sbatch", sbatch, "slurm/submit.sh", args...)).ends(t, 0, night.words)
		if status, _ := os.ReadFile(filepath.Join(state, "status")); strings.TrimSpace(string(status)) != night.status {
			t.Errorf("with %q the merge exited with %s", night.args, status)
		}
		start(t, exec.Command(program, "verify", out)).ends(t, 0, "is sound")
	}
}

// kubectl keeps a Job until it is deleted. The Job runs for one look, and then has the conditions
// in $render or $merge.
const kubectl = `
case $1 in
delete) rm -f "$STATE"/*.job ;;
create)
	job=$(cat)
	echo "$job" | grep -q "^  activeDeadlineSeconds: ${TIMEOUT:-14400}$" || exit 1
	name=$(echo "$job" | sed -n 's/^  name: orbitlabel-//p')
	[ ! -e "$STATE/$name.job" ] || exit 1
	: >"$STATE/$name.job"
	echo "ran $name" >&2
	echo "job.batch/$name" ;;
get)
	name=${2#*/}
	[ ! -s "$STATE/$name.job" ] || printenv "$name" || exit 1
	echo seen >"$STATE/$name.job" ;;
*) exit 1 ;;
esac
`

func TestEachNightOnKubernetesRunsAndReportsAFailureAtOnce(t *testing.T) {
	const complete, failed = "SuccessCriteriaMet Complete", "FailureTarget Failed"
	state := t.TempDir()
	for _, night := range []struct {
		env    []string
		status int
		words  string
	}{
		{[]string{"render=" + complete, "merge=" + complete}, 0, "ran render\nran merge\n"},
		{[]string{"render=" + complete, "merge=" + complete}, 0, "ran render\nran merge\n"},
		{[]string{"render=" + failed}, 1, "job.batch/render failed"},
		{[]string{"render=" + complete, "merge=" + failed}, 1, "job.batch/merge failed"},
		{[]string{"render=", "TIMEOUT=0"}, 1, "did not end"},
		{nil, 1, "cannot follow"},
	} {
		cmd := withStandIn(t, state, "kubectl", kubectl, "kubernetes/run.sh")
		cmd.Env = append(append(cmd.Env, "INTERVAL=0"), night.env...)
		start(t, cmd).ends(t, night.status, night.words)
	}
}
