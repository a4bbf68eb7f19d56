package main

import (
	"errors"
	"fmt"
	"strconv"
)

func parseAge(text string) (int, error) {
	age, err := strconv.Atoi(text)
	if err != nil {
		return 0, fmt.Errorf("bad age: %w", err)
	}
	return age, nil
}

func main() {
	fmt.Println(parseAge("29"))

	_, err := parseAge("old")
	fmt.Println(err)
	fmt.Println("syntax:", errors.Is(err, strconv.ErrSyntax))
}
