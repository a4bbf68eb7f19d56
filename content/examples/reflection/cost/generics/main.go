package main

import (
	"fmt"
	"reflect"
	"time"
)

func IndexAny(list, want any) int {
	v, target := reflect.ValueOf(list), reflect.ValueOf(want)
	for i := range v.Len() {
		if v.Index(i).Equal(target) {
			return i
		}
	}
	return -1
}

func Index[T comparable](list []T, want T) int {
	for i, item := range list {
		if item == want {
			return i
		}
	}
	return -1
}

func main() {
	ids := make([]int64, 1_000_000)
	for i := range ids {
		ids[i] = int64(i)
	}
	var want int64 = 999_999

	start := time.Now()
	fmt.Println("reflect:", IndexAny(ids, want), time.Since(start))
	start = time.Now()
	fmt.Println("generic:", Index(ids, want), time.Since(start))
}
