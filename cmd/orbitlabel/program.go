package main

import (
	"cmp"
	"context"
	"io"
	"sync"

	"github.com/urfave/cli/v2"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/internal/version"
)

const programName = "orbitlabel"

// program is one run of the command line.
type program struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	commands       commandList

	// When a command runs, job has been set from the file, the variables and the flags, in that order.
	job  config.Job
	file struct {
		Path string `key:"config" path:"" placeholder:"FILE" usage:"a YAML file whose keys are render's flags; variables and flags beat it"`
	}

	mu      sync.Mutex // held to change what follows, since finish may read it at any time
	console *console
	counts  []any // the attributes of the closing record, if the log is JSON
}

func newProgram(stdin io.Reader, stdout, stderr io.Writer) *program {
	p := &program{stdin: stdin, stdout: stdout, stderr: stderr, job: config.Default()}
	p.commands = commandList{
		drawCommand(p),
		renderCommand(p),
		inspectCommand(p),
		solveCommand(p),
		mergeCommand(p),
		verifyCommand(p),
		schemaCommand(p),
		completionCommand(p),
		helpCommand(p),
	}
	p.openConsole()
	return p
}

// run carries out the arguments that follow the program's name.
func (p *program) run(ctx context.Context, args []string) error {
	if len(args) == 0 {
		p.commands.printOverview(p.stderr)
		return usageErrorf("no command")
	}
	if args[0] == completeArg {
		return p.complete(args[1:])
	}
	var mistake, notFound error
	if cmd := p.commands.named(args[0]); cmd != nil {
		args, mistake = cmd.flagsFirst(args[1:])
		args = append([]string{cmd.name}, args...)
	}
	app := &cli.App{
		Name: programName, Version: version.String(), Writer: p.stdout, ErrWriter: p.stderr,
		Flags:           []cli.Flag{cli.HelpFlag},
		ExitErrHandler:  func(*cli.Context, error) {}, // main alone exits
		Action:          func(*cli.Context) error { return p.commands.unknown(args[0]) },
		OnUsageError:    func(*cli.Context, error, bool) error { return p.commands.unknown(args[0]) },
		CommandNotFound: func(_ *cli.Context, name string) { notFound = p.commands.unknown(name) },
	}
	for _, cmd := range p.commands {
		app.Commands = append(app.Commands, p.cliCommand(cmd, mistake))
	}
	cli.HelpPrinter = p.commands.printHelp
	err := app.RunContext(ctx, append([]string{programName}, args...))
	return cmp.Or(err, notFound)
}

// cliCommand holds back a mistake in the flags until the others are read, since they say how to log it.
func (p *program) cliCommand(cmd *command, mistake error) *cli.Command {
	var flags []cli.Flag
	for _, o := range cmd.options {
		flags = append(flags, o)
	}
	return &cli.Command{Name: cmd.name, Flags: flags, HideHelpCommand: true, Action: func(c *cli.Context) error {
		err := cmp.Or(mistake, p.configure(cmd.options))
		p.openConsole()
		if err != nil {
			return usageErrorf("%w", err)
		}
		p.warnOfMistypedVariables()
		if err = cmd.run(c.Context, c.Args().Slice()); cmd.option("--config") != nil {
			return hintAtConfig(err, c.Args().Slice())
		}
		return err
	}}
}

func (p *program) openConsole() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.console = newConsole(p.stderr, p.job.Run)
}

func (p *program) logsJSON() bool { return p.job.Run.LogFormat == config.LogJSON }
