package main

import "fmt"

func main() {
	scores := make(chan int, 2)
	scores <- 7
	scores <- 0
	close(scores)

	for range 4 {
		score, ok := <-scores
		fmt.Println(score, ok)
	}
}
