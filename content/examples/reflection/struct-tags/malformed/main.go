package main

import (
	"fmt"
	"reflect"
)

type Resume struct {
	Name  string `label: "Name" help:"in full"`
	Years int    `label:"Years",help:"whole"`
}

func main() {
	for field := range reflect.TypeFor[Resume]().Fields() {
		label, help := field.Tag.Get("label"), field.Tag.Get("help")
		fmt.Printf("%s: %q, %q\n", field.Name, label, help)
	}
}
