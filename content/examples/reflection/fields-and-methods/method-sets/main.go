package main

import (
	"fmt"
	"reflect"
)

type User struct{ Age int }

func (u User) IsAdult() bool { return u.Age >= 18 }
func (u *User) Birthday()    { u.Age++ }

func list(x any) {
	t := reflect.TypeOf(x)
	fmt.Print(t, ":")
	for method := range t.Methods() {
		fmt.Print(" ", method.Name)
	}
	fmt.Println()
}

func main() {
	u := User{Age: 17}
	list(u)
	list(&u)

	reflect.ValueOf(&u).MethodByName("Birthday").Call(nil)
	fmt.Println("age:", u.Age)
}
