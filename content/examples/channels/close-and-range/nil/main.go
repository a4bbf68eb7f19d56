package main

import "fmt"

func judge(scores chan<- int) {
	scores <- 9
}

func main() {
	var scores chan int // declared, but never made
	go judge(scores)
	fmt.Println(<-scores)
}
