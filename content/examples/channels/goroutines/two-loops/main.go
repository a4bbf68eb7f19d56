package main

import (
	"fmt"
	"time"
)

func count(name string) {
	for i := 1; ; i++ {
		fmt.Println(name, i)
		time.Sleep(time.Second)
	}
}

func main() {
	go count("tick")
	time.Sleep(time.Second / 2)
	count("tock")
}
