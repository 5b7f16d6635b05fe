# Four shards as an Indexed Job. run.sh runs it, and then merge.yaml.
#
# The claim orbitlabel-data must be ReadWriteMany, support file locks, and hold places.csv.
# Build the image from the Dockerfile, push it, and name it here and in merge.yaml by a fixed tag:
# shards from different builds do not merge.
apiVersion: batch/v1
kind: Job
metadata:
  name: orbitlabel-render
spec:
  completionMode: Indexed
  completions: 4 # also in --shard below
  parallelism: 4
  backoffLimitPerIndex: 3
  activeDeadlineSeconds: 14400 # run.sh puts its TIMEOUT here
  podReplacementPolicy: Failed # a pod that is still ending holds its shard's lock
  podFailurePolicy:
    rules:
      - action: FailJob # wrong settings or input: trying again cannot help
        onExitCodes:
          operator: In
          values: [2, 3]
      - action: Ignore # an evicted shard goes on where it stopped
        onPodConditions:
          - type: DisruptionTarget
            status: "True"
  ttlSecondsAfterFinished: 43200
  template:
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 65532
        runAsGroup: 65532
        fsGroup: 65532
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: orbitlabel
          image: orbitlabel:TAG
          args:
            - render
            - /data/places.csv
            - --zoom=6
            - --prune
            - --out=/data/tiles
            - --shard=$(SHARD)/4
            - --log-format=json
          env:
            - name: SHARD
              valueFrom:
                fieldRef:
                  fieldPath: metadata.annotations['batch.kubernetes.io/job-completion-index']
          resources:
            limits: # the CPU limit sets the default of --jobs
              cpu: "2"
              memory: 2Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: data
              mountPath: /data
      volumes:
        - name: data
          persistentVolumeClaim:
            claimName: orbitlabel-data
