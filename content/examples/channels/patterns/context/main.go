package main

import (
	"context"
	"fmt"
	"time"
)

func count(ctx context.Context, out chan<- int) {
	defer close(out)
	for n := 1; ; n++ {
		select {
		case out <- n:
		case <-ctx.Done():
			fmt.Println("count:", ctx.Err())
			return
		}
	}
}

func main() {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()

	numbers := make(chan int)
	go count(ctx, numbers)
	for n := range numbers {
		fmt.Println(n)
		if n == 3 {
			break
		}
	}
	cancel()
	time.Sleep(time.Second) // the program goes on to other work
}
