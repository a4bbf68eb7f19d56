package main

import (
	"fmt"
	"sync"
	"time"
)

// download spends its time waiting, not computing.
func download() { time.Sleep(100 * time.Millisecond) }

func main() {
	start := time.Now()
	var wg sync.WaitGroup
	for range 3 {
		wg.Go(download)
	}
	wg.Wait()
	fmt.Println(time.Since(start).Milliseconds(), "ms")
}
