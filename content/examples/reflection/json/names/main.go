package main

import (
	"encoding/json"
	"fmt"
)

type Film struct {
	Title   string
	Minutes int    `json:"running_time"`
	ID      int64  `json:"id,string"`
	Ending  string `json:"-"`
	budget  int
}

func main() {
	film := Film{"Hero", 99, 1 << 60, "a spoiler", 31}
	data, err := json.MarshalIndent(film, "", "  ")
	if err != nil {
		panic(err)
	}
	fmt.Println(string(data))
}
