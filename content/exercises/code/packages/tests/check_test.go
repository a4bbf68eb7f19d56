package main

import (
	"fmt"
	"testing"

	"example.com/badge/names"
)

func TestCheckInitials(t *testing.T) {
	for _, c := range []struct{ name, want string }{
		{"ada lovelace", "AL"},
		{"  rob   pike ", "RP"},
		{"诸葛 亮", "诸亮"},
		{"émilie du châtelet", "ÉDC"},
		{"", ""},
	} {
		got := attempt(func() any { return names.Initials(c.name) })
		expect(t, fmt.Sprintf("names.Initials(%q)", c.name), got, c.want)
	}
}

func TestCheckBadge(t *testing.T) {
	for _, c := range []struct{ name, want string }{
		{"ada lovelace", "ADA LOVELACE! (AL)"},
		{"ken", "KEN! (K)"},
	} {
		got := attempt(func() any { return Badge(c.name) })
		expect(t, fmt.Sprintf("Badge(%q)", c.name), got, c.want)
	}
}
