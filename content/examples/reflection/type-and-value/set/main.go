package main

import (
	"fmt"
	"reflect"
)

func main() {
	score := 1
	copied := reflect.ValueOf(score)
	pointer := reflect.ValueOf(&score)
	target := pointer.Elem()

	fmt.Println("copied: ", copied.CanSet())
	fmt.Println("pointer:", pointer.CanSet())
	fmt.Println("target: ", target.CanSet())

	target.SetInt(100)
	fmt.Println("score:", score)

	copied.SetInt(200) // this could never reach score
}
