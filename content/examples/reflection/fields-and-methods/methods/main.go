package main

import (
	"fmt"
	"reflect"
)

type User struct{ Name string }

func (u User) Wave() { fmt.Println(u.Name, "waves") }

func (u User) Greet(to string) string { return "Hi, " + to }

func (u User) secret() {}

func main() {
	u := User{Name: "Mei"}
	t, v := reflect.TypeOf(u), reflect.ValueOf(u)
	for i := range t.NumMethod() {
		fmt.Println(t.Method(i).Name)
		fmt.Println("  on the type: ", t.Method(i).Type)
		fmt.Println("  on the value:", v.Method(i).Type())
	}
}
