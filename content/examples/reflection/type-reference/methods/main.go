package main

import (
	"fmt"
	"io"
	"reflect"
)

type Door struct{}

func (Door) Knock()        {}
func (*Door) Close() error { return nil }

func main() {
	door := reflect.TypeFor[Door]()
	pointer := reflect.PointerTo(door)
	fmt.Println("NumMethod:", door.NumMethod(), pointer.NumMethod())

	for method := range pointer.Methods() {
		fmt.Println("Methods:", method.Name, method.Type)
	}

	_, found := door.MethodByName("Close")
	fmt.Println("MethodByName finds Close on Door:", found)

	method := reflect.TypeFor[io.Closer]().Method(0)
	fmt.Println("Method of an interface:", method.Name, method.Type)
}
