package main

import (
	"fmt"
	"runtime"
	"runtime/metrics"
	"time"
)

func threads() uint64 {
	s := []metrics.Sample{{Name: "/sched/threads/total:threads"}}
	metrics.Read(s)
	return s[0].Value.Uint64()
}

func main() {
	for range 1000 {
		go time.Sleep(time.Hour)
	}
	time.Sleep(100 * time.Millisecond) // let them all start
	fmt.Println("G:", runtime.NumGoroutine())
	fmt.Println("M:", threads())
	fmt.Println("P:", runtime.GOMAXPROCS(0))
}
