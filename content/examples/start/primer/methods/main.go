package main

import "fmt"

type Counter struct{ n int }

func (c *Counter) Add() { c.n++ }

func (c Counter) String() string {
	return fmt.Sprint("count: ", c.n)
}

type Stringer interface{ String() string }

func main() {
	var c Counter
	c.Add() // short for (&c).Add()
	c.Add()

	var s Stringer = c
	fmt.Println(s.String())
}
