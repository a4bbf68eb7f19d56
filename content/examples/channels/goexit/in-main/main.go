package main

import (
	"fmt"
	"runtime"
	"time"
)

func worker() {
	time.Sleep(time.Second)
	fmt.Println("worker: finished")
}

func main() {
	defer fmt.Println("main: deferred")
	go worker()
	runtime.Goexit()
}
