package main

import "fmt"

func try(what string, f func()) {
	defer func() { fmt.Println(what, "->", recover()) }()
	f()
}

func main() {
	ch := make(chan int, 1)
	close(ch)
	try("close again", func() { close(ch) })

	var unmade chan int
	try("close nil", func() { close(unmade) })

	ch <- 1 // there is room, but it is closed
}
