package main

import (
	"fmt"
	"runtime"
	"sync"
)

// Outcome runs job and says how it ended:
// "returned", "panicked" or "exited".
func Outcome(job func()) string {
	how := "exited" // only Goexit skips both assignments
	var wg sync.WaitGroup
	wg.Go(func() {
		defer func() {
			if recover() != nil {
				how = "panicked"
			}
		}()
		job()
		how = "returned"
	})
	wg.Wait()
	return how
}

func main() {
	fmt.Println(Outcome(func() {}))
	fmt.Println(Outcome(func() { panic("boom") }))
	fmt.Println(Outcome(runtime.Goexit))
}
