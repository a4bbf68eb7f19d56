package main

import (
	"encoding/json"
	"errors"
	"fmt"
)

type Film struct {
	Title string `json:"title"`
	Year  int    `json:"year"`
}

func main() {
	var film Film
	err := json.Unmarshal([]byte(`{"title": "Hero",}`), &film)
	if e, ok := errors.AsType[*json.SyntaxError](err); ok {
		fmt.Printf("1. after %d bytes: %v\n", e.Offset, e)
	}

	data := []byte(`{"year": "2002", "title": "Hero"}`)
	err = json.Unmarshal(data, &film)
	if e, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		fmt.Printf("2. %v\n   %s must be %v\n", e, e.Field, e.Type)
		fmt.Printf("   film is now %+v\n", film)
	}

	var target any = film // the & is missing
	fmt.Println("3.", json.Unmarshal(data, target))

	_, err = json.Marshal(struct{ Play func() }{})
	fmt.Println("4.", err)
}
