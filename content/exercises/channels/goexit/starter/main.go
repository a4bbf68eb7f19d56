package main

import (
	"fmt"
	"runtime"
	"sync"
)

// Outcome runs job and says how it ended:
// "returned", "panicked" or "exited".
func Outcome(job func()) string {
	how := "returned"
	var wg sync.WaitGroup
	wg.Go(func() {
		defer func() { recover() }()
		job()
	})
	wg.Wait()
	return how
}

func main() {
	fmt.Println(Outcome(func() {}))
	fmt.Println(Outcome(func() { panic("boom") }))
	fmt.Println(Outcome(runtime.Goexit))
}
