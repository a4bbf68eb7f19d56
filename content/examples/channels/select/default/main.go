package main

import "fmt"

func main() {
	logs := make(chan string, 2)
	for _, line := range []string{"start", "load", "save"} {
		select {
		case logs <- line:
			fmt.Println("queued", line)
		default:
			fmt.Println("dropped", line)
		}
	}
}
