package main

import (
	"fmt"
	"reflect"
	"time"
)

func inspect(x any) {
	t, v := reflect.TypeOf(x), reflect.ValueOf(x)
	fmt.Printf("type %-14v kind %-7v value %v\n", t, t.Kind(), v)
}

func main() {
	inspect(int64(90))
	inspect(90 * time.Second)
	inspect([]string{"Go"})
}
