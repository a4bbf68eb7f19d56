package main

import (
	"fmt"
	"sync"
)

var judges sync.WaitGroup

func judge(score int, scores chan<- int) {
	defer judges.Done()
	scores <- score
}

func closer(scores chan<- int) {
	judges.Wait()
	close(scores)
}

func main() {
	scores := make(chan int)
	judges.Add(2)
	go judge(7, scores)
	go judge(9, scores)
	go closer(scores)

	total := 0
	for score := range scores {
		total += score
	}
	fmt.Println("total", total)
}
