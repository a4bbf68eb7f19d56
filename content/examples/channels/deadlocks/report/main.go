package main

import (
	"fmt"
	"sync"
)

func square(n int, out chan<- int, wg *sync.WaitGroup) {
	defer wg.Done()
	out <- n * n
}

func main() {
	var wg sync.WaitGroup
	out := make(chan int)
	wg.Add(1)
	go square(7, out, &wg)
	wg.Wait()
	fmt.Println(<-out)
}
