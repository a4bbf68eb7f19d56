package main

import "fmt"

func divide(a, b int) (int, int) {
	return a / b, a % b
}

func main() {
	for i := range 3 { // 0, 1, 2
		n := 6 + i
		if half, rest := divide(n, 2); rest == 0 {
			fmt.Println(n, "is twice", half)
		} else {
			fmt.Println(n, "is odd")
		}
	}
}
