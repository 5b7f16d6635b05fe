package store

import (
	"errors"
	"testing"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
)

func TestInputsShareOneBudget(t *testing.T) {
	budget := Budget{bytes: limit.Kept - 20<<10}
	if err := New(nil, &budget).Add(&Row{}); err != nil {
		t.Fatal(err)
	}
	if err := New(nil, &budget).Add(&Row{}); !errors.Is(err, limit.ErrKept) {
		t.Errorf("error = %v, want %v", err, limit.ErrKept)
	}
}
