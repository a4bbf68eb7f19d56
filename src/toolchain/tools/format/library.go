package main

import (
	_ "embed"
	"slices"
	"strings"
)

// The output of ../symbols.
//
//go:embed symbols.txt
var symbols string

type stdPackage struct {
	path, name string
	exports    []string
}

var library = func() (packages []stdPackage) {
	for line := range strings.Lines(symbols) {
		fields := strings.Fields(line)
		packages = append(packages, stdPackage{fields[0], fields[1], fields[2:]})
	}
	return packages
}()

// preferred wins where several packages of one name would do.
var preferred = []string{"math/rand", "text/template", "text/scanner", "runtime/pprof"}

// nameOf returns the name of a standard package, or "" for any other.
func nameOf(path string) string {
	for _, p := range library {
		if p.path == path {
			return p.name
		}
	}
	return ""
}

// provider returns the path of a standard package called name that
// exports all of used, or "".
func provider(name string, used []string) (path string) {
	for _, p := range library {
		lacks := func(symbol string) bool { return !slices.Contains(p.exports, symbol) }
		if p.name != name || slices.ContainsFunc(used, lacks) {
			continue
		}
		if path == "" || slices.Contains(preferred, p.path) {
			path = p.path
		}
	}
	return path
}
