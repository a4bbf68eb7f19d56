package main

import (
	"fmt"
	"testing"
)

func mustLoad(t *testing.T) {
	t.Fatal("no config file")
}

func TestServer(t *testing.T) {
	defer fmt.Println("TestServer: deferred")
	mustLoad(t)
	fmt.Println("TestServer: last line")
}

func TestNext(t *testing.T) {
	fmt.Println("TestNext: still runs")
}
