package main

import (
	"fmt"
	"time"
)

func cook(shelf chan<- int) {
	start := time.Now()
	for dish := 1; dish <= 3; dish++ {
		shelf <- dish
		at := time.Since(start).Round(time.Second)
		fmt.Println("sent", dish, "at", at)
	}
}

func main() {
	shelf := make(chan int, 2)
	go cook(shelf)
	time.Sleep(2 * time.Second)
	first := <-shelf
	time.Sleep(time.Second)
	fmt.Println("got", first, "with", len(shelf), "on the shelf")
	fmt.Println("then", <-shelf, "and", <-shelf)
}
