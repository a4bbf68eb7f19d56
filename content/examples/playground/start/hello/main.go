package main

import "fmt"

func main() {
	greetings := make(chan string)
	go func() {
		greetings <- "Hello, 世界"
	}()
	fmt.Println(<-greetings)
}
