package main

import (
	"fmt"
	"reflect"
)

func main() {
	table := reflect.TypeFor[map[string][3]*int]()
	fmt.Println("Key: ", table.Key())

	array := table.Elem()
	fmt.Println("Elem:", array, array.Elem(), array.Elem().Elem())
	fmt.Println("Len: ", array.Len())

	channel := reflect.TypeFor[<-chan error]()
	fmt.Println("ChanDir:", channel.ChanDir(), "of", channel.Elem())
}
