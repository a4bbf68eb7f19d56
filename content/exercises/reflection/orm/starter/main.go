package main

import (
	"errors"
	"fmt"
)

// Update returns a statement that saves row, and its arguments.
func Update(table string, row any) (string, []any, error) {
	return "", nil, errors.New("not written yet")
}

type User struct {
	ID   int    `db:"id,key"`
	Name string `db:"full_name"`
	Age  int    `db:"age"`
}

func main() {
	fmt.Println(Update("users", User{7, "Mei", 29}))
}
