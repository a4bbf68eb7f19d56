package main

import "fmt"

func pour(drink string, cups int, out chan<- string) {
	for range cups {
		out <- drink
	}
	close(out)
}

func main() {
	tea, milk := make(chan string), make(chan string)
	go pour("tea", 1, tea)
	go pour("milk", 2, milk)
	for tea != nil || milk != nil {
		select {
		case cup, ok := <-tea:
			if !ok {
				tea = nil
				continue
			}
			fmt.Println(cup)
		case cup, ok := <-milk:
			if !ok {
				milk = nil
				continue
			}
			fmt.Println(cup)
		}
	}
}
