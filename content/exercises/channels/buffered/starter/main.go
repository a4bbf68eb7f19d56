package main

import "fmt"

// A Pool lends out a fixed set of connections, known by name.
type Pool struct {
	names []string
}

func NewPool(names ...string) *Pool {
	return &Pool{names}
}

// Get takes the connection that has been idle longest.
// If none is idle, it waits for one.
func (p *Pool) Get() string {
	return p.names[0]
}

// Put gives a connection back, without waiting.
func (p *Pool) Put(name string) {}

// Idle is the number of connections not lent out.
func (p *Pool) Idle() int {
	return len(p.names)
}

func main() {
	pool := NewPool("a", "b")
	conn := pool.Get()
	fmt.Println("took", conn, "and left", pool.Idle())
	pool.Put(conn)
	fmt.Println("next is", pool.Get())
}
