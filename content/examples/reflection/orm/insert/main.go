package main

import "fmt"

type User struct {
	Name     string `db:"full_name"`
	Age      int    `db:"age"`
	LoggedIn bool   `db:"-"`
}

type Film struct {
	Title string `db:"title"`
}

func main() {
	fmt.Println(Insert("users", User{Name: "Mei", Age: 29}))
	fmt.Println(Insert("films", &Film{Title: "Hero"}))
	fmt.Println(Insert("films", 42))
}
