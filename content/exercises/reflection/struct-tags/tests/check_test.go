package main

import (
	"fmt"
	"testing"
)

func TestCheckFillDefaults(t *testing.T) {
	type server struct {
		Host string `json:"host" default:"localhost"`
		Port int    `default:"8080"`
	}
	type skipped struct {
		Note  string `label:"Note"`
		token string `default:"secret"`
		Debug bool   `default:"1"`
		Last  string `default:"end"`
	}
	type broken struct {
		Port int `default:"many"`
		Size int `default:"-3"`
	}
	type level int
	type named struct {
		Level level `default:"2"`
	}
	for _, c := range []struct {
		name     string
		in, want any
	}{
		{"empty fields are filled", &server{}, &server{"localhost", 8080}},
		{"a string that is set stays", &server{Host: "go.dev"}, &server{"go.dev", 8080}},
		{"an int that is set stays", &server{Port: 443}, &server{"localhost", 443}},
		{"no tag, unexported, another kind", &skipped{}, &skipped{Last: "end"}},
		{"a default that is not a number", &broken{}, &broken{Size: -3}},
		{"a named type of kind Int", &named{}, &named{2}},
	} {
		got := attempt(func() any {
			FillDefaults(c.in)
			return fmt.Sprintf("%+v", c.in)
		})
		expect(t, c.name, got, fmt.Sprintf("%+v", c.want))
	}
}
