package main

import (
	"fmt"
	"reflect"
)

type User struct {
	ID   int
	Name string
	Age  int
}

func main() {
	v := reflect.ValueOf(User{ID: 1, Name: "Mei", Age: 29})
	for i := range v.NumField() {
		field := v.Type().Field(i) // name and type
		fmt.Println(field.Name, field.Type, "=", v.Field(i))
	}
}
