package main

import "fmt"

func main() {
	name := "世界"
	fmt.Println("Hello,", name)
	fmt.Printf("%q is a %T of %d bytes\n", name, name, len(name))
}
