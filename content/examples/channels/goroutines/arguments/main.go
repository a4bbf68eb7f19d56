package main

import (
	"fmt"
	"sync"
)

var wg sync.WaitGroup

func show(n int) {
	defer wg.Done()
	fmt.Println("the argument is", n)
}

func main() {
	n := 1
	wg.Add(1)
	go show(n) // n is copied here, by main
	n = 2
	wg.Wait()

	wg.Go(func() { n *= 10 }) // the same n as main's
	wg.Wait()
	fmt.Println("after the closure, n is", n)
}
