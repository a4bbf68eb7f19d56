package main

import "fmt"

const boiling = 100

type Celsius float64

func main() {
	var count int // no value given: the zero value
	var label string
	reading := 36.6 // the type is inferred: float64
	fmt.Printf("%v %q %v\n", count, label, reading)

	temperature := Celsius(reading) // conversions are explicit
	fmt.Printf("%T %v\n", temperature, temperature < boiling)
}
