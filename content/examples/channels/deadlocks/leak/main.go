package main

import (
	"fmt"
	"runtime"
	"time"
)

func query(reply chan<- string) {
	time.Sleep(500 * time.Millisecond)
	reply <- "42 rows"
}

func handle() {
	reply := make(chan string)
	go query(reply)
	select {
	case rows := <-reply:
		fmt.Println(rows)
	case <-time.After(100 * time.Millisecond):
		fmt.Println("timed out")
	}
}

func main() {
	for range 3 {
		handle()
	}
	time.Sleep(time.Second) // every query has had time to end
	runtime.GC()
	fmt.Println("goroutines:", runtime.NumGoroutine())
}
