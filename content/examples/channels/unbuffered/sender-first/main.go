package main

import (
	"fmt"
	"time"
)

func cook(hatch chan string) {
	start := time.Now()
	hatch <- "noodles"
	waited := time.Since(start).Round(time.Second)
	fmt.Println("the send took", waited)
	hatch <- "tea"
}

func main() {
	hatch := make(chan string)
	go cook(hatch)
	time.Sleep(2 * time.Second)
	first := <-hatch
	second := <-hatch
	fmt.Println("got", first, "and", second)
}
