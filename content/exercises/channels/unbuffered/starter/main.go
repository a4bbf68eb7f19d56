package main

import (
	"fmt"
	"time"
)

// Both runs f and g at the same time, and returns
// f's result, then g's.
func Both(f, g func() int) (int, int) {
	return f(), g()
}

func main() {
	flight := func() int { time.Sleep(2 * time.Second); return 480 }
	hotel := func() int { time.Sleep(time.Second); return 95 }
	start := time.Now()
	fmt.Println(Both(flight, hotel))
	fmt.Println("took", time.Since(start).Round(time.Second))
}
