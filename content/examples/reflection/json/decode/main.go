package main

import (
	"encoding/json"
	"fmt"
	"strings"
)

type Film struct {
	Title string `json:"title"`
	Year  int    `json:"year"`
}

const input = `{"TITLE": "Hero", "yaer": 2002}`

func main() {
	film := Film{Year: 1900}
	err := json.Unmarshal([]byte(input), &film)
	fmt.Printf("%+v %v\n", film, err)

	strict := json.NewDecoder(strings.NewReader(input))
	strict.DisallowUnknownFields()
	fmt.Println(strict.Decode(&film))

	var loose map[string]any
	err = json.Unmarshal([]byte(input), &loose)
	fmt.Printf("2002 became a %T %v\n", loose["yaer"], err)
}
