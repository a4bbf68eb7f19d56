package main

import "fmt"

var menu []string

func plan(ready chan struct{}) {
	menu = []string{"noodles", "tea"}
	fmt.Println("menu written")
	ready <- struct{}{}
}

func main() {
	ready := make(chan struct{})
	go plan(ready)
	<-ready
	fmt.Println("menu read:", menu)
}
