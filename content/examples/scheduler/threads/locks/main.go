package main

import (
	"fmt"
	"sync"
	"time"
)

func main() {
	var mu sync.Mutex
	balance := 0
	deposit := func() {
		seen := balance
		time.Sleep(500 * time.Millisecond) // others run here
		balance = seen + 10
	}

	var wg sync.WaitGroup
	for range 3 {
		wg.Go(deposit)
	}
	wg.Wait()
	fmt.Println("without a lock:", balance)

	balance = 0
	for range 3 {
		wg.Go(func() {
			mu.Lock()
			defer mu.Unlock()
			deposit()
		})
	}
	wg.Wait()
	fmt.Println("with a lock:", balance)
}
