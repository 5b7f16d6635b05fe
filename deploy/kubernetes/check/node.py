"""Stands in for a node, for scripts/kubernetes-test: python3 node.py PROGRAM DIRECTORY

It runs each pod's arguments with PROGRAM, and reports its status as a kubelet would. DIRECTORY/data
is the volume. Each pod leaves its log and its process id in DIRECTORY.
"""

import json
import signal
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

Pod = dict[str, Any]
program, work = sys.argv[1], Path(sys.argv[2])


def kubectl(*args: str, send: object = None) -> str:
    return subprocess.run(["kubectl", *args], input=json.dumps(send), text=True, stdout=subprocess.PIPE, check=True).stdout


def report(pod: Pod, phase: str, state: dict[str, Any]) -> None:
    container = pod["spec"]["containers"][0]
    status = {"name": container["name"], "image": container["image"], "state": state}
    patch = {"status": {"phase": phase, "containerStatuses": [status]}}
    kubectl("patch", "pod", pod["metadata"]["name"], "--subresource=status", "--patch", json.dumps(patch))


def start(pod: Pod) -> subprocess.Popen[bytes]:
    name, container = pod["metadata"]["name"], pod["spec"]["containers"][0]
    kubectl("create", "--filename=-", send={"apiVersion": "v1", "kind": "Binding", "metadata": {"name": name}, "target": {"name": "stand-in"}})
    report(pod, "Running", {"running": {}})
    args = [arg.replace("/data/", f"{work}/data/") for arg in container["args"]]
    for variable in container.get("env", []):
        kind, key, _ = variable["valueFrom"]["fieldRef"]["fieldPath"].split("'")
        value = pod["metadata"][kind.removeprefix("metadata.").rstrip("[")][key]
        args = [arg.replace(f"$({variable['name']})", value) for arg in args]
    with open(work / f"{name}.log", "wb") as log:
        process = subprocess.Popen([program, *args], stdout=log, stderr=log)
    (work / f"{name}.pid").write_text(str(process.pid))
    return process


def tend(pod: Pod) -> None:
    name, deleted = pod["metadata"]["name"], "deletionTimestamp" in pod["metadata"]
    if pod["status"]["phase"] == "Pending" and not deleted:
        running[name] = start(pod)
    elif name not in running:
        if deleted and pod["metadata"]["deletionGracePeriodSeconds"]:
            kubectl("delete", "pod", name, "--grace-period=0", "--force", "--wait=false", "--ignore-not-found")
    elif (code := running[name].poll()) is not None:
        report(pod, "Failed" if code else "Succeeded", {"terminated": {"exitCode": code if code >= 0 else 128 - code}})
        del running[name]
    elif deleted and name not in told:
        told.add(name)
        running[name].terminate()
        running[name].send_signal(signal.SIGCONT)  # the test may have stopped it


running: dict[str, subprocess.Popen[bytes]] = {}
told: set[str] = set()
signal.signal(signal.SIGTERM, lambda *_: sys.exit())
try:
    while True:
        for item in json.loads(kubectl("get", "pods", "--output=json"))["items"]:
            try:
                tend(item)
            except subprocess.CalledProcessError:
                pass  # the pod has changed meanwhile; kubectl has said how
        time.sleep(0.5)
finally:
    for left in running.values():
        left.kill()
