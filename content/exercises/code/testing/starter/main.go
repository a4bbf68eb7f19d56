package main

import "fmt"

// Truncate keeps the first n characters of s,
// and adds "…" if it dropped any.
func Truncate(s string, n int) string {
	runes := []rune(s)
	if len(runes) <= n {
		return s
	}
	return string(runes[:n]) + "…"
}

func main() {
	fmt.Println(Truncate("gopher", 2))
}
