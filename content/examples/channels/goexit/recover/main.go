package main

import (
	"fmt"
	"runtime"
	"sync"
)

func guard(job func()) {
	defer func() { fmt.Println("recovered:", recover()) }()
	job()
}

func worker() {
	guard(func() { panic("boom") })
	fmt.Println("survived the panic")
	guard(runtime.Goexit)
	fmt.Println("survived Goexit")
}

func main() {
	var wg sync.WaitGroup
	wg.Go(worker)
	wg.Wait()
}
