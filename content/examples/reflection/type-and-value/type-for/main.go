package main

import (
	"errors"
	"fmt"
	"reflect"
)

func main() {
	var err error = errors.New("oops")
	dynamic := reflect.TypeOf(err)
	fmt.Println("TypeOf: ", dynamic, dynamic.Kind())

	static := reflect.TypeFor[error]()
	fmt.Println("TypeFor:", static, static.Kind())
	fmt.Println("implements:", dynamic.Implements(static))

	// The way to say it before Go 1.22.
	old := reflect.TypeOf((*error)(nil)).Elem()
	fmt.Println("the same:", old == static)
}
