package main

import (
	"encoding/json"
	"fmt"
	"time"
)

// Film needs its tags.
type Film struct {
	Title   string
	Score   int
	Cast    []string
	Release time.Time
	Notes   string
}

func main() {
	data, err := json.Marshal(Film{Title: "Hero", Notes: "private"})
	fmt.Println(string(data), err)
}
