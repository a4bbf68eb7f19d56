package main

import "fmt"

type Reader interface{ Read() string }
type Writer interface{ Write(line string) }

type Book struct{ text string }

func (b *Book) Read() string      { return b.text }
func (b *Book) Write(line string) { b.text += line }

func main() {
	var r Reader = &Book{}

	w := r.(Writer)
	w.Write("Chapter 1")
	fmt.Println(r.Read())

	var x any = r
	_, isBook := x.(Book)
	_, isPointer := x.(*Book)
	fmt.Printf("the pair holds %T\n", x)
	fmt.Println("Book:", isBook, " *Book:", isPointer)
}
