package main

import (
	"fmt"
	"maps"
	"slices"
)

func main() {
	stock := map[string]int{"tea": 3, "rice": 0, "salt": 1}
	stock["tofu"]++
	delete(stock, "salt")

	n, ok := stock["rice"]
	fmt.Println("rice:", n, ok)
	n, ok = stock["milk"]
	fmt.Println("milk:", n, ok)

	for _, item := range slices.Sorted(maps.Keys(stock)) {
		fmt.Println(item, stock[item])
	}
}
