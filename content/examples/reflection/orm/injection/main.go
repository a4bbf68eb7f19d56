package main

import "fmt"

func main() {
	for _, name := range []string{"O'Brien", "x' OR '1'='1"} {
		pasted := "DELETE FROM users WHERE name = '" + name + "'"
		fmt.Println("pasted:", pasted)

		query := "DELETE FROM users WHERE name = ?"
		fmt.Printf("apart:  %s  %q\n\n", query, []any{name})
	}
}
