package main

import (
	"fmt"
	"reflect"
	"strings"
)

// Update returns a statement that saves row, and its arguments.
func Update(table string, row any) (string, []any, error) {
	var sets, keys []string
	var args, keyArgs []any
	for field, value := range reflect.ValueOf(row).Fields() {
		column, option, _ := strings.Cut(field.Tag.Get("db"), ",")
		if column == "" || column == "-" || !field.IsExported() {
			continue
		}
		if option == "key" {
			keys = append(keys, column+" = ?")
			keyArgs = append(keyArgs, value.Interface())
		} else {
			sets = append(sets, column+" = ?")
			args = append(args, value.Interface())
		}
	}
	if len(keys) != 1 {
		return "", nil, fmt.Errorf("%T needs exactly one key", row)
	}
	query := fmt.Sprintf("UPDATE %s SET %s WHERE %s",
		table, strings.Join(sets, ", "), keys[0])
	return query, append(args, keyArgs...), nil
}

type User struct {
	ID   int    `db:"id,key"`
	Name string `db:"full_name"`
	Age  int    `db:"age"`
}

func main() {
	fmt.Println(Update("users", User{7, "Mei", 29}))
}
