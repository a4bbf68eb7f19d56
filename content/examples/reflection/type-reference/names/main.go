package main

import (
	"fmt"
	"net/url"
	"reflect"
)

func main() {
	for _, x := range []any{url.URL{}, &url.URL{}, byte(0)} {
		t := reflect.TypeOf(x)
		fmt.Printf("String %q, Kind %v\n", t.String(), t.Kind())
		fmt.Printf("  Name %q, PkgPath %q\n", t.Name(), t.PkgPath())
	}
}
