# docker build -t orbitlabel .                          the program alone
# docker build -t orbitlabel:fonts --target fonts .     with Noto fonts for all scripts

ARG BUILDER_IMAGE=golang:1.26
ARG DEBIAN_IMAGE=debian:bookworm-slim

# Every RUN here is in exec form, so the builder needs Go and Debian's ca-certificates, and no shell.
FROM ${BUILDER_IMAGE} AS build
# This makes the empty directory that the image works in.
WORKDIR /image/data
WORKDIR /src
COPY go.mod go.sum ./
RUN ["go", "mod", "download"]
COPY . .
ARG VERSION
ENV CGO_ENABLED=0 \
    GOFLAGS="-trimpath '-ldflags=-s -w -X github.com/orbitlabel/orbitlabel/internal/version.release=${VERSION}'"
RUN ["go", "build", "-o", "/image/orbitlabel", "./cmd/orbitlabel"]
RUN ["go", "run", "./scripts/notices", "/image/THIRD_PARTY_NOTICES.txt"]

FROM scratch AS program
COPY --from=build /image/orbitlabel /image/THIRD_PARTY_NOTICES.txt /src/LICENSE /
# The authorities that a --basemap https://… is checked against, and their licence.
COPY --from=build /etc/ssl/certs/ca-certificates.crt /etc/ssl/certs/
COPY --from=build /usr/share/doc/ca-certificates/copyright /usr/share/doc/ca-certificates/
COPY --from=build --chown=65532:65532 /image/data /data
USER 65532:65532
WORKDIR /data
# The user has no home, and tiles should outlast the container. Nor is there a /tmp, and the root may be read-only.
ENV XDG_CACHE_HOME=/data/.cache TMPDIR=/data
ENTRYPOINT ["/orbitlabel"]
CMD ["--help"]

FROM ${DEBIAN_IMAGE} AS noto
RUN apt-get update && apt-get install --yes --no-install-recommends fonts-noto-core fonts-noto-cjk

FROM program AS fonts
COPY --from=noto /usr/share/fonts /usr/share/fonts
COPY --from=noto /usr/share/doc/fonts-noto-core/copyright /usr/share/doc/fonts-noto-core/
COPY --from=noto /usr/share/doc/fonts-noto-cjk/copyright /usr/share/doc/fonts-noto-cjk/

# The last stage is the default target.
FROM program
