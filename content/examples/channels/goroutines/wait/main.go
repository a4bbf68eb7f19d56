package main

import (
	"fmt"
	"sync"
	"time"
)

func upload() {
	defer fmt.Println("upload: cleaning up")
	for part := 1; part <= 3; part++ {
		fmt.Println("upload: part", part)
		time.Sleep(time.Second)
	}
}

func main() {
	var wg sync.WaitGroup
	wg.Go(upload) // start it, and count it
	wg.Wait()     // block until the count is zero
	fmt.Println("main: returning")
}
