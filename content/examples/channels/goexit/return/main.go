package main

import (
	"fmt"
	"sync"
)

func inner(leave bool) {
	defer fmt.Println("inner: deferred")
	if leave {
		return
	}
	fmt.Println("inner: last line")
}

func outer() {
	defer fmt.Println("outer: deferred")
	inner(true)
	fmt.Println("outer: last line")
}

func main() {
	var wg sync.WaitGroup
	wg.Go(outer)
	wg.Wait()
	fmt.Println("main: still here")
}
