// Package postgis starts a real PostgreSQL server with PostGIS for a test, on loopback and in a
// temporary directory.
package postgis

import (
	"context"
	"errors"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5/pgconn"

	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
)

// The server's one role, and its one database.
const (
	User     = "mapper"
	Password = "s3cr3t-w0rd"
	Database = "postgres"
)

// A Server runs until its test ends.
type Server struct {
	Host string // with the port
}

// URL has the password in it.
func (s *Server) URL() string {
	return fmt.Sprintf("postgres://%s:%s@%s/%s", User, Password, s.Host, Database)
}

// Start skips the test if Debian's PostGIS is not installed. It also calls [ClearEnvironment].
func Start(tb testing.TB) *Server {
	tb.Helper()
	found, _ := filepath.Glob("/usr/share/postgresql/*/extension/postgis.control")
	if len(found) == 0 {
		testenv.Missing(tb, "PostGIS")
	}
	bin := filepath.Join("/usr/lib/postgresql", strings.Split(found[0], "/")[4], "bin")
	ClearEnvironment(tb)
	dir := directory(tb)
	initdb := command(tb, dir, filepath.Join(bin, "initdb"), "--no-sync", "--encoding=UTF8", "--no-locale",
		"--auth=scram-sha-256", "--username="+User, "--pwfile=password", "data")
	if out, err := initdb.CombinedOutput(); err != nil {
		tb.Fatalf("initdb: %v\n%s", err, out)
	}

	s := &Server{Host: freePort(tb)}
	host, port, _ := net.SplitHostPort(s.Host)
	server := command(tb, dir, filepath.Join(bin, "postgres"), "-D", "data", "-h", host, "-p", port, "-k", "", "-F", "-c", "jit=off")
	server.Cancel = func() error { return server.Process.Signal(os.Interrupt) } // a fast shutdown
	var log strings.Builder
	server.Stderr = &log
	if err := server.Start(); err != nil {
		tb.Fatal(err)
	}
	ended := make(chan struct{})
	go func() { _ = server.Wait(); close(ended) }()
	tb.Cleanup(func() { <-ended })
	for s.exec(tb.Context(), "") != nil {
		select {
		case <-ended:
			tb.Fatalf("the server ended:\n%s", &log)
		case <-time.After(50 * time.Millisecond):
		}
	}
	s.Exec(tb, "CREATE EXTENSION postgis")
	return s
}

// ClearEnvironment hides libpq's variables and the user's password file until the test ends.
func ClearEnvironment(tb testing.TB) {
	for _, pair := range os.Environ() {
		if name, _, _ := strings.Cut(pair, "="); strings.HasPrefix(name, "PG") {
			tb.Setenv(name, "") // which restores it later
			_ = os.Unsetenv(name)
		}
	}
	tb.Setenv("PGPASSFILE", os.DevNull)
}

// Exec runs some statements.
func (s *Server) Exec(tb testing.TB, sql string) {
	tb.Helper()
	if err := s.exec(tb.Context(), sql); err != nil {
		tb.Fatal(err)
	}
}

func (s *Server) exec(ctx context.Context, sql string) error {
	conn, err := pgconn.Connect(ctx, s.URL())
	if err != nil {
		return err
	}
	return errors.Join(conn.Exec(ctx, sql).Close(), conn.Close(ctx))
}

// nobody is the user that runs the server in place of root, as which it will not start.
const nobody = 65534

// directory is not the test's own, which another user could not enter.
func directory(tb testing.TB) string {
	dir, err := os.MkdirTemp("", "postgis") //nolint:usetesting // see above
	if err == nil {
		tb.Cleanup(func() { _ = os.RemoveAll(dir) })
		err = os.WriteFile(filepath.Join(dir, "password"), []byte(Password), 0o644)
	}
	if err == nil && os.Geteuid() == 0 {
		err = os.Chown(dir, nobody, nobody)
	}
	if err != nil {
		tb.Fatal(err)
	}
	return dir
}

func command(tb testing.TB, dir string, args ...string) *exec.Cmd {
	if os.Geteuid() == 0 {
		args = append([]string{testenv.Program(tb, "setpriv"), fmt.Sprint("--reuid=", nobody), fmt.Sprint("--regid=", nobody), "--clear-groups"}, args...)
	}
	cmd := exec.CommandContext(tb.Context(), args[0], args[1:]...)
	cmd.Dir = dir
	return cmd
}

func freePort(tb testing.TB) string {
	listener, err := new(net.ListenConfig).Listen(tb.Context(), "tcp", "127.0.0.1:0")
	if err != nil {
		tb.Fatal(err)
	}
	defer listener.Close()
	return listener.Addr().String()
}
