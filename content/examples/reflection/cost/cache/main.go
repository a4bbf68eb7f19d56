package main

import (
	"fmt"
	"reflect"
	"sync"
)

var plans sync.Map // from reflect.Type to map[string][]int

// planFor maps each column of a struct type to its field's index.
func planFor(t reflect.Type) map[string][]int {
	if plan, ok := plans.Load(t); ok {
		return plan.(map[string][]int)
	}
	fmt.Println("reading the tags of", t)
	plan := map[string][]int{}
	for field := range t.Fields() {
		plan[field.Tag.Get("db")] = field.Index
	}
	plans.Store(t, plan)
	return plan
}

type User struct {
	Name string `db:"name"`
	Age  int    `db:"age"`
}

func main() {
	users := []User{{"Mei", 29}, {"Tom", 41}, {"Li", 8}}
	for _, user := range users {
		v := reflect.ValueOf(user)
		fmt.Println(v.FieldByIndex(planFor(v.Type())["age"]))
	}
}
