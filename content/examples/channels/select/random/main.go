package main

import "fmt"

func main() {
	a, b := make(chan int), make(chan int)
	close(a) // a closed channel is always ready to receive from
	close(b)

	first, second := 0, 0
	for range 1000 {
		select {
		case <-a:
			first++
		case <-b:
			second++
		}
	}
	fmt.Println("first case: ", first)
	fmt.Println("second case:", second)
}
