package os

// Provided by package runtime.
func timelinePrint()

// timelineWrite tells the timeline which goroutine and line the next output is from.
func timelineWrite(f *File) {
	if f.stdoutOrErr {
		timelinePrint()
	}
}
