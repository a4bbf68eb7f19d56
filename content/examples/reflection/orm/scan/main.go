package main

import (
	"fmt"
	"reflect"
)

type User struct {
	Name string `db:"full_name"`
	Age  int    `db:"age"`
}

// Targets returns a pointer to the field for each column.
func Targets(row any, columns ...string) ([]any, error) {
	byColumn := map[string]any{}
	for field, value := range reflect.ValueOf(row).Elem().Fields() {
		column := field.Tag.Get("db")
		if column != "" && column != "-" && field.IsExported() {
			byColumn[column] = value.Addr().Interface()
		}
	}
	var targets []any
	for _, column := range columns {
		target, ok := byColumn[column]
		if !ok {
			return nil, fmt.Errorf("no field for %q", column)
		}
		targets = append(targets, target)
	}
	return targets, nil
}

func main() {
	var user User
	targets, err := Targets(&user, "age", "full_name")
	if err != nil {
		panic(err)
	}
	fmt.Printf("%T, %T\n", targets...)

	// With a database, this line is rows.Scan(targets...).
	_, err = fmt.Sscan("29 Mei", targets...)
	fmt.Printf("%+v %v\n", user, err)
}
