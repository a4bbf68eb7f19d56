package main

type Resume struct {
	Name  string `label: "Name" help:"in full"`
	Years int    `label:"Years",help:"whole"`
}

func main() {}
