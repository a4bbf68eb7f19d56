package main

import (
	"fmt"
	html "html/template"
	"reflect"
	text "text/template"
)

func main() {
	for _, t := range []reflect.Type{
		reflect.TypeFor[text.Template](),
		reflect.TypeFor[html.Template](),
		reflect.TypeFor[*html.Template](),
		reflect.TypeFor[int](),
	} {
		fmt.Printf("%-18s %q\n", t.String(), t.PkgPath())
	}
}
