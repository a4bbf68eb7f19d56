package main

import (
	"fmt"
	"reflect"
)

func main() {
	fmt.Println("nil:")
	v := reflect.ValueOf(nil)
	fmt.Println("  type:", reflect.TypeOf(nil))
	fmt.Println("  kind:", v.Kind(), " IsValid:", v.IsValid())

	fmt.Println("a nil pointer:")
	var p *int
	v = reflect.ValueOf(p)
	fmt.Println("  type:", reflect.TypeOf(p))
	fmt.Println("  kind:", v.Kind(), " IsValid:", v.IsValid())
	fmt.Println("  IsNil:", v.IsNil())
}
