package main

import "fmt"

func equal(a, b any) bool { return a == b }

func main() {
	fmt.Println(equal(1, 1))
	fmt.Println(equal(1, int64(1)))
	fmt.Println(equal(1, []int{1}))
	fmt.Println(equal([]int{1}, []int{1}))
}
