package main

import (
	"fmt"
	"time"
)

func runner(name string, start <-chan struct{}, end chan<- string) {
	<-start
	end <- name
}

func main() {
	start, end := make(chan struct{}), make(chan string)
	go runner("Ada", start, end)
	go runner("Bo", start, end)
	time.Sleep(time.Second)
	close(start)
	for range 2 {
		fmt.Println(<-end, "finished")
	}
}
