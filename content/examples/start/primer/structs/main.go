package main

import "fmt"

type User struct {
	Name string
	Age  int
}

func main() {
	mei := User{Name: "Mei", Age: 29}

	twin := mei // a copy
	twin.Age = 1
	fmt.Printf("%+v\n", mei)

	p := &mei  // a *User that points to mei
	p.Age = 30 // short for (*p).Age
	fmt.Printf("%+v\n", mei)
}
