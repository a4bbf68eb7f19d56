package main

import (
	"fmt"
	"reflect"
)

type User struct {
	Name string `db:"full_name"`
	Age  int    `db:"age"`
}

func main() {
	user := User{Name: "Mei", Age: 29}
	for field, value := range reflect.ValueOf(user).Fields() {
		fmt.Println(field.Tag.Get("db"), "<-", value)
	}
}
