package main

import (
	"fmt"
	"sync"
	"time"
)

var (
	mu      sync.Mutex // guards balance
	balance int
)

func deposit() {
	mu.Lock()
	defer mu.Unlock()
	old := balance
	time.Sleep(500 * time.Millisecond)
	balance = old + 10
}

func main() {
	var wg sync.WaitGroup
	for range 3 {
		wg.Go(deposit)
	}
	wg.Wait()
	fmt.Println("balance", balance)
}
