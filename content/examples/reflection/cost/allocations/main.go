package main

import (
	"fmt"
	"reflect"
	"testing"
)

type User struct{ Age int }

func (u *User) IsOver(age int) bool { return u.Age > age }

var number int64
var boxed any

func count(name string, f func()) {
	fmt.Println(name, testing.AllocsPerRun(100, f))
}

func main() {
	user := &User{Age: 29}
	v := reflect.ValueOf(user)
	age, isOver := v.Elem().Field(0), v.MethodByName("IsOver")
	args := []reflect.Value{reflect.ValueOf(18)}

	count("Int():      ", func() { number = age.Int() })
	count("Interface():", func() { boxed = age.Interface() })
	count("direct call:", func() { user.IsOver(18) })
	count("Call():     ", func() { isOver.Call(args) })
}
