package main

import (
	"slices"
	"testing"
)

func TestCheckMerge(t *testing.T) {
	closed := func(values ...int) <-chan int {
		ch := make(chan int, len(values))
		for _, v := range values {
			ch <- v
		}
		close(ch)
		return ch
	}
	merged := func(inputs ...<-chan int) any {
		return attempt(func() any {
			got := []int{}
			for v := range Merge(inputs...) {
				// A merge that reads on past a close would never end.
				if got = append(got, v); len(got) == 10 {
					break
				}
			}
			slices.Sort(got)
			return got
		})
	}
	expect(t, "every value of three inputs, sorted", merged(closed(1, 4), closed(2), closed(3, 5)), []int{1, 2, 3, 4, 5})
	expect(t, "zero is a value too", merged(closed(0, 0, 1), closed()), []int{0, 0, 1})
	expect(t, "no inputs", merged(), []int{})

	expect(t, "a quiet input does not hold up another", attempt(func() any {
		a, b := make(chan int, 1), make(chan int, 1)
		defer close(a)
		defer close(b)
		out := Merge(a, b)
		b <- 1
		first := <-out
		a <- 2
		return []int{first, <-out}
	}), []int{1, 2})
}
