package main

import (
	"fmt"
	"io"
	"os"
)

func main() {
	var r io.Reader = os.Stdout // an *os.File

	w := r.(io.Writer)
	w.Write([]byte("written through what was a reader\n"))

	fmt.Printf("r holds %T, w holds %T\n", r, w)
	fmt.Println("the same file:", w == os.Stdout)
}
