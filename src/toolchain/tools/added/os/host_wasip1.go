package os

import "syscall"

// HostCheckpoint is [syscall.HostCheckpoint], with new arguments too.
func HostCheckpoint() {
	syscall.HostCheckpoint()
	Args = runtime_args()
}

func hostPipe() (r, w *File, err error) {
	read, write, err := syscall.HostPipe()
	if err != nil {
		return nil, nil, NewSyscallError("pipe", err)
	}
	return newFile(read, "|0", kindPipe, false), newFile(write, "|1", kindPipe, false), nil
}

// hostWait waits in the poller, so that other goroutines go on copying
// the process's output.
func (p *Process) hostWait() (*ProcessState, error) {
	status := newFile(p.Pid, "status", kindPipe, false)
	defer status.Close()
	var code [1]byte
	if _, err := status.Read(code[:]); err != nil {
		return nil, NewSyscallError("wait", err)
	}
	p.doRelease(statusDone)
	return &ProcessState{pid: p.Pid, status: syscall.WaitStatus(code[0]), rusage: new(syscall.Rusage)}, nil
}
