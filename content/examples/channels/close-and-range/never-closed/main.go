package main

import (
	"fmt"
	"runtime"
	"weak"
)

type photo [1 << 20]byte

func main() {
	p := new(photo)
	watch := weak.Make(p) // does not keep the photo alive
	ch := make(chan *photo, 1)
	ch <- p

	runtime.GC()
	fmt.Println("freed:", watch.Value() == nil)
	runtime.KeepAlive(ch) // the last use of ch

	runtime.GC()
	fmt.Println("freed:", watch.Value() == nil)
}
