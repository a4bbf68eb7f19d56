package main

import (
	"runtime"
	"testing"
	"time"
)

func TestCheckFirst(t *testing.T) {
	// race has one quick mirror among slow ones, which answer only after First has returned.
	race := func(mirrors, quick int) (answer any, leaked int) {
		before := runtime.NumGoroutine()
		release := make(chan struct{})
		asks := make([]func() string, mirrors)
		for i := range asks {
			asks[i] = func() string { <-release; return "slow" }
		}
		asks[quick] = func() string { return "quick" }
		answer = attempt(func() any { return First(asks...) })
		close(release)
		for range 50 {
			if leaked = max(0, runtime.NumGoroutine()-before); leaked == 0 {
				break
			}
			time.Sleep(10 * time.Millisecond)
		}
		return answer, leaked
	}

	answer, leaked := race(4, 2)
	expect(t, "the answer from 4 mirrors, without waiting for the slow ones", answer, "quick")
	expect(t, "goroutines leaked by 4 mirrors", leaked, 0)

	answer, leaked = race(200, 199)
	expect(t, "the answer from 200 mirrors", answer, "quick")
	expect(t, "goroutines leaked by 200 mirrors", leaked, 0)

	answer, _ = race(1, 0)
	expect(t, "the answer from a single mirror", answer, "quick")
}
