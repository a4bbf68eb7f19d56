package main

import "fmt"

func judge(scores chan<- int) {
	defer close(scores)
	for score := 7; score <= 9; score++ {
		scores <- score
	}
}

func main() {
	scores := make(chan int)
	go judge(scores)
	for score := range scores {
		fmt.Println("score", score)
	}
	fmt.Println("no more scores")
}
