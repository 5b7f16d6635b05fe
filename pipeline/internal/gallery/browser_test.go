//go:build unix

package gallery_test

import (
	"bufio"
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/orbitlabel/orbitlabel/internal/testkit/figuretest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/testenv"
)

type params = map[string]any

// browser drives one tab of headless Chromium by the DevTools protocol, over pipes.
type browser struct {
	t        testing.TB
	commands *os.File
	replies  *bufio.Reader
	session  string
	calls    int
}

func newBrowser(tb testing.TB) *browser {
	cmd := exec.Command(testenv.Program(tb, "chromium"), append(testenv.ChromiumFlags(tb), "--remote-debugging-pipe")...)
	itsInput, commands, err := os.Pipe()
	figuretest.Must(tb, err)
	replies, itsOutput, err := os.Pipe()
	figuretest.Must(tb, err)
	figuretest.Must(tb, replies.SetReadDeadline(time.Now().Add(8*time.Minute)))
	cmd.ExtraFiles = []*os.File{itsInput, itsOutput}
	figuretest.Must(tb, cmd.Start())
	_, _ = itsInput.Close(), itsOutput.Close()
	tb.Cleanup(func() {
		_ = commands.Close() // Chromium quits when its pipe closes
		defer time.AfterFunc(20*time.Second, func() { _ = cmd.Process.Kill() }).Stop()
		_, _ = cmd.Wait(), replies.Close()
	})

	b := &browser{t: tb, commands: commands, replies: bufio.NewReader(replies)}
	target := b.call("Target.createTarget", params{"url": "about:blank"})["targetId"]
	b.session = b.call("Target.attachToTarget", params{"targetId": target, "flatten": true})["sessionId"].(string)
	b.resize(1280, 800)
	return b
}

func (b *browser) call(method string, p params) params {
	b.t.Helper()
	b.calls++
	command, err := json.Marshal(params{"id": b.calls, "sessionId": b.session, "method": method, "params": p})
	figuretest.Must(b.t, err)
	_, err = b.commands.Write(append(command, 0))
	figuretest.Must(b.t, err)
	for {
		message, err := b.replies.ReadBytes(0)
		figuretest.Must(b.t, err)
		var reply struct {
			ID            int
			Result, Error params
		}
		figuretest.Must(b.t, json.Unmarshal(message[:len(message)-1], &reply))
		if reply.ID != b.calls {
			continue // an event
		}
		if reply.Error != nil {
			b.t.Logf("%s: %v", method, reply.Error)
		}
		return reply.Result
	}
}

// want waits until a JavaScript expression, as a string, has the given value.
func (b *browser) want(expression, want string) {
	b.t.Helper()
	var got any
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(10 * time.Millisecond) {
		result, _ := b.call("Runtime.evaluate", params{"expression": "String(" + expression + ")"})["result"].(params)
		if got = result["value"]; got == want {
			return
		}
	}
	b.t.Fatalf("%s is %q, want %q", expression, got, want)
}

func (b *browser) open(path string) {
	b.t.Helper()
	b.visit(onDisk(path))
}

func onDisk(path string) string { return (&url.URL{Scheme: "file", Path: path}).String() }

// eachWay runs a test with the address of a page on disk, and again with its address on a server.
func (b *browser) eachWay(path string, test func(address string)) {
	server := httptest.NewServer(http.FileServer(http.Dir(filepath.Dir(path))))
	defer server.Close()
	defer server.CloseClientConnections()
	for _, address := range []string{onDisk(path), server.URL + "/"} {
		b.t.Log(address)
		test(address)
	}
}

// visit loads an address as a new page, even if only its fragment differs from the present one.
func (b *browser) visit(address string) {
	b.t.Helper()
	b.call("Page.navigate", params{"url": "about:blank"})
	b.want("location.href", "about:blank")
	b.call("Page.navigate", params{"url": address})
	b.want("[location.href, document.readyState]", address+",complete")
}

func (b *browser) reload() {
	b.t.Helper()
	b.evaluate("window.stale = true")
	b.call("Page.reload", params{})
	b.want("[window.stale, document.readyState]", ",complete")
}

func (b *browser) resize(width, height int) {
	b.call("Emulation.setDeviceMetricsOverride", params{"width": width, "height": height, "deviceScaleFactor": 1, "mobile": false})
}

func (b *browser) press(key string) {
	codes := map[string]int{"Escape": 27, "ArrowLeft": 37, "ArrowRight": 39}
	b.call("Input.dispatchKeyEvent", params{"type": "keyDown", "key": key, "windowsVirtualKeyCode": codes[key]})
}

// wantInView waits until the top 100 pixels of an element are in the window, and clear of the search box.
func (b *browser) wantInView(selector string) {
	b.t.Helper()
	b.want(fmt.Sprintf(`((top) => top >= $("form").getBoundingClientRect().bottom && top + 100 < innerHeight)(
		document.querySelector(%q)?.getBoundingClientRect().top)`, selector), "true")
}

func (b *browser) evaluate(expression string) any {
	return b.call("Runtime.evaluate", params{"returnByValue": true, "expression": expression})["result"].(params)["value"]
}

// click presses the mouse in the middle of an element.
func (b *browser) click(selector string) {
	b.t.Helper()
	b.clickAt(fmt.Sprintf(`(({x, y, width, height}) => [x + width/2, y + height/2])(document.querySelector(%q).getBoundingClientRect())`, selector))
}

// clickAt presses the mouse at the pixel that an expression gives.
func (b *browser) clickAt(expression string) {
	b.t.Helper()
	at := b.evaluate(expression).([]any)
	for _, event := range []string{"mousePressed", "mouseReleased"} {
		b.call("Input.dispatchMouseEvent", params{"type": event, "x": at[0], "y": at[1], "button": "left", "clickCount": 1})
	}
}

// typeQuery types into the search box, in place of what is there.
func (b *browser) typeQuery(text string) {
	b.t.Helper()
	b.click("#query")
	b.call("Input.dispatchKeyEvent", params{"type": "keyDown", "commands": []string{"selectAll", "deleteBackward"}})
	for _, char := range text {
		b.call("Input.dispatchKeyEvent", params{"type": "char", "text": string(char)})
	}
}

// search waits for the cards of the whole query. Its first letters may find the same ones, which
// would then be replaced under the next click.
func (b *browser) search(text string) {
	b.t.Helper()
	b.typeQuery(text)
	b.want("list.query === fold($('query').value).trim()", "true")
	b.call("Runtime.evaluate", params{"awaitPromise": true, "expression": "list.added.then(() => new Promise(requestAnimationFrame))"})
}

// all returns an expression for a property of every element that matches a selector.
func all(selector, property string) string {
	return fmt.Sprintf("[...document.querySelectorAll(%q)].map(e => e.%s)", selector, property)
}
