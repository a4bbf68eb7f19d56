package main

import "fmt"

type Counter struct{ N int }

func main() {
	c := Counter{N: 1}
	var byValue any = c
	var byPointer any = &c

	c.N = 2
	fmt.Printf("(%T, %v)\n", byValue, byValue)
	fmt.Printf("(%T, %v)\n", byPointer, byPointer)
}
