package main

import (
	"fmt"
	"reflect"
	"time"
)

func main() {
	v := reflect.ValueOf(90 * time.Second)

	d := v.Interface().(time.Duration)
	fmt.Println("Interface: ", d.Minutes(), "minutes")

	d, ok := reflect.TypeAssert[time.Duration](v)
	fmt.Println("TypeAssert:", d, ok)

	fmt.Println("Int:       ", v.Int())
	fmt.Println("String:    ", v.String())
}
