package main

import (
	"fmt"
	"reflect"
	"time"
)

func main() {
	duration := reflect.TypeFor[time.Duration]()
	i64 := reflect.TypeFor[int64]()
	str := reflect.TypeFor[fmt.Stringer]()

	for _, t := range []reflect.Type{duration, i64} {
		fmt.Println(t)
		fmt.Println("  Implements Stringer:", t.Implements(str))
		fmt.Println("  AssignableTo int64:", t.AssignableTo(i64))
		fmt.Println("  ConvertibleTo int64:", t.ConvertibleTo(i64))
	}

	for _, x := range []any{[2]int{}, []int{}, [2][]int{}} {
		t := reflect.TypeOf(x)
		fmt.Println(t, "Comparable:", t.Comparable())
	}
}
