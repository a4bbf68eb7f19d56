package main

import (
	"fmt"
	"io"
	"os"
)

func main() {
	tty, err := os.OpenFile("/dev/tty", os.O_RDWR, 0)
	if err != nil {
		fmt.Println("no terminal:", err)
		return
	}
	defer tty.Close()

	var r io.Reader = tty
	fmt.Fprintf(r.(io.Writer), "to the screen, by a %T\n", r)
}
