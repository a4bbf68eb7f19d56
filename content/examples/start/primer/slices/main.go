package main

import "fmt"

func main() {
	primes := []int{2, 3, 5}
	primes = append(primes, 7)

	middle := primes[1:3] // elements 1 and 2, not a copy
	middle[0] = 99
	fmt.Println(primes, middle, len(primes))

	for offset, r := range "Go语言" {
		fmt.Println(offset, string(r))
	}
}
