package main

import (
	"fmt"
	"testing"
	"testing/synctest"
	"time"
)

func TestCheckCollect(t *testing.T) {
	const ms = time.Millisecond

	// On the real clock: an answer that misses the close spins, and would stall the fake one.
	closed := make(chan int)
	close(closed)
	count := attempt(func() any { return len(Collect(closed, 20*ms)) })
	expect(t, "how many values a closed, empty channel gives", count, 0)
	if count != 0 {
		return
	}

	// auction sends 0, 1, 2… one every gap, and closes after a further pause.
	auction := func(bids int, gap, pause, limit time.Duration) (result any) {
		// synctest panics if the answer leaves a goroutine blocked, which the task allows.
		defer func() { recover() }()
		synctest.Test(t, func(*testing.T) {
			in := make(chan int, bids)
			go func() {
				for bid := range bids {
					time.Sleep(gap)
					in <- bid
				}
				time.Sleep(pause)
				close(in)
			}()
			result = attempt(func() any {
				start := time.Now()
				got := Collect(in, limit)
				return fmt.Sprint(got, " after ", time.Since(start))
			})
			time.Sleep(time.Hour)
		})
		return result
	}
	expect(t, "closed at 30ms, limit 100ms", auction(3, 10*ms, 0, 100*ms), "[0 1 2] after 30ms")
	expect(t, "no bids, limit 100ms", auction(0, 0, 500*ms, 100*ms), "[] after 100ms")
	expect(t, "two bids and then silence, limit 200ms", auction(2, 10*ms, 500*ms, 200*ms), "[0 1] after 200ms")
	expect(t, "a bid every 40ms, limit 100ms", auction(8, 40*ms, 0, 100*ms), "[0 1] after 100ms")
}
