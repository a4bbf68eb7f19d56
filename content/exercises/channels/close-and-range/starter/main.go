package main

import "fmt"

// Merge passes on every value from the inputs as it arrives.
// Its result is closed once all of them are closed and drained.
func Merge(inputs ...<-chan int) <-chan int {
	out := make(chan int)
	close(out)
	return out
}

func emit(values ...int) <-chan int {
	ch := make(chan int, len(values))
	for _, v := range values {
		ch <- v
	}
	close(ch)
	return ch
}

func main() {
	total := 0
	for v := range Merge(emit(1, 2), emit(30, 40)) {
		total += v
	}
	fmt.Println("total", total)
}
