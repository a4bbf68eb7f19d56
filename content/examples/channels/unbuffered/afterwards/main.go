package main

import (
	"fmt"
	"sync"
	"time"
)

var hatch = make(chan string)

func cook() {
	hatch <- "noodles" // the cook is early
	fmt.Println("noodles: sent")

	time.Sleep(time.Second)
	hatch <- "tea" // the cook is late
	fmt.Println("tea: sent")
}

func main() {
	var wg sync.WaitGroup
	wg.Go(cook)
	time.Sleep(time.Second)
	for range 2 {
		dish := <-hatch
		fmt.Println(dish + ": received")
	}
	wg.Wait()
}
