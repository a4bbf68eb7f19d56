package main

import (
	"fmt"
	"reflect"
)

func main() {
	t := reflect.TypeFor[int8]()
	fmt.Println(t, t.OverflowInt(127), t.OverflowInt(128))

	t = reflect.TypeFor[uint8]()
	fmt.Println(t, t.OverflowUint(255), t.OverflowUint(256))

	t = reflect.TypeFor[float32]()
	fmt.Println(t, t.OverflowFloat(0.1), t.OverflowFloat(1e39))

	t = reflect.TypeFor[complex64]()
	fmt.Println(t, t.OverflowComplex(1i), t.OverflowComplex(1e39i))

	var small int8
	reflect.ValueOf(&small).Elem().SetInt(300)
	fmt.Println("300 in an int8:", small)
}
