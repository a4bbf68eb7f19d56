package main

import (
	"cmp"
	"go/ast"
	"go/token"
	"path"
	"slices"
	"strconv"
	"strings"
)

// An edit replaces text[start:end].
type edit struct {
	start, end int
	text       string
}

// qualifiers returns, for each x of an x.Name that the package does not
// declare, the names that follow it.
func qualifiers(file *ast.File, declared map[string]bool) map[string][]string {
	used := map[string][]string{}
	for node := range ast.Preorder(file) {
		if selector, ok := node.(*ast.SelectorExpr); ok {
			if x, ok := selector.X.(*ast.Ident); ok && x.Obj == nil && !declared[x.Name] {
				used[x.Name] = append(used[x.Name], selector.Sel.Name)
			}
		}
	}
	return used
}

// fixImports edits the text rather than the tree, so that comments stay
// where they are. The result still needs formatting.
func fixImports(s source, positions *token.File, declared map[string]bool) []byte {
	used := qualifiers(s.file, declared)
	imported := map[string]bool{}
	var edits []edit
	var first *ast.GenDecl // the first declaration that stays
	remove := func(from, to token.Pos) {
		start, end := positions.Offset(from), positions.Offset(to)
		before := strings.TrimRight(string(s.text[:start]), " \t")
		after := strings.TrimLeft(string(s.text[end:]), " \t\r;")
		end = len(s.text) - len(after)
		if strings.HasSuffix(before, "\n") && strings.HasPrefix(after, "\n") {
			start, end = len(before), end+1
		}
		edits = append(edits, edit{start, end, ""})
	}

	for _, decl := range s.file.Decls {
		decl, ok := decl.(*ast.GenDecl)
		if !ok || decl.Tok != token.IMPORT {
			break
		}
		var unused []*ast.ImportSpec
		cgo := false
		for _, spec := range decl.Specs {
			spec := spec.(*ast.ImportSpec)
			importPath, _ := strconv.Unquote(spec.Path.Value)
			name := cmp.Or(nameOf(importPath), guessName(importPath))
			if spec.Name != nil {
				name = spec.Name.Name
			}
			imported[name] = true
			cgo = cgo || importPath == "C"
			if nameOf(importPath) != "" && name != "_" && name != "." && used[name] == nil {
				unused = append(unused, spec)
			}
		}
		if len(unused) > 0 && len(unused) == len(decl.Specs) {
			remove(decl.Pos(), max(decl.End(), endOf(unused[len(unused)-1])))
			continue
		}
		for _, spec := range unused {
			remove(spec.Pos(), endOf(spec))
		}
		if first == nil && !cgo {
			first = decl
		}
	}

	var missing []string
	for name, symbols := range used {
		if found := provider(name, symbols); found != "" && !imported[name] {
			missing = append(missing, strconv.Quote(found))
		}
	}
	slices.Sort(missing)
	edits = append(edits, additions(s, positions, first, missing)...)

	slices.SortStableFunc(edits, func(a, b edit) int { return cmp.Or(b.start-a.start, b.end-a.end) })
	text := slices.Clone(s.text)
	for _, e := range edits {
		text = slices.Replace(text, e.start, e.end, []byte(e.text)...)
	}
	return text
}

// additions puts the quoted paths into decl, or without one into a new
// declaration after the package clause.
func additions(s source, positions *token.File, decl *ast.GenDecl, paths []string) []edit {
	insert := func(at int, text string) edit { return edit{at, at, text} }
	lines := strings.Join(paths, "\n")
	switch {
	case len(paths) == 0:
		return nil
	case decl == nil:
		at := positions.Offset(s.file.Name.End())
		rest, _, _ := strings.Cut(string(s.text[at:]), "\n")
		if strings.HasPrefix(strings.TrimSpace(rest), "//") {
			at += len(rest)
		}
		if len(paths) > 1 {
			lines = "(\n" + lines + "\n)"
		}
		return []edit{insert(at, "\n\nimport "+lines)}
	}
	if len(decl.Specs) > 0 && strings.Contains(decl.Specs[0].(*ast.ImportSpec).Path.Value, ".") {
		lines += "\n" // a group of their own, above other modules' packages
	}
	if decl.Lparen.IsValid() {
		at := positions.Offset(decl.Lparen) + 1
		if s.text[at] != '\n' {
			lines += "\n"
		}
		return []edit{insert(at, "\n"+lines)}
	}
	spec := decl.Specs[0].(*ast.ImportSpec)
	return []edit{
		insert(positions.Offset(spec.Pos()), "(\n"+lines+"\n"),
		insert(positions.Offset(endOf(spec)), "\n)"),
	}
}

// endOf includes the comment on the import's line.
func endOf(spec *ast.ImportSpec) token.Pos {
	if spec.Comment != nil {
		return spec.Comment.End()
	}
	return spec.End()
}

// guessName returns the likely name of another module's package.
func guessName(importPath string) string {
	name := path.Base(importPath)
	if _, err := strconv.Atoi(strings.TrimPrefix(name, "v")); err == nil {
		name = path.Base(path.Dir(importPath))
	}
	name, _, _ = strings.Cut(strings.TrimPrefix(name, "go-"), ".")
	return name
}
