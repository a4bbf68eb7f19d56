package main

import (
	"fmt"
	"reflect"
)

type Loose struct {
	A bool
	N int64
	B bool
}

type Tight struct {
	N    int64
	A, B bool
}

func main() {
	for _, x := range []any{int16(0), "gopher", Loose{}, Tight{}} {
		t := reflect.TypeOf(x)
		fmt.Printf("%-6s Size %2d, Align %d, FieldAlign %d\n",
			t.Name(), t.Size(), t.Align(), t.FieldAlign())
	}
	for _, x := range []any{'x', 1.5, 2i} {
		t := reflect.TypeOf(x)
		fmt.Println(t, "Bits", t.Bits())
	}
}
