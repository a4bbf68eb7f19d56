package main

import (
	"fmt"
	"time"
)

func cook(hatch chan string) {
	time.Sleep(time.Second)
	hatch <- "noodles"
}

func main() {
	hatch := make(chan string)
	go cook(hatch)
	fmt.Println("waiting")
	dish := <-hatch
	fmt.Println("got", dish)
}
