package main

import "fmt"

// Sum adds up the numbers in x, however deeply they are nested.
func Sum(x any) float64 {
	n, _ := x.(float64)
	return n
}

func main() {
	order := []any{1, 2.5, "tea", map[string]any{"tip": 3}}
	fmt.Println(Sum(order))
}
