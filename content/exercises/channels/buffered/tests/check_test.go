package main

import (
	"testing"
	"time"
)

func TestCheckPool(t *testing.T) {
	expect(t, "three Gets from a, b, c", attempt(func() any {
		p := NewPool("a", "b", "c")
		return []string{p.Get(), p.Get(), p.Get()}
	}), []string{"a", "b", "c"})

	expect(t, "a returned connection goes to the back", attempt(func() any {
		p := NewPool("a", "b")
		p.Put(p.Get())
		return []string{p.Get(), p.Get()}
	}), []string{"b", "a"})

	expect(t, "Idle at first, after Get, and after Put", attempt(func() any {
		p := NewPool("a", "b", "c")
		atFirst := p.Idle()
		conn := p.Get()
		afterGet := p.Idle()
		p.Put(conn)
		return []int{atFirst, afterGet, p.Idle()}
	}), []int{3, 2, 3})

	expect(t, "Idle in a pool of 5000", attempt(func() any {
		return NewPool(make([]string, 5000)...).Idle()
	}), 5000)

	expect(t, "Get on an empty pool waits for Put", attempt(func() any {
		p := NewPool("a")
		conn := p.Get()
		order := make(chan string, 2)
		go func() {
			time.Sleep(50 * time.Millisecond)
			order <- "Put " + conn
			p.Put(conn)
		}()
		order <- "Get " + p.Get()
		return []string{<-order, <-order}
	}), []string{"Put a", "Get a"})
}
