package main

import "fmt"

func cook(out chan<- string) {
	out <- "noodles"
	<-out // a cook may not take dishes back
}

func serve(in <-chan string) {
	fmt.Println("serving", <-in)
}

func main() {
	hatch := make(chan string)
	go cook(hatch)
	serve(hatch)
}
