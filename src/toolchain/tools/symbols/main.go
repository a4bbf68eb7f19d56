// Symbols prints one line for each standard package that a wasip1
// program can import: its path, its name, and its exported names.
package main

import (
	"fmt"
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"io/fs"
	"log"
	"maps"
	"path/filepath"
	"slices"
	"strings"
)

func main() {
	target := build.Default
	target.GOOS, target.GOARCH, target.CgoEnabled = "wasip1", "wasm", false
	src := filepath.Join(target.GOROOT, "src")
	hidden := []string{"cmd", "internal", "vendor", "testdata", "builtin"}
	err := filepath.WalkDir(src, func(dir string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() {
			return err
		}
		if slices.Contains(hidden, entry.Name()) || entry.Name()[0] == '_' {
			return fs.SkipDir
		}
		pkg, err := target.ImportDir(dir, 0)
		if err != nil || pkg.IsCommand() || len(pkg.GoFiles) == 0 {
			return nil
		}
		names, err := exported(pkg)
		path, _ := filepath.Rel(src, dir)
		fmt.Println(filepath.ToSlash(path), pkg.Name, strings.Join(names, " "))
		return err
	})
	if err != nil {
		log.Fatal(err)
	}
}

func exported(pkg *build.Package) ([]string, error) {
	names := map[string]bool{}
	for _, name := range pkg.GoFiles {
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(pkg.Dir, name), nil, 0)
		if err != nil {
			return nil, err
		}
		for name := range file.Scope.Objects {
			if ast.IsExported(name) {
				names[name] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(names)), nil
}
