package main

import (
	"fmt"
	"time"
)

func describe(x any) string {
	switch v := x.(type) {
	case nil:
		return "nothing"
	case string: // v is a string
		return fmt.Sprint("text of ", len(v), " bytes")
	case int, int64: // v is still an any
		return fmt.Sprint("the number ", v)
	case fmt.Stringer: // v is a fmt.Stringer
		return "calls itself " + v.String()
	default:
		return fmt.Sprintf("some %T", v)
	}
}

func main() {
	for _, x := range []any{nil, "Go", 7, time.Minute, []int{7}} {
		fmt.Println(describe(x))
	}
}
