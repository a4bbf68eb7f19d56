package main

import (
	"encoding/json"
	"fmt"
	"testing"
	"time"
)

// checkEncode returns the film's JSON with its keys sorted, so that the order of the fields is free.
func checkEncode(film Film) any {
	data, err := json.Marshal(&film)
	if err != nil {
		return err.Error()
	}
	var object map[string]any
	if err := json.Unmarshal(data, &object); err != nil {
		return err.Error()
	}
	data, _ = json.Marshal(object)
	return string(data)
}

func TestCheckMarshal(t *testing.T) {
	day := time.Date(2002, 10, 24, 0, 0, 0, 0, time.UTC)
	for _, c := range []struct {
		name string
		film Film
		want string
	}{
		{"every field is set", Film{Title: "Hero", Score: 8, Cast: []string{"Jet Li"}, Release: day},
			`{"actors":["Jet Li"],"released_at":"2002-10-24T00:00:00Z","score":8,"title":"Hero"}`},
		{"the zero Film", Film{}, `{"score":0,"title":""}`},
		{"an empty cast that is not nil", Film{Title: "Up", Cast: []string{}}, `{"score":0,"title":"Up"}`},
		{"notes are never written", Film{Title: "Up", Notes: "private"}, `{"score":0,"title":"Up"}`},
	} {
		expect(t, c.name, attempt(func() any { return checkEncode(c.film) }), c.want)
	}
}

func TestCheckUnmarshal(t *testing.T) {
	var film Film
	err := json.Unmarshal([]byte(`{"actors":["Jet Li"],"released_at":"2002-10-24T00:00:00Z","notes":"forged"}`), &film)
	expect(t, "the cast and the date are read back", fmt.Sprint(film.Cast, film.Release.Year(), err), "[Jet Li] 2002 <nil>")
	expect(t, "notes are never read", film.Notes, "")
}
