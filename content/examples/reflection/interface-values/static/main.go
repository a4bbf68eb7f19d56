package main

import (
	"fmt"
	"io"
	"strings"
)

func main() {
	text := strings.NewReader("gopher")
	fmt.Println(text.Len())

	var r io.Reader = text
	fmt.Println(r.Len()) // the same object, through an interface
}
