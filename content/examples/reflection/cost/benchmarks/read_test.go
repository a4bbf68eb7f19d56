package read

import (
	"reflect"
	"testing"
)

type User struct{ ID, Score, Level, Rank, Visits, Age int64 }

var user = &User{Age: 29}
var sink int64

func BenchmarkDirect(b *testing.B) {
	for b.Loop() {
		sink = user.Age
	}
}

func BenchmarkField(b *testing.B) {
	for b.Loop() {
		sink = reflect.ValueOf(user).Elem().Field(5).Int()
	}
}

func BenchmarkFieldByName(b *testing.B) {
	for b.Loop() {
		sink = reflect.ValueOf(user).Elem().FieldByName("Age").Int()
	}
}

func BenchmarkCachedIndex(b *testing.B) {
	field, _ := reflect.TypeFor[User]().FieldByName("Age")
	for b.Loop() {
		v := reflect.ValueOf(user).Elem()
		sink = v.FieldByIndex(field.Index).Int()
	}
}
