package main

import (
	"sync"
	"time"
)

var ada, bo sync.Mutex // one lock for each account

func payBo() {
	ada.Lock()
	defer ada.Unlock()
	time.Sleep(time.Second) // makes the bad timing certain
	bo.Lock()
	defer bo.Unlock()
}

func payAda() {
	bo.Lock()
	defer bo.Unlock()
	time.Sleep(time.Second)
	ada.Lock()
	defer ada.Unlock()
}

func main() {
	var wg sync.WaitGroup
	wg.Go(payBo)
	wg.Go(payAda)
	wg.Wait()
}
