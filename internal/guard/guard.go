// Package guard runs work that may panic, or may not heed an interrupt.
package guard

import (
	"context"
	"fmt"
	"runtime/debug"
)

// PanicError is a panic that was caught.
type PanicError struct {
	Value any
	Stack []byte
}

func (e PanicError) Error() string { return fmt.Sprintf("internal error: %v", e.Value) }

// Catch turns a panic into an error. It must be deferred.
func Catch(err *error) {
	if value := recover(); value != nil {
		*err = PanicError{value, debug.Stack()}
	}
}

// Call calls work and catches its panic. When ctx ends, it returns without waiting,
// since a rasterizer or a read of standard input cannot be interrupted. So work must write no file.
func Call[T any](ctx context.Context, work func() (T, error)) (T, error) {
	var value T
	done := make(chan error, 1)
	go func() {
		var err error
		defer func() { done <- err }()
		defer Catch(&err)
		value, err = work()
	}()
	select {
	case err := <-done:
		return value, err
	case <-ctx.Done():
		return *new(T), ctx.Err()
	}
}
