package main

import (
	"reflect"
	"unsafe"
)

func oneOfEachKind() []reflect.Type {
	types := []reflect.Type{reflect.TypeFor[any]()}
	for _, x := range []any{
		false, 0, int8(0), int16(0), int32(0), int64(0),
		uint(0), uint8(0), uint16(0), uint32(0), uint64(0),
		uintptr(0), float32(0), 0.0, complex64(0), 0i,
		[1]int{}, make(chan int), func(int) int { return 0 },
		map[int]int{}, new(int), []int{}, "",
		struct{ A int }{}, unsafe.Pointer(nil),
	} {
		types = append(types, reflect.TypeOf(x))
	}
	return types
}

// argument returns a harmless value for a parameter of type t.
func argument(t reflect.Type) reflect.Value {
	switch t.Kind() {
	case reflect.Interface:
		return reflect.ValueOf(reflect.TypeFor[any]())
	case reflect.Func:
		return reflect.ValueOf(func(string) bool { return true })
	}
	return reflect.Zero(t)
}
