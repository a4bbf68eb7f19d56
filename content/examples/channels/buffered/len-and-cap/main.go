package main

import "fmt"

func main() {
	shelf := make(chan string, 3)
	shelf <- "noodles"
	shelf <- "tea"
	fmt.Println("len", len(shelf), "cap", cap(shelf))

	fmt.Println(<-shelf)
	fmt.Println("len", len(shelf), "cap", cap(shelf))
}
