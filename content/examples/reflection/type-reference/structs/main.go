package main

import (
	"fmt"
	"reflect"
	"strings"
)

type Person struct{ First, Last string }

type Employee struct {
	Person
	salary int
}

func main() {
	t := reflect.TypeFor[Employee]()
	fmt.Println("NumField:", t.NumField())
	fmt.Println("Field:", t.Field(1).Name, "at", t.Field(1).Offset)
	for f := range t.Fields() {
		fmt.Println("Fields:", f.Name, "embedded:", f.Anonymous)
	}

	f, ok := t.FieldByName("Last")
	fmt.Println("FieldByName:", f.Index, ok)
	fmt.Println("FieldByIndex:", t.FieldByIndex([]int{0, 1}).Name)

	// Both First and Last end in "st".
	for _, suffix := range []string{"ast", "st"} {
		f, ok = t.FieldByNameFunc(func(name string) bool {
			return strings.HasSuffix(name, suffix)
		})
		fmt.Printf("FieldByNameFunc, ending in %q: %q %v\n",
			suffix, f.Name, ok)
	}
}
