// Format rewrites the named files as gofmt does, after adding the
// standard imports that they lack and removing the unused ones. If any
// has a syntax error, it reports that and changes nothing.
package main

import (
	"go/ast"
	"go/format"
	"go/parser"
	"go/scanner"
	"go/token"
	"os"
	"path"
)

type source struct {
	path string
	text []byte
	file *ast.File
}

func main() {
	positions := token.NewFileSet()
	var sources []source
	// The top-level names of each package, which a file may use
	// without declaring them.
	declared := map[[2]string]map[string]bool{}
	packageOf := func(s source) [2]string { return [2]string{path.Dir(s.path), s.file.Name.Name} }

	for _, name := range os.Args[1:] {
		text, err := os.ReadFile(name)
		check(err)
		file, err := parser.ParseFile(positions, name, text, parser.ParseComments)
		check(err)
		s := source{name, text, file}
		sources = append(sources, s)
		if declared[packageOf(s)] == nil {
			declared[packageOf(s)] = map[string]bool{}
		}
		for name := range file.Scope.Objects {
			declared[packageOf(s)][name] = true
		}
	}
	for _, s := range sources {
		tidy := fixImports(s, positions.File(s.file.Pos()), declared[packageOf(s)])
		formatted, err := format.Source(tidy)
		check(err)
		check(os.WriteFile(s.path, formatted, 0o666))
	}
}

func check(err error) {
	if err != nil {
		scanner.PrintError(os.Stderr, err)
		os.Exit(2)
	}
}
