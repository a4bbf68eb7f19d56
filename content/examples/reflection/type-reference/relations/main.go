package main

import (
	"fmt"
	"reflect"
	"time"
)

func main() {
	duration := reflect.TypeFor[time.Duration]()
	integer := reflect.TypeFor[int64]()
	stringer := reflect.TypeFor[fmt.Stringer]()

	for _, t := range []reflect.Type{duration, integer} {
		fmt.Println(t)
		fmt.Println("  Implements Stringer:", t.Implements(stringer))
		fmt.Println("  AssignableTo int64: ", t.AssignableTo(integer))
		fmt.Println("  ConvertibleTo int64:", t.ConvertibleTo(integer))
	}

	for _, x := range []any{[2]int{}, []int{}, [2][]int{}} {
		t := reflect.TypeOf(x)
		fmt.Println(t, "Comparable:", t.Comparable())
	}
}
