package main

import "fmt"

// Sum adds up the numbers in x, however deeply they are nested.
func Sum(x any) float64 {
	total := 0.0
	switch v := x.(type) {
	case int:
		total = float64(v)
	case float64:
		total = v
	case []any:
		for _, item := range v {
			total += Sum(item)
		}
	case map[string]any:
		for _, item := range v {
			total += Sum(item)
		}
	case interface{ Amount() float64 }:
		total = v.Amount()
	}
	return total
}

func main() {
	order := []any{1, 2.5, "tea", map[string]any{"tip": 3}}
	fmt.Println(Sum(order))
}
