package main

import (
	"strings"
	"testing"
)

// checkSpacing respaces a statement, so that "a=?,b=?" and "a = ?, b = ?" are the same answer.
func checkSpacing(query string) string {
	spaced := strings.NewReplacer("=", " = ", ",", " , ", ";", " ").Replace(query)
	return strings.ReplaceAll(strings.Join(strings.Fields(spaced), " "), " ,", ",")
}

func TestCheckUpdate(t *testing.T) {
	type user struct {
		ID   int    `db:"id,key"`
		Name string `db:"full_name"`
		Age  int    `db:"age"`
	}
	type film struct {
		Title  string `db:"title"`
		Code   string `db:"code,key"`
		Seen   bool   `db:"-"`
		Rank   int
		budget int `db:"budget"`
		Year   int `db:"year"`
	}
	for _, c := range []struct {
		name, table string
		row         any
		query       string
		args        []any
	}{
		{"the key's value comes last", "users", user{7, "Mei", 29},
			"UPDATE users SET full_name = ?, age = ? WHERE id = ?", []any{"Mei", 29, 7}},
		{"values stay out of the statement", "users", user{1, "O'Brien", 0},
			"UPDATE users SET full_name = ?, age = ? WHERE id = ?", []any{"O'Brien", 0, 1}},
		{"fields that are not columns", "films", film{"Hero", "h1", true, 3, 31, 2002},
			"UPDATE films SET title = ?, year = ? WHERE code = ?", []any{"Hero", 2002, "h1"}},
	} {
		got := attempt(func() any {
			query, args, err := Update(c.table, c.row)
			if err != nil {
				return "error: " + err.Error()
			}
			return []any{checkSpacing(query), args}
		})
		expect(t, c.name, got, []any{c.query, c.args})
	}
}

func TestCheckNoKey(t *testing.T) {
	type note struct {
		Text string `db:"text"`
	}
	expect(t, "no key gives an error", attempt(func() any {
		_, _, err := Update("notes", note{"hi"})
		return err != nil
	}), true)

	type client struct {
		Token string `db:"api_key"`
	}
	expect(t, "a column named api_key is not the key", attempt(func() any {
		_, _, err := Update("clients", client{"abc"})
		return err != nil
	}), true)
}
