package main

import "fmt"

type AgeError struct{ Age int }

func (e *AgeError) Error() string {
	return fmt.Sprint("impossible age: ", e.Age)
}

func check(age int) error {
	var problem *AgeError
	if age < 0 {
		problem = &AgeError{age}
	}
	return problem // a nil pointer when all is well
}

func main() {
	err := check(30)
	fmt.Println("err == nil:", err == nil)
	fmt.Printf("(%T, %v)\n", err, err)
}
