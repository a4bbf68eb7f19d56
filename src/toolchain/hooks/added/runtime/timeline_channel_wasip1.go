package runtime

import "unsafe"

// timelineChannels counts the channels reported. An address would not do as an identity, since
// it is used again. The host's limit on records keeps the count in range.
var timelineChannels uint16

// timelineMake gives an identity to every channel but the runtime's own.
func timelineMake(c *hchan, callerpc uintptr) {
	if caller := funcname(findfunc(callerpc)); timelineInternal(caller) && caller != "runtime.makechan64" {
		return
	}
	timelineChannels++
	c.timelineID = timelineChannels
	gp := getg()
	systemstack(func() {
		timelineBegin("make", gp)
		timelineNumber(int64(c.timelineID))
		timelineNumber(int64(c.dataqsiz))
		timelineField(toRType(c.elemtype).string())
		timelineEnd()
	})
}

// timelineCase numbers a select's sends 1, 2… and its receives -1, -2… in the order of the
// source. The compiler lists the sends first, and then the receives backwards.
func timelineCase(index, sends, cases int) int32 {
	if index < sends {
		return int32(index + 1)
	}
	return int32(index - cases)
}

// timelineOnly is the case of an operation outside selectgo: one that may not block is a
// select's only case beside its default.
func timelineOnly(block bool) int32 {
	if block {
		return 0
	}
	return 1
}

func timelineCaseOf(waiter *sudog) int32 {
	if waiter.isSelect {
		return waiter.timelineCase
	}
	return 0
}

// timelineMove is called on the system stack.
func timelineMove(kind string, gp *g, c *hchan, route string, taken int32, value unsafe.Pointer) {
	timelineBegin(kind, gp)
	timelineNumber(int64(c.timelineID))
	timelineField(route)
	timelineNumber(int64(taken))
	timelineValue(c.elemtype, value)
	timelineEnd()
}

// timelineSend reports a send to a waiting receiver, or else into the buffer.
func timelineSend(c *hchan, receiver *sudog, value unsafe.Pointer, taken int32) {
	if c.timelineID == 0 {
		return
	}
	gp := getg()
	systemstack(func() {
		if receiver == nil {
			timelineMove("send", gp, c, "buffer", taken, value)
			return
		}
		timelineMove("send", gp, c, "direct", taken, value)
		timelineMove("receive", receiver.g, c, "direct", timelineCaseOf(receiver), value)
	})
}

// timelineReceive reports a receive, and the send of a waiting sender that it completes.
func timelineReceive(c *hchan, sender *sudog, taken int32) {
	if c.timelineID == 0 {
		return
	}
	gp := getg()
	systemstack(func() {
		if c.dataqsiz == 0 {
			timelineMove("send", sender.g, c, "direct", timelineCaseOf(sender), sender.elem.get())
			timelineMove("receive", gp, c, "direct", taken, sender.elem.get())
			return
		}
		timelineMove("receive", gp, c, "buffer", taken, chanbuf(c, c.recvx))
		if sender != nil {
			timelineMove("send", sender.g, c, "buffer", timelineCaseOf(sender), sender.elem.get())
		}
	})
}

// timelineZero reports a receive from a closed channel: a waiter's, or else this goroutine's.
func timelineZero(c *hchan, waiter *sudog, taken int32) {
	if c.timelineID == 0 {
		return
	}
	gp := getg()
	if waiter != nil {
		gp, taken = waiter.g, timelineCaseOf(waiter)
	}
	systemstack(func() {
		var zero unsafe.Pointer
		if int(c.elemsize) <= len(zeroVal) {
			zero = unsafe.Pointer(&zeroVal)
		}
		// The library looks at closed channels all the time, as in a context's Err.
		if waiter != nil || timelineLocate(gp).via == "" {
			timelineMove("receive", gp, c, "closed", taken, zero)
		}
	})
}

func timelineChannel(kind string, c *hchan) {
	if c.timelineID == 0 {
		return
	}
	gp := getg()
	systemstack(func() {
		timelineBegin(kind, gp)
		timelineNumber(int64(c.timelineID))
		timelineEnd()
	})
}

// timelineDefault reports that a select of the reader's own found no case ready.
func timelineDefault(selected bool) {
	if selected {
		return
	}
	gp := getg()
	systemstack(func() {
		if place := timelineLocate(gp); place.file != "" && place.via == "" {
			timelineBeginAt("default", gp, place)
			timelineEnd()
		}
	})
}

// timelineWaits writes what a plain send offers, and each channel waited for with its case.
func timelineWaits(gp *g, sending bool) {
	const most = 32
	if sending {
		timelineValue(gp.waiting.c.get().elemtype, gp.waiting.elem.get())
	} else {
		timelineField("")
	}
	for waiter, n := gp.waiting, 0; waiter != nil && n < most; waiter, n = waiter.waitlink, n+1 {
		timelineNumber(int64(waiter.c.get().timelineID))
		timelineNumber(int64(timelineCaseOf(waiter)))
	}
}
