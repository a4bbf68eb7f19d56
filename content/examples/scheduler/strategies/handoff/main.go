package main

import (
	"fmt"
	"runtime"
	"runtime/metrics"
	"syscall"
	"time"
)

func threads() uint64 {
	s := []metrics.Sample{{Name: "/sched/threads/total:threads"}}
	metrics.Read(s)
	return s[0].Value.Uint64()
}

func main() {
	runtime.GOMAXPROCS(1)
	fmt.Println("threads before:", threads())
	pipe := make([]int, 2)
	if syscall.Pipe(pipe) != nil {
		fmt.Println("this system has no pipe to block on")
		return
	}
	for range 20 {
		// Nobody writes, so each read blocks its thread.
		go syscall.Read(pipe[0], make([]byte, 1))
	}
	time.Sleep(500 * time.Millisecond)
	fmt.Println("main still runs; threads now:", threads())
}
