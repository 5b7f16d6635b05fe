package main

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/pipeline"
)

const (
	exitDone        = 0
	exitFailed      = 1
	exitUsage       = 2
	exitInput       = 3
	exitInterrupted = 130
	exitTerminated  = 143
)

// statusError is an error that calls for a particular exit status.
type statusError struct {
	error
	status int
}

func (e statusError) Unwrap() error { return e.error }

// usageErrorf returns an error for which the flags or the configuration are at fault.
func usageErrorf(format string, args ...any) error {
	return statusError{fmt.Errorf(format, args...), exitUsage}
}

// inputErrorf returns an error for which an input is at fault.
func inputErrorf(format string, args ...any) error {
	return statusError{fmt.Errorf(format, args...), exitInput}
}

func interruption(received os.Signal) error {
	if received == os.Interrupt {
		return statusError{errors.New("interrupted by SIGINT"), exitInterrupted}
	}
	return statusError{errors.New("interrupted by SIGTERM"), exitTerminated}
}

func exitStatus(err error) int {
	marked, isMarked := errors.AsType[statusError](err)
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, pipeline.ErrSettings), errors.Is(err, ingest.ErrSettings):
		return exitUsage
	case errors.Is(err, pipeline.ErrInput):
		return exitInput
	case isMarked:
		return marked.status
	}
	return exitFailed
}

// finish logs the error or the closing record, and returns the exit status. After a signal, the command may still be running.
func (p *program) finish(err error) int {
	p.mu.Lock()
	defer p.mu.Unlock()
	status := exitStatus(err)
	record := append([]any{"status", status}, p.counts...)
	if err != nil {
		message := strings.ReplaceAll(strings.TrimSpace(err.Error()), "\n", "; ")
		p.console.log.Error(message, record...)
	} else if p.counts != nil {
		p.console.log.Info("done", record...)
	}
	return status
}
