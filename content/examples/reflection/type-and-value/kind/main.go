package main

import (
	"fmt"
	"reflect"
)

type UserID int
type Floor int8

func describe(x any) {
	v := reflect.ValueOf(x)
	switch v.Kind() {
	case reflect.Int, reflect.Int8:
		fmt.Println(v.Type(), "is the integer", v.Int())
	case reflect.Slice, reflect.Map:
		fmt.Println(v.Type(), "has length", v.Len())
	default:
		fmt.Println(v.Type(), "is of kind", v.Kind())
	}
}

func main() {
	describe(UserID(7))
	describe(Floor(-2))
	describe([]UserID{7, 8})
	describe(new(UserID))

	id, plain := reflect.TypeOf(UserID(7)), reflect.TypeOf(7)
	fmt.Println("same type:", id == plain)
	fmt.Println("same kind:", id.Kind() == plain.Kind())
}
