package main

import (
	"fmt"
	"reflect"
)

// ToMap returns the exported fields of a struct, by name.
func ToMap(x any) map[string]any {
	v := reflect.ValueOf(x)
	fields := map[string]any{}
	_ = v // Walk the fields of v here.
	return fields
}

type User struct {
	Name     string
	Age      int
	password string
}

func main() {
	fmt.Println(ToMap(User{"Mei", 29, "tofu"}))
}
