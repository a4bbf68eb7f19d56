package main

import (
	"fmt"
	"time"
)

func upload() {
	defer fmt.Println("upload: cleaning up")
	for part := 1; part <= 3; part++ {
		fmt.Println("upload: part", part)
		time.Sleep(time.Second)
	}
}

func main() {
	go upload()
	time.Sleep(1500 * time.Millisecond)
	fmt.Println("main: returning")
}
