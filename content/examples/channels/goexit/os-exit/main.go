package main

import (
	"fmt"
	"os"
	"sync"
)

func inner() {
	defer fmt.Println("inner: deferred")
	fmt.Println("inner: calling os.Exit")
	os.Exit(3)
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
