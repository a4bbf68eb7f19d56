package main

import (
	"fmt"
	"reflect"
)

type Resume struct {
	Name  string `label:"Full name"`
	Photo string `label:""`
	City  string
}

func main() {
	for field := range reflect.TypeFor[Resume]().Fields() {
		label, ok := field.Tag.Lookup("label")
		fmt.Printf("%-5s  Get: %-11q  Lookup: %q, %v\n",
			field.Name, field.Tag.Get("label"), label, ok)
	}
}
