package main

import (
	"encoding/json"
	"fmt"
)

type Film struct {
	Title string   `json:"title"`
	Year  int      `json:"year"`
	Cast  []string `json:"cast"`
}

func main() {
	hero := Film{"Hero", 2002, []string{"Jet Li"}}
	data, err := json.Marshal(hero)
	fmt.Println(string(data), err)

	var film Film
	err = json.Unmarshal(data, &film)
	fmt.Printf("%+v %v\n", film, err)
}
