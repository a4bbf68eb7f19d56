package main

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
)

type Resume struct {
	Name  string `form:"name,required"`
	Email string `form:"email,private,required"`
	Blog  string `form:"blog"`
}

func main() {
	resume := Resume{Name: "Mei"}
	for field, value := range reflect.ValueOf(resume).Fields() {
		parts := strings.Split(field.Tag.Get("form"), ",")
		name, options := parts[0], parts[1:]
		if slices.Contains(options, "required") && value.IsZero() {
			fmt.Println("please fill in:", name)
		}
	}
}
