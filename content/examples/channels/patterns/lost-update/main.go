package main

import (
	"fmt"
	"sync"
	"time"
)

var balance int

func deposit() {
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
