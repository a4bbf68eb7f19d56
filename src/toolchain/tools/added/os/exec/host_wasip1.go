package exec

import (
	"os"
	"path/filepath"
	"strings"
)

// hostLookPath takes any file for a program: there are no mode bits.
func hostLookPath(file string) (string, error) {
	if strings.Contains(file, "/") {
		if _, err := os.Stat(file); err != nil {
			return "", &Error{file, err}
		}
		return file, nil
	}
	for _, dir := range filepath.SplitList(os.Getenv("PATH")) {
		path := filepath.Join(dir, file)
		if info, err := os.Stat(path); err == nil && !info.IsDir() {
			return path, nil
		}
	}
	return "", &Error{file, ErrNotFound}
}
