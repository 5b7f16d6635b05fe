package apitest

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"reflect"
	"runtime"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/layout"
	"github.com/orbitlabel/orbitlabel/pipeline"
	"github.com/orbitlabel/orbitlabel/render"
	"github.com/orbitlabel/orbitlabel/solver"
)

var functions = map[string]any{
	"config.Default": config.Default, "config.Load": config.Load,
	"ingest.Read": ingest.Read, "ingest.FromFeatures": ingest.FromFeatures, "ingest.ReadSubjects": ingest.ReadSubjects,
	"ingest.ReadShapes": ingest.ReadShapes, "ingest.ReadLayer": ingest.ReadLayer, "ingest.WriteSkipped": ingest.WriteSkipped, //nolint:staticcheck // a deprecated function must not panic either
	"layout.NewComposer": layout.NewComposer,
	"pipeline.Run":       pipeline.Run, "pipeline.Draw": pipeline.Draw, "pipeline.DrawFile": pipeline.DrawFile, "pipeline.Merge": pipeline.Merge, "pipeline.Verify": pipeline.Verify,
	"render.SVG": render.SVG, "render.PDF": render.PDF, "render.PNG": render.PNG, "render.Atlas": render.Atlas,
	"render.ReadProfile": render.ReadProfile,
	"solver.Assess":      solver.Assess, "solver.Fill": solver.Fill, "solver.Steer": solver.Steer,
	"solver.Solve": solver.Solve, "solver.Verify": solver.Verify, "solver.ReadInstance": solver.ReadInstance,
}

// roots lead, through their fields, to every exported type that has methods.
var roots = []any{config.Job{}, ingest.Dataset{}, layout.Composer{}, layout.Frame{}, layout.Figure{}, pipeline.Report{}, render.Options{}}

// exported returns the functions, and the methods as functions of their receivers.
func exported() map[string]reflect.Value {
	all := map[string]reflect.Value{}
	for name, function := range functions {
		all[name] = reflect.ValueOf(function)
	}
	seen := map[reflect.Type]bool{}
	var visit func(reflect.Type)
	visit = func(t reflect.Type) {
		if seen[t] || strings.Contains(t.PkgPath(), "/internal/") {
			return
		}
		seen[t] = true
		if strings.Contains(t.PkgPath(), "orbitlabel") {
			for method := range reflect.PointerTo(t).Methods() {
				all[t.String()+"."+method.Name] = method.Func
			}
		}
		switch t.Kind() {
		case reflect.Pointer, reflect.Slice, reflect.Map:
			visit(t.Elem())
		case reflect.Struct:
			for field := range t.Fields() {
				visit(field.Type)
			}
		}
	}
	for _, root := range roots {
		visit(reflect.TypeOf(root))
	}
	return all
}

func TestEveryExportedFunctionIsTried(t *testing.T) {
	all := exported()
	for _, pkg := range []string{"config", "ingest", "layout", "pipeline", "render", "solver"} {
		paths, _ := filepath.Glob("../../../" + pkg + "/*.go") // the pattern is valid
		for _, path := range paths {
			if strings.HasSuffix(path, "_test.go") {
				continue
			}
			file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
			must(t, err)
			for _, decl := range file.Decls {
				if name := exportedName(decl); name != "" && !all[pkg+"."+name].IsValid() {
					t.Errorf("add %s.%s to functions, or its type to roots", pkg, name)
				}
			}
		}
	}
}

// exportedName returns "Function" or "Type.Method", or "" for any other declaration.
func exportedName(decl ast.Decl) string {
	function, ok := decl.(*ast.FuncDecl)
	if !ok || !function.Name.IsExported() {
		return ""
	}
	if function.Recv == nil {
		return function.Name.Name
	}
	for node := range ast.Preorder(function.Recv.List[0].Type) {
		if name, ok := node.(*ast.Ident); ok && name.IsExported() {
			return name.Name + "." + function.Name.Name
		}
	}
	return ""
}

// Each function is called with all its arguments zero, and then with one at a time wrong among
// good ones, so that an early refusal hides nothing.
func TestNoExportedFunctionPanics(t *testing.T) {
	t.Chdir(t.TempDir())
	good := goodValues(t)
	for name, function := range exported() {
		t.Run(name, func(t *testing.T) {
			arguments := func(of func(reflect.Type) reflect.Value) (values []reflect.Value) {
				for parameter := range function.Type().Ins() {
					values = append(values, of(parameter))
				}
				return values
			}
			isMethod := strings.Count(name, ".") == 2
			zeros := arguments(reflect.Zero)
			if isMethod {
				zeros[0] = reflect.New(zeros[0].Type().Elem())
			}
			try(t, function, zeros, "zero arguments")
			for i, argument := range arguments(good.of) {
				for what, wrong := range variants(argument) {
					if isMethod && i == 0 && wrong.IsNil() {
						continue // a nil receiver is the caller's own nil dereference
					}
					values := arguments(good.of)
					values[i] = wrong
					try(t, function, values, fmt.Sprintf("argument %d%s", i+1, what))
				}
			}
		})
	}
}

// try also fails for a panic that the function caught and returned as an internal error.
func try(t *testing.T, function reflect.Value, arguments []reflect.Value, what string) {
	defer func() {
		if value := recover(); value != nil {
			t.Errorf("%s: %v\n%s", what, value, ownFrames(debug.Stack()))
		}
	}()
	for _, result := range function.Call(arguments) {
		if err, ok := reflect.TypeAssert[error](result); ok && strings.Contains(err.Error(), "internal error") {
			t.Errorf("%s: %v", what, err)
		}
	}
}

// ownFrames returns the lines of a stack that name our files, whose paths start like this one's.
func ownFrames(stack []byte) (frames string) {
	_, self, _, _ := runtime.Caller(0)
	root, _, _ := strings.Cut(self, "internal/testkit/apitest")
	for line := range strings.Lines(string(stack)) {
		if strings.HasPrefix(line, "\t"+root) && !strings.Contains(line, "_test.go") {
			frames += line
		}
	}
	return frames
}
