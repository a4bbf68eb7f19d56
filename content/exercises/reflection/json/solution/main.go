package main

import (
	"encoding/json"
	"fmt"
	"time"
)

type Film struct {
	Title   string    `json:"title"`
	Score   int       `json:"score"`
	Cast    []string  `json:"actors,omitempty"`
	Release time.Time `json:"released_at,omitzero"`
	Notes   string    `json:"-"`
}

func main() {
	data, err := json.Marshal(Film{Title: "Hero", Notes: "private"})
	fmt.Println(string(data), err)
}
