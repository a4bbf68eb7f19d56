package main

import (
	"fmt"
	"reflect"
	"strconv"
)

// FillDefaults gives empty fields the value of their default tag.
func FillDefaults(pointer any) {
	v := reflect.ValueOf(pointer).Elem()
	for field, value := range v.Fields() {
		text, ok := field.Tag.Lookup("default")
		if !ok || !value.CanSet() || !value.IsZero() {
			continue
		}
		switch value.Kind() {
		case reflect.String:
			value.SetString(text)
		case reflect.Int:
			if n, err := strconv.Atoi(text); err == nil {
				value.SetInt(int64(n))
			}
		}
	}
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
