package postgres

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
)

// A statement selects rows in an order that depends on them alone.
type statement struct {
	sql     string
	table   string // empty for a user's query
	columns []column
}

type column struct {
	name     string
	kind     string // the name of its type
	category string // of its type, as in pg_type
	schema   string // of its type, quoted
}

func (c column) isGeometry() bool { return c.kind == "geometry" || c.kind == "geography" }

// isNumber leaves out money, which is printed with its currency.
func (c column) isNumber() bool {
	return slices.Contains([]string{"int2", "int4", "int8", "float4", "float8", "numeric"}, c.kind)
}

// sortable leaves out types such as json and point, which have no order.
func (c column) sortable() bool {
	const categories = "BDEST" // booleans, dates, enums, strings and intervals
	return c.isNumber() || c.isGeometry() || strings.Contains(categories, c.category) || slices.Contains([]string{"uuid", "jsonb", "bytea"}, c.kind)
}

// listTables puts those with geometry first. A table that others inherit from may repeat its key.
const listTables = `
	SELECT CASE WHEN pg_table_is_visible(c.oid) THEN '' ELSE nspname || '.' END || relname AS name,
		nspname || '.' || relname, format('%I.%I', nspname, relname),
		NOT relispartition AND EXISTS (
			SELECT FROM pg_attribute JOIN pg_type t ON t.oid = atttypid
			WHERE attrelid = c.oid AND typname IN ('geometry', 'geography')) AS spatial,
		(SELECT string_agg(quote_ident(attname), ', ' ORDER BY array_position(conkey, attnum))
			FROM pg_constraint JOIN pg_attribute ON attrelid = conrelid AND attnum = ANY (conkey)
			WHERE conrelid = c.oid AND contype = 'p' AND (relkind = 'p' OR NOT relhassubclass))
	FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
	WHERE relkind IN ('r', 'p', 'v', 'm', 'f') AND nspname !~ '^(pg_|information_schema$)'
		AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = c.oid AND deptype = 'e')
	ORDER BY spatial DESC, name`

// The columns of listTables.
const tableName, tableFullName, tableQuoted, tableSpatial, tableKey = 0, 1, 2, 3, 4

// ofTable selects a table's rows by its primary key, or else by their text.
func (db database) ofTable(opts record.Options) (statement, error) {
	tables, err := db.ask(listTables)
	if err != nil {
		return statement{}, err
	}
	table, err := choose(tables, opts)
	if err != nil {
		return statement{}, err
	}
	s := statement{table: table[tableName], sql: sortedByText("TABLE " + table[tableQuoted])}
	if key := table[tableKey]; key != "" {
		s.sql = "TABLE " + table[tableQuoted] + " ORDER BY " + key
	}
	s.columns, err = db.describe(s.sql)
	return s, err
}

func choose(tables [][]string, opts record.Options) ([]string, error) {
	const maxListed = 50
	for _, same := range []func(a, b string) bool{func(a, b string) bool { return a == b }, strings.EqualFold} {
		for _, t := range tables {
			if same(t[tableName], opts.Layer) || same(t[tableFullName], opts.Layer) {
				return t, nil
			}
		}
	}
	if len(tables) == 0 {
		return nil, errors.New("the database has no tables; check its name")
	}
	var names []string
	for _, t := range tables[:min(len(tables), maxListed)] {
		names = append(names, t[tableName])
	}
	i, err := opts.Choose(names, func(i int) bool { return tables[i][tableSpatial] == "t" })
	return tables[i], err
}

func (db database) ofQuery(query string) (statement, error) {
	columns, err := db.describe(query)
	if err == nil && len(columns) == 0 {
		err = errors.New("--query returns no columns; give a SELECT")
	}
	return statement{sql: ordered(query, columns), columns: columns}, err
}

// describe has the server check a query, without running it.
func (db database) describe(query string) (columns []column, err error) {
	description, err := db.conn.Prepare(db.ctx, "", query, nil)
	if err != nil {
		return nil, explain(err)
	}
	var oids []string
	for _, field := range description.Fields {
		oids = append(oids, fmt.Sprint(field.DataTypeOID))
	}
	types, err := db.ask(`
		SELECT typname, typcategory, typnamespace::regnamespace
		FROM unnest($1::oid[]) WITH ORDINALITY AS wanted(oid, place) JOIN pg_type USING (oid) ORDER BY place`, "{"+strings.Join(oids, ",")+"}")
	for i, t := range types[:min(len(types), len(oids))] {
		columns = append(columns, column{description.Fields[i].Name, t[0], t[1], t[2]})
	}
	return columns, err
}

// systems knows the SRIDs that are a database's own. Each other is the code that EPSG or Esri gave it.
type systems map[int]record.CRS

func (db database) systems(schema string) (systems, error) {
	rows, err := db.ask(`
		SELECT srid, auth_name || ':' || auth_srid, srtext FROM ` + schema + `.spatial_ref_sys
		WHERE srid <> 900913 AND (auth_srid = srid AND (auth_name = 'ESRI' OR auth_name = 'EPSG' AND srid < 32768)) IS NOT TRUE`)
	own := systems{}
	for _, row := range rows {
		srid, _ := strconv.Atoi(row[0])
		own[srid] = record.CRS{Name: cmp.Or(row[1], "SRID "+row[0]), WKT: row[2]}
	}
	return own, err
}

func (s systems) of(srid int) record.CRS {
	if crs, own := s[srid]; own || srid == 0 {
		return crs
	}
	return record.CRS{Name: "EPSG:" + strconv.Itoa(srid)}
}
