package main

import (
	"fmt"
	"runtime"
)

func main() {
	runtime.GOMAXPROCS(1) // one goroutine at a time
	ran := make(chan int, 5)
	for i := 1; i <= 5; i++ {
		go func() { ran <- i }()
	}
	fmt.Println(<-ran, <-ran, <-ran, <-ran, <-ran)
}
