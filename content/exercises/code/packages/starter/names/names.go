// Package names formats people's names.
package names

import "strings"

// Initials returns the first letter of each word, in upper case.
func Initials(name string) string {
	return ""
}

func shout(name string) string {
	return strings.ToUpper(name) + "!"
}
