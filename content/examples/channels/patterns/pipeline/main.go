package main

import (
	"fmt"
	"strings"
)

func split(text string, out chan<- string) {
	defer close(out)
	for _, word := range strings.Fields(text) {
		out <- word
	}
}

func shout(in <-chan string, out chan<- string) {
	defer close(out)
	for word := range in {
		out <- strings.ToUpper(word)
	}
}

func main() {
	words, loud := make(chan string), make(chan string)
	go split("go in motion", words)
	go shout(words, loud)
	for word := range loud {
		fmt.Println(word)
	}
}
