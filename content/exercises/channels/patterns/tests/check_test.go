package main

import (
	"context"
	"testing"
	"time"
)

func TestCheckDouble(t *testing.T) {
	expect(t, "1, 0, 3, and then in is closed", attempt(func() any {
		in, out := make(chan int, 3), make(chan int)
		in <- 1
		in <- 0
		in <- 3
		close(in)
		go Double(t.Context(), in, out)
		got := []int{}
		for n := range out {
			// A stage that reads on past the close would never end.
			if got = append(got, n); len(got) == 6 {
				break
			}
		}
		return got
	}), []int{2, 0, 6})

	expect(t, "21, while in stays open", attempt(func() any {
		in, out := make(chan int, 1), make(chan int)
		in <- 21
		go Double(t.Context(), in, out)
		return <-out
	}), 42)

	// cancelled sends Double the values, receives nothing, and cancels once it has blocked.
	cancelled := func(values ...int) any {
		return attempt(func() any {
			ctx, cancel := context.WithCancel(t.Context())
			in, out := make(chan int), make(chan int)
			go func() {
				for _, n := range values {
					in <- n
				}
				time.Sleep(20 * time.Millisecond)
				cancel()
			}()
			Double(ctx, in, out)
			select {
			case <-out:
				return "returned, out closed"
			default:
				return "returned, out open"
			}
		})
	}
	expect(t, "cancelled while it waits to receive", cancelled(), "returned, out closed")
	expect(t, "cancelled while it waits to send", cancelled(1), "returned, out closed")
}
