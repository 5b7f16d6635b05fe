#!/bin/sh
# Runs the shards of render.yaml and then merge.yaml, in kubectl's current namespace. It fails as
# soon as either Job does, or when one has run for TIMEOUT seconds, four hours unless set.
# The Job has the same deadline, so the cluster then ends its pods, even if this script is gone.
set -eu
here=$(dirname "$0")
timeout=${TIMEOUT:-14400}
interval=${INTERVAL:-10}

fail() {
	echo "$0: $*" >&2
	exit 1
}

# run FILE creates a Job and waits for its end. "kubectl wait" can wait for only one condition, and
# so would sit out a failure.
run() {
	job=$(sed "s/\(activeDeadlineSeconds:\).*/\1 $timeout/" "$here/$1" | kubectl create -f - -o name)
	deadline=$(($(date +%s) + timeout))
	errors=0
	while [ "$(date +%s)" -lt "$deadline" ]; do
		if conditions=$(kubectl get "$job" -o 'jsonpath={.status.conditions[?(@.status=="True")].type}'); then
			errors=0
		else
			errors=$((errors + 1))
			[ $errors -lt 6 ] || fail "cannot follow $job"
		fi
		case $conditions in
		*Failed* | *FailureTarget*) fail "$job failed; see: kubectl logs $job" ;;
		*Complete*) return ;;
		esac
		sleep "$interval"
	done
	fail "$job did not end in $timeout s"
}

# A Job runs once. Last night's must go first, with its pods, which may still hold locks.
kubectl delete -f "$here/render.yaml" -f "$here/merge.yaml" --ignore-not-found --cascade=foreground
run render.yaml
run merge.yaml
