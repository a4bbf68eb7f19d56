package main

import (
	"fmt"
	"time"
)

func judge(scores chan<- int) {
	time.Sleep(time.Second)
	scores <- 9
	time.Sleep(time.Second)
	close(scores)
}

func main() {
	scores := make(chan int, 2)
	go judge(scores)
	for range 2 {
		fmt.Println("len is", len(scores))
		score, ok := <-scores
		fmt.Println(score, ok)
	}
}
