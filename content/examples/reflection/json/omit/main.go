package main

import (
	"encoding/json"
	"fmt"
	"time"
)

type OmitEmpty struct {
	Score   int       `json:"score,omitempty"`
	Cast    []string  `json:"cast,omitempty"`
	Release time.Time `json:"release,omitempty"`
}

type OmitZero struct {
	Score   int       `json:"score,omitzero"`
	Cast    []string  `json:"cast,omitzero"`
	Release time.Time `json:"release,omitzero"`
}

func show(label string, film any) {
	data, err := json.Marshal(film)
	if err != nil {
		panic(err)
	}
	fmt.Println(label, string(data))
}

func main() {
	nobody := []string{} // empty, but not nil
	show("omitempty:", OmitEmpty{Cast: nobody})
	show("omitzero: ", OmitZero{Cast: nobody})
}
