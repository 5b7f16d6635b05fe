# Joins the shards of render.yaml, once that Job has ended. It fails if a shard is missing.
apiVersion: batch/v1
kind: Job
metadata:
  name: orbitlabel-merge
spec:
  backoffLimit: 2
  activeDeadlineSeconds: 14400 # run.sh puts its TIMEOUT here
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
            - merge
            - /data/tiles
            - --out=/data/tiles
            - --log-format=json
          resources:
            limits:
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
