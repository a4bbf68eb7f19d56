package main

import (
	"fmt"
	"sync"
	"time"
)

var wg sync.WaitGroup

func feed(jobs chan<- int) {
	defer close(jobs)
	for _, n := range []int{7, 2, 3, 4} {
		jobs <- n
	}
}

func worker(jobs <-chan int, results chan<- int) {
	defer wg.Done()
	for n := range jobs {
		time.Sleep(time.Duration(n) * 100 * time.Millisecond)
		results <- n * n
	}
}

func closer(results chan<- int) {
	wg.Wait()
	close(results)
}

func main() {
	const workers = 2
	jobs, results := make(chan int), make(chan int)
	go feed(jobs)
	for range workers {
		wg.Add(1)
		go worker(jobs, results)
	}
	go closer(results)
	for square := range results {
		fmt.Println(square)
	}
}
