package main

import (
	"fmt"
	"reflect"
)

type User struct {
	Name     string
	password string
}

func main() {
	u := User{Name: "Mei", password: "tofu"}
	for field, value := range reflect.ValueOf(&u).Elem().Fields() {
		fmt.Printf("%s = %q\n", field.Name, value.String())
		fmt.Println("  IsExported:  ", field.IsExported())
		fmt.Println("  CanInterface:", value.CanInterface())
		fmt.Println("  CanSet:      ", value.CanSet())
	}
}
