package main

import "fmt"

func main() {
	hatch := make(chan string)
	hatch <- "noodles"
	fmt.Println(<-hatch)
}
