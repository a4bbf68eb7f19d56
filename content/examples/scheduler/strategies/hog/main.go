package main

import (
	"fmt"
	"runtime"
	"time"
)

func main() {
	runtime.GOMAXPROCS(1)
	start := time.Now()
	go func() {
		for time.Since(start) < 500*time.Millisecond {
			// Busy, and never blocks.
		}
	}()
	time.Sleep(time.Millisecond)
	slept := time.Since(start)
	fmt.Println("awake after", slept.Milliseconds(), "ms")
}
