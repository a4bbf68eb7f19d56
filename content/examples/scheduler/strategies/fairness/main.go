package main

import (
	"fmt"
	"runtime"
	"sync/atomic"
	"time"
)

func main() {
	runtime.GOMAXPROCS(1)
	time.Sleep(time.Millisecond) // let the runtime settle
	var ran atomic.Int32
	for range 250 { // these fill the local queue
		go ran.Add(1)
	}
	runtime.Gosched() // get in step with the count of rounds
	for range 3 {
		ran.Store(0)
		runtime.Gosched() // main goes to the global queue
		fmt.Println("main is back after", ran.Load(), "others")
	}
}
