package main

import (
	"fmt"
	"reflect"
	"strings"
)

func Update(table string, row any) (string, []any, error) {
	var sets, keys []string
	var args []any
	for field, value := range reflect.ValueOf(row).Fields() {
		column, option, _ := strings.Cut(field.Tag.Get("db"), ",")
		if column == "" || column == "-" || !field.IsExported() {
			continue
		}
		if option == "key" {
			keys = append(keys, column+" = ?")
		} else {
			sets = append(sets, column+" = ?")
		}
		args = append(args, value.Interface())
	}
	if len(keys) != 1 {
		return "", nil, fmt.Errorf("%T needs exactly one key", row)
	}
	query := fmt.Sprintf("UPDATE %s SET %s WHERE %s",
		table, strings.Join(sets, ", "), keys[0])
	return query, args, nil
}

func main() {}
