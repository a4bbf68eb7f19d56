package main

import (
	"runtime"
	"testing"
	"time"
)

func TestCheckOutcome(t *testing.T) {
	cases := []struct {
		name string
		job  func()
		want string
	}{
		{"a job that returns", func() {}, "returned"},
		{"a job that panics", func() { panic("boom") }, "panicked"},
		{"a job that calls Goexit", runtime.Goexit, "exited"},
		{"a slow job that returns", func() { time.Sleep(20 * time.Millisecond) }, "returned"},
		{"a job that recovers from its own panic", func() {
			defer func() { recover() }()
			panic("boom")
		}, "returned"},
		{"Goexit in a deferred call", func() { defer runtime.Goexit() }, "exited"},
	}
	for _, c := range cases {
		expect(t, c.name, attempt(func() any { return Outcome(c.job) }), c.want)
	}
}
