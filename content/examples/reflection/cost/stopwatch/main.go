package main

import (
	"fmt"
	"reflect"
	"time"
)

type User struct{ ID, Score, Age int }

func measure(name string, read func(*User) int) {
	user, total, start := &User{Age: 1}, 0, time.Now()
	for range 500_000 {
		total += read(user)
	}
	fmt.Println(name, total, "reads in", time.Since(start))
}

func main() {
	measure("direct: ", func(u *User) int { return u.Age })
	measure("by name:", func(u *User) int {
		v := reflect.ValueOf(u).Elem()
		return int(v.FieldByName("Age").Int())
	})
}
