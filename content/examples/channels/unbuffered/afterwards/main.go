package main

import (
	"fmt"
	"time"
)

func cook(hatch chan string, done chan bool) {
	hatch <- "noodles" // the cook is early
	fmt.Println("noodles: sent")

	time.Sleep(time.Second)
	hatch <- "tea" // the cook is late
	fmt.Println("tea: sent")
	done <- true
}

func main() {
	hatch, done := make(chan string), make(chan bool)
	go cook(hatch, done)
	time.Sleep(time.Second)
	for range 2 {
		dish := <-hatch
		fmt.Println(dish + ": received")
	}
	<-done
}
