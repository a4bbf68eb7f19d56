package main

import "fmt"

type Celsius float64

func main() {
	var x any
	fmt.Printf("(%T, %v)\n", x, x)

	x = 21.5
	fmt.Printf("(%T, %v)\n", x, x)

	x = Celsius(21.5)
	fmt.Printf("(%T, %v)\n", x, x)
	fmt.Println("x == 21.5:", x == 21.5)
}
