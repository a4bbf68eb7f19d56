package main

import (
	"fmt"
	"time"
)

const (
	capacity = 3
	sends    = 4
	receives = 4
)

func cook(shelf chan<- int) {
	defer fmt.Println("cook: finished")
	for dish := range sends {
		shelf <- dish + 1
	}
}

func main() {
	shelf := make(chan int, capacity)
	go cook(shelf)
	time.Sleep(time.Second) // let the cook get ahead

	var got []int
	for range receives {
		got = append(got, <-shelf)
	}
	time.Sleep(time.Second)
	fmt.Println("main: got", got, "and left", len(shelf))
}
