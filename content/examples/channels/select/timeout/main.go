package main

import (
	"fmt"
	"time"
)

func server(delay time.Duration, reply chan<- string) {
	time.Sleep(delay)
	reply <- "pong"
}

func ping(delay time.Duration) string {
	reply := make(chan string, 1)
	go server(delay, reply)
	select {
	case answer := <-reply:
		return answer
	case <-time.After(time.Second):
		return "timed out"
	}
}

func main() {
	fmt.Println(ping(300 * time.Millisecond))
	fmt.Println(ping(3 * time.Second))
}
