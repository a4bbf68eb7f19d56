package main

import (
	"fmt"
	"runtime"
	"sync"
)

func inner() {
	defer fmt.Println("inner: deferred")
	runtime.Goexit()
	fmt.Println("inner: last line")
}

func outer() {
	defer fmt.Println("outer: deferred")
	inner()
	fmt.Println("outer: last line")
}

func main() {
	var wg sync.WaitGroup
	wg.Go(outer)
	wg.Wait()
	fmt.Println("main: still here")
}
