package main

import (
	"fmt"
	"reflect"
)

type Resume struct {
	Name  string `label:"Full name" help:"as in your passport"`
	Years int    `label:"Experience" help:"in whole years"`
}

func main() {
	t := reflect.TypeOf(&Resume{}).Elem()
	for field := range t.Fields() {
		label, help := field.Tag.Get("label"), field.Tag.Get("help")
		fmt.Printf("%s (%s): ____\n", label, help)
	}
}
