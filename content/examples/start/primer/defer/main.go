package main

import "fmt"

func work() {
	defer func() { fmt.Println("recovered:", recover()) }()

	step := 1
	defer fmt.Println("deferred at step", step)
	step = 2
	defer fmt.Println("deferred at step", step)

	panic("out of tea")
}

func main() {
	work()
	fmt.Println("main goes on")
}
