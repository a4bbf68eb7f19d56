package main

import (
	"testing"
	"time"
)

func TestCheckBoth(t *testing.T) {
	run := func(f, g func() int) any {
		return attempt(func() any {
			first, second := Both(f, g)
			return []int{first, second}
		})
	}
	quick := func(n int) func() int { return func() int { return n } }
	slow := func(n int) func() int {
		return func() int { time.Sleep(50 * time.Millisecond); return n }
	}
	expect(t, "f finishes first", run(quick(1), slow(2)), []int{1, 2})
	expect(t, "g finishes first", run(slow(3), quick(4)), []int{3, 4})

	meet := make(chan bool)
	f := func() int { meet <- true; return 5 }
	g := func() int { <-meet; return 6 }
	expect(t, "f and g can finish only if they run together", run(f, g), []int{5, 6})
}
