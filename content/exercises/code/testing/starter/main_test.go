package main

import "testing"

var cases = []struct {
	in   string
	n    int
	want string
}{
	{"gopher", 2, "go…"},
	// Add your rows here.
}

func TestTruncate(t *testing.T) {
	for _, c := range cases {
		if got := Truncate(c.in, c.n); got != c.want {
			t.Errorf("Truncate(%q, %d) = %q, want %q",
				c.in, c.n, got, c.want)
		}
	}
}
