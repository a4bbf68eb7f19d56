package main

import (
	"fmt"
	"reflect"
)

// works calls the method on t, and says whether it returned.
func works(t reflect.Type, method reflect.Method) (ok bool) {
	defer func() { recover() }()
	var args []reflect.Value
	for in := range method.Type.Ins() {
		args = append(args, argument(in))
	}
	reflect.ValueOf(t).MethodByName(method.Name).Call(args)
	return true
}

func main() {
	types := oneOfEachKind()
	for method := range reflect.TypeFor[reflect.Type]().Methods() {
		// Method(0) depends on the method set, not on the kind.
		if !method.IsExported() || method.Name == "Method" {
			continue
		}
		var kinds []reflect.Kind
		for _, t := range types {
			if works(t, method) {
				kinds = append(kinds, t.Kind())
			}
		}
		if len(kinds) < len(types) {
			fmt.Println(method.Name, kinds)
		}
	}
}
