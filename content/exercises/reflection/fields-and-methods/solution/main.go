package main

import (
	"fmt"
	"reflect"
)

// ToMap returns the exported fields of a struct, by name.
func ToMap(x any) map[string]any {
	v := reflect.Indirect(reflect.ValueOf(x))
	if v.Kind() != reflect.Struct {
		return nil
	}
	fields := map[string]any{}
	for field, value := range v.Fields() {
		if field.IsExported() {
			fields[field.Name] = value.Interface()
		}
	}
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
