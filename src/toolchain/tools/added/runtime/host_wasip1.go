package runtime

import _ "unsafe" // for go:linkname

//go:linkname syscall_rereadCommandLine syscall.rereadCommandLine
func syscall_rereadCommandLine() { goenvs() }

// growthStep is the least that memory grows by. Each growth is slow in
// a browser, whatever its size.
const growthStep = 8 << 20

// reserveMemory makes linear memory reach end. The host starts a tool
// again in the memory of its last run, which may be large enough.
func reserveMemory(end uintptr) {
	blocMax = uintptr(currentMemory()) * physPageSize
	if end <= blocMax {
		return
	}
	more := max(end-blocMax, growthStep)
	if growMemory(int32(more/physPageSize)) >= 0 {
		blocMax += more
	}
}
