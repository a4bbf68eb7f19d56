package main

import (
	"fmt"
	"os"
	"time"
)

func heartbeat() {
	for range 3 {
		time.Sleep(time.Second)
		fmt.Println("all is well")
	}
	os.Exit(0) // a real server would go on forever
}

func main() {
	go heartbeat()
	jobs := make(chan int)
	fmt.Println(<-jobs) // nobody will ever send
}
