package main

import (
	"fmt"
	"runtime"
	"time"
)

// pingPong returns the time of one switch between two
// goroutines, each of which calls setUp first.
func pingPong(setUp func()) time.Duration {
	const rounds = 10_000
	ball := make(chan int)
	go func() {
		setUp()
		for range rounds {
			ball <- <-ball
		}
	}()
	setUp()
	start := time.Now()
	for range rounds {
		ball <- 1
		<-ball
	}
	return time.Since(start) / (2 * rounds)
}

func main() {
	runtime.GOMAXPROCS(1)
	pingPong(func() {}) // warm up
	shared := pingPong(func() {})
	own := pingPong(runtime.LockOSThread)
	fmt.Println("on one thread:", shared.Nanoseconds(), "ns")
	fmt.Println("a thread each:", own.Nanoseconds(), "ns")
}
