package main

import "testing"

func TestCheckToMap(t *testing.T) {
	type point struct{ X, Y int }
	type account struct {
		Owner string
		pin   int
		Open  bool
	}
	for _, c := range []struct {
		name string
		in   any
		want map[string]any
	}{
		{"a struct", point{1, 2}, map[string]any{"X": 1, "Y": 2}},
		{"a pointer to a struct", &point{3, 0}, map[string]any{"X": 3, "Y": 0}},
		{"unexported fields are left out", account{"Mei", 1234, true}, map[string]any{"Owner": "Mei", "Open": true}},
	} {
		expect(t, c.name, attempt(func() any { return ToMap(c.in) }), c.want)
	}
}

func TestCheckNoStruct(t *testing.T) {
	for _, c := range []struct {
		name string
		in   any
	}{
		{"ToMap(42) == nil", 42},
		{"ToMap(new(int)) == nil", new(int)},
		{"ToMap(nil) == nil", nil},
		{"a nil pointer gives nil", (*struct{ X int })(nil)},
	} {
		expect(t, c.name, attempt(func() any { return ToMap(c.in) == nil }), true)
	}
}
