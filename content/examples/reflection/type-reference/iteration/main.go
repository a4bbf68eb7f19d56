package main

import (
	"fmt"
	"iter"
	"reflect"
)

func main() {
	for _, t := range []reflect.Type{
		reflect.TypeFor[int](),
		reflect.TypeFor[float64](),
		reflect.TypeFor[[]string](),
		reflect.TypeFor[chan int](),
		reflect.TypeFor[iter.Seq[int]](),
		reflect.TypeFor[iter.Seq2[int, int]](),
	} {
		fmt.Printf("%-18v CanSeq %-5v CanSeq2 %v\n",
			t, t.CanSeq(), t.CanSeq2())
	}
}
