package main

import (
	"fmt"
	"reflect"
)

type User struct{ Name string }

func (u User) Greet(to string) string {
	return u.Name + " greets " + to
}

func main() {
	mei := reflect.ValueOf(User{Name: "Mei"})
	tom := reflect.ValueOf("Tom")

	// Found on the value: the receiver is already bound.
	results := mei.MethodByName("Greet").Call([]reflect.Value{tom})
	fmt.Println(results[0].String())

	// Found on the type: the receiver is the first argument.
	method, _ := mei.Type().MethodByName("Greet")
	results = method.Func.Call([]reflect.Value{mei, tom})
	fmt.Println(results[0].String())

	fmt.Println("has Fly:", mei.MethodByName("Fly").IsValid())
}
