package main

import (
	"fmt"
	"reflect"
)

// FillDefaults gives empty fields the value of their default tag.
func FillDefaults(pointer any) {
	v := reflect.ValueOf(pointer).Elem()
	_ = v // Walk the fields of v here.
}

type Resume struct {
	Name  string `default:"Anonymous"`
	City  string `label:"City" default:"Hangzhou"`
	Years int    `default:"1"`
}

func main() {
	resume := Resume{Name: "Mei"}
	FillDefaults(&resume)
	fmt.Printf("%+v\n", resume)
}
