package main

import (
	"fmt"
	"sync"
	"time"
)

func transfer(from, to *sync.Mutex) {
	from.Lock()
	defer from.Unlock()
	time.Sleep(time.Second) // makes the bad timing certain
	to.Lock()
	defer to.Unlock()
	fmt.Println("transferred")
}

func main() {
	var ada, bo sync.Mutex
	go transfer(&bo, &ada)
	transfer(&ada, &bo)
}
