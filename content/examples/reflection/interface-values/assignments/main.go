package main

import (
	"bytes"
	"fmt"
	"io"
)

func main() {
	buffer := bytes.NewBufferString("gopher")

	var rw io.ReadWriter = buffer
	var r io.Reader = rw
	var x any = r

	fmt.Printf("rw: (%T, %v)\n", rw, rw)
	fmt.Printf("r:  (%T, %v)\n", r, r)
	fmt.Printf("x:  (%T, %v)\n", x, x)
	fmt.Println("the same pointer:", x == buffer)
}
