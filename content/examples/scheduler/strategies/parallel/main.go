package main

import (
	"fmt"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"time"
)

// mostAtOnce runs 40 short jobs, all started by one
// goroutine, and returns how many ever overlapped.
func mostAtOnce() int32 {
	var running atomic.Int32
	var wg sync.WaitGroup
	seen := make([]int32, 40)
	for i := range seen {
		wg.Go(func() {
			seen[i] = running.Add(1)
			for t := time.Now(); time.Since(t) < time.Millisecond; {
			}
			running.Add(-1)
		})
	}
	wg.Wait()
	return slices.Max(seen)
}

func main() {
	fmt.Println("logical CPUs:", runtime.NumCPU())
	fmt.Println("default GOMAXPROCS:", runtime.GOMAXPROCS(0))
	for _, n := range []int{1, 2} {
		runtime.GOMAXPROCS(n)
		fmt.Println("asked for", n, "- ran at once:", mostAtOnce())
	}
}
