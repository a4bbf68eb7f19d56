package main

import "fmt"

// A Pool lends out a fixed set of connections, known by name.
type Pool struct {
	idle chan string
}

func NewPool(names ...string) *Pool {
	idle := make(chan string, len(names)) // room for them all
	for _, name := range names {
		idle <- name
	}
	return &Pool{idle}
}

// Get takes the connection that has been idle longest.
// If none is idle, it waits for one.
func (p *Pool) Get() string {
	return <-p.idle
}

// Put gives a connection back, without waiting.
func (p *Pool) Put(name string) {
	p.idle <- name
}

// Idle is the number of connections not lent out.
func (p *Pool) Idle() int {
	return len(p.idle)
}

func main() {
	pool := NewPool("a", "b")
	conn := pool.Get()
	fmt.Println("took", conn, "and left", pool.Idle())
	pool.Put(conn)
	fmt.Println("next is", pool.Get())
}
