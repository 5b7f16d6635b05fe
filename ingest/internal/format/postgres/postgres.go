// Package postgres reads a table or a query from PostgreSQL, with the geometry of PostGIS.
package postgres

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgproto3"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
	"github.com/orbitlabel/orbitlabel/internal/address"
)

// The text of a value must not depend on how a server or a role is set up.
const begin = `BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
	SET LOCAL client_encoding = 'UTF8'; SET LOCAL standard_conforming_strings = on; SET LOCAL bytea_output = hex;
	SET LOCAL DateStyle = ISO; SET LOCAL IntervalStyle = iso_8601; SET LOCAL TimeZone = UTC; SET LOCAL extra_float_digits = 3`

// Read gives a sink the rows of the address's table, or else of the query, or else of the table
// that opts choose.
func Read(ctx context.Context, at address.Database, query string, opts record.Options, sink record.Sink) (info record.Info, err error) {
	conn, err := connect(ctx, at.URI)
	if err != nil {
		return info, err
	}
	defer func() { _ = conn.Close(ctx) }() // it has only read
	db := database{ctx, conn}
	if err := conn.Exec(ctx, begin).Close(); err != nil {
		return info, explain(err)
	}
	var s statement
	if at.Table == "" && query != "" {
		s, err = db.ofQuery(query)
	} else {
		opts.Layer = cmp.Or(at.Table, opts.Layer)
		s, err = db.ofTable(opts)
	}
	if err != nil {
		return info, err
	}
	return db.read(s, sink)
}

func connect(ctx context.Context, uri string) (*pgconn.PgConn, error) {
	config, err := pgconn.ParseConfig(uri)
	if wrong, ok := errors.AsType[*pgconn.ParseConfigError](err); ok {
		wrong.ConnString = ""
		reason := strings.TrimPrefix(wrong.Error(), "cannot parse ``: ")
		if strings.HasPrefix(reason, "failed to parse") { // which quotes the part that is wrong
			return nil, address.ErrDatabase
		}
		return nil, fmt.Errorf("%s; check the address and the PG variables", reason)
	} else if err != nil {
		return nil, address.ErrDatabase
	}
	if err := settleOptions(config.RuntimeParams); err != nil {
		return nil, err
	}
	config.ConnectTimeout = cmp.Or(config.ConnectTimeout, 30*time.Second)
	config.MaxProtocolMessageBodyLen = 2 * limit.Feature // geometry comes in hexadecimal
	config.RuntimeParams["application_name"] = cmp.Or(config.RuntimeParams["application_name"], "orbitlabel")
	conn, err := pgconn.ConnectConfig(ctx, config)
	if refused, ok := errors.AsType[*pgconn.PgError](err); ok {
		return nil, fmt.Errorf("the server refused the connection: %s; check the address, the PG variables and the password file", refused.Message)
	} else if err != nil {
		return nil, fmt.Errorf("%s; check the address, and that the server is running", strings.Join(strings.Fields(err.Error()), " "))
	}
	return conn, nil
}

// explain puts an error of the connection into a user's terms. It wraps none, so that the end of a
// connection is never taken for the end of the rows.
func explain(err error) error {
	said, fromServer := errors.AsType[*pgconn.PgError](err)
	_, tooLarge := errors.AsType[*pgproto3.ExceededMaxBodyLenErr](err)
	switch {
	case err == nil:
		return nil
	case tooLarge:
		return limit.ErrFeature
	case fromServer && said.SeverityUnlocalized == "ERROR":
		return errors.New(strings.TrimSpace("the server says: " + said.Message + ". " + said.Hint))
	}
	return fmt.Errorf("the connection broke before the last row (%s); run again", err.Error())
}

type database struct {
	ctx  context.Context
	conn *pgconn.PgConn
}

// ask returns all rows of a small query.
func (db database) ask(query string, args ...string) (rows [][]string, err error) {
	var values [][]byte
	for _, arg := range args {
		values = append(values, []byte(arg))
	}
	result := db.conn.ExecParams(db.ctx, query, values, nil, nil, nil).Read()
	for _, row := range result.Rows {
		var texts []string
		for _, value := range row {
			texts = append(texts, string(value))
		}
		rows = append(rows, texts)
	}
	return rows, explain(result.Err)
}
