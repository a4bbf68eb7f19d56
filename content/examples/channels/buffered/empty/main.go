package main

import (
	"fmt"
	"time"
)

func cook(shelf chan<- int) {
	for dish := 1; dish <= 2; dish++ {
		time.Sleep(time.Second)
		shelf <- dish
	}
}

func main() {
	shelf := make(chan int, 2)
	go cook(shelf)
	for range 2 {
		fmt.Println("waiting, len", len(shelf))
		fmt.Println("got", <-shelf)
	}
}
