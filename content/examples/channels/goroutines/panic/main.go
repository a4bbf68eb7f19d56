package main

import (
	"fmt"
	"time"
)

func record(scores map[string]int) {
	scores["ada"] = 10
}

func main() {
	defer func() {
		fmt.Println("main recovered:", recover())
	}()
	go record(nil)
	time.Sleep(time.Second)
}
