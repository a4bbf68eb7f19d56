package main

import "testing"

type checkCoupon struct{ off float64 }

func (c checkCoupon) Amount() float64 { return -c.off }

func TestCheckSum(t *testing.T) {
	for _, c := range []struct {
		name string
		in   any
		want float64
	}{
		{"Sum(2.5)", 2.5, 2.5},
		{"Sum(7)", 7, 7},
		{"a slice", []any{1, 2.5, 3}, 6.5},
		{"a map", map[string]any{"a": 1, "b": 0.5}, 1.5},
		{"nested slices and maps", []any{1, map[string]any{"a": []any{2, []any{4.0}}}}, 7},
		{"a type with an Amount method", []any{10, checkCoupon{2}}, 8},
		{"anything else counts as 0", []any{"12", nil, true, int64(5), 1}, 1},
	} {
		expect(t, c.name, attempt(func() any { return Sum(c.in) }), c.want)
	}
}
