package main

import (
	"fmt"
	"sync"
	"time"
)

var stoves = make(chan struct{}, 2)

func cook() {
	stoves <- struct{}{} // take a stove, or wait for one
	time.Sleep(time.Second)
	<-stoves // give it back
}

func main() {
	start := time.Now()
	var wg sync.WaitGroup
	for range 4 {
		wg.Go(cook)
	}
	wg.Wait()
	fmt.Println("4 dishes in", time.Since(start).Round(time.Second))
}
