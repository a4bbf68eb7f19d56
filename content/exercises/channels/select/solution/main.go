package main

import (
	"fmt"
	"time"
)

// Collect returns what arrives on in, until in is closed
// or limit has passed since the call.
func Collect(in <-chan int, limit time.Duration) []int {
	var got []int
	deadline := time.After(limit) // one timer for the whole loop
	for {
		select {
		case v, ok := <-in:
			if !ok {
				return got
			}
			got = append(got, v)
		case <-deadline:
			return got
		}
	}
}

func main() {
	bids := make(chan int, 5)
	go func() {
		defer close(bids)
		for bid := range 5 {
			time.Sleep(400 * time.Millisecond)
			bids <- 100 + bid
		}
	}()
	fmt.Println(Collect(bids, time.Second))
}
