package main

import (
	"fmt"
	"reflect"
)

func main() {
	var names []string
	for method := range reflect.TypeFor[reflect.Type]().Methods() {
		if method.IsExported() {
			names = append(names, method.Name)
		}
	}
	fmt.Println(len(names), "exported methods:")
	fmt.Println(names)
}
