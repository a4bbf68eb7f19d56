// Package names formats people's names.
package names

import "strings"

// Initials returns the first letter of each word, in upper case.
func Initials(name string) string {
	var first []rune
	for _, word := range strings.Fields(name) {
		first = append(first, []rune(word)[0])
	}
	return strings.ToUpper(string(first))
}

func Shout(name string) string {
	return strings.ToUpper(name) + "!"
}
