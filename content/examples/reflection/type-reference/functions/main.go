package main

import (
	"fmt"
	"reflect"
	"slices"
)

func main() {
	t := reflect.TypeOf(fmt.Fprintf)
	fmt.Println(t)

	fmt.Println("NumIn:", t.NumIn())
	fmt.Println("In(2):", t.In(2))
	fmt.Println("Ins:", slices.Collect(t.Ins()))
	fmt.Println("IsVariadic:", t.IsVariadic())

	fmt.Println("NumOut:", t.NumOut())
	fmt.Println("Out(1):", t.Out(1))
	fmt.Println("Outs:", slices.Collect(t.Outs()))
}
