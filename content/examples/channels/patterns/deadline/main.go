package main

import (
	"context"
	"fmt"
	"time"
)

func step(ctx context.Context, name string) error {
	select {
	case <-time.After(time.Second): // the work
		fmt.Println(name, "done")
		return nil
	case <-ctx.Done():
		return fmt.Errorf("%s: %w", name, ctx.Err())
	}
}

func main() {
	const limit = 1500 * time.Millisecond
	ctx, cancel := context.WithTimeout(context.Background(), limit)
	defer cancel()

	for _, name := range []string{"connect", "query", "render"} {
		if err := step(ctx, name); err != nil {
			fmt.Println(err)
			return
		}
	}
}
