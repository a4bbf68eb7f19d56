package main

import (
	"fmt"
	"reflect"
	"strings"
)

// Insert returns a statement that stores row, and its arguments.
func Insert(table string, row any) (string, []any, error) {
	v := reflect.Indirect(reflect.ValueOf(row))
	if v.Kind() != reflect.Struct {
		return "", nil, fmt.Errorf("want a struct, got %T", row)
	}
	var columns, marks []string
	var args []any
	for field, value := range v.Fields() {
		column := field.Tag.Get("db")
		if column == "" || column == "-" || !field.IsExported() {
			continue
		}
		columns = append(columns, column)
		marks = append(marks, "?")
		args = append(args, value.Interface())
	}
	if len(columns) == 0 {
		return "", nil, fmt.Errorf("%T has no columns", row)
	}
	query := fmt.Sprintf("INSERT INTO %s (%s) VALUES (%s)", table,
		strings.Join(columns, ", "), strings.Join(marks, ", "))
	return query, args, nil
}
