package layout

// Names returns what a frame can be found by without being composed: the name of its subject or group,
// and the labels of its first n rows by priority. It is for package pipeline alone.
func (f Frame) Names(n int) (subject string, labels []string) {
	if n > 0 {
		for _, row := range f.part.Leading(n) {
			labels = append(labels, row.Label)
		}
	}
	return nameOf(f.named()), labels
}
