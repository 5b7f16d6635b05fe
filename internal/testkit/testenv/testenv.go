// Package testenv finds the other programs and fonts that some tests need.
package testenv

import (
	"errors"
	"os"
	"os/exec"
	"testing"
)

// Program returns the path of a program on PATH. Without it the test is skipped, or fails if
// TEST_NO_SKIP is set.
func Program(tb testing.TB, name string) string {
	tb.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		Missing(tb, name)
	}
	return path
}

// File is like [Program], for an installed file such as a font.
func File(tb testing.TB, path string) string {
	tb.Helper()
	if _, err := os.Stat(path); err != nil {
		Missing(tb, path)
	}
	return path
}

// Run runs a program that [Program] finds, and returns its standard output.
func Run(tb testing.TB, name string, args ...string) []byte {
	tb.Helper()
	cmd := exec.CommandContext(tb.Context(), Program(tb, name), args...)
	out, err := cmd.Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		tb.Fatalf("%s: %v\n%s%s", cmd, err, out, exit.Stderr)
	} else if err != nil {
		tb.Fatalf("%s: %v", cmd, err)
	}
	return out
}

// ChromiumFlags returns the flags for a headless Chromium that has a new profile, and makes no
// requests of its own.
func ChromiumFlags(tb testing.TB) []string {
	flags := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--user-data-dir=" + tb.TempDir(),
	}
	if os.Geteuid() == 0 {
		flags = append(flags, "--no-sandbox") // it will not start as root otherwise
	}
	return flags
}

// Missing skips the test for want of something, or fails it if TEST_NO_SKIP is set.
func Missing(tb testing.TB, what string) {
	tb.Helper()
	if os.Getenv("TEST_NO_SKIP") != "" {
		tb.Fatalf("%s is not installed, and TEST_NO_SKIP is set", what)
	}
	tb.Skipf("%s is not installed", what)
}
