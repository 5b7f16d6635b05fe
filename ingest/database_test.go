package ingest_test

import (
	"fmt"
	"io"
	"math"
	"net"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
	"github.com/orbitlabel/orbitlabel/internal/testkit/postgis"
)

const databaseTables = `
	CREATE TABLE towns (id int PRIMARY KEY, name text, pop numeric, capital bool, founded date, tags jsonb, geom geometry(PointZ, 4326));
	INSERT INTO towns VALUES
		(10, 'Genève', 1.234, false, '1200-03-04', '{"it": "Ginevra"}', 'POINT Z (6.15 46.2 375)'),
		(11, 'Nowhere', 1, NULL, NULL, NULL, NULL),
		(2, 'Zürich', 1.234, true, '1100-01-02', '{"it": "Zurigo"}', 'POINT Z (8.55 47.37 408)');
	CREATE SCHEMA "Geo";
	CREATE TABLE "Geo"."Big Sites" AS SELECT name, geom::geography, point(1, 2) AS unsortable FROM towns WHERE id < 11;
	CREATE VIEW plain AS SELECT name, ST_X(geom) AS lon, ST_Y(geom) AS lat FROM towns WHERE id < 11;
	CREATE TABLE wards AS SELECT name, ST_Transform(ST_Expand(ST_Force2D(geom), 0.1), 2056) AS geom FROM towns WHERE id < 11;
	INSERT INTO spatial_ref_sys SELECT 990001, 'ours', 1, srtext, proj4text FROM spatial_ref_sys WHERE srid = 32632;
	CREATE TABLE many AS SELECT 'Town ' || i AS name, i, ST_Point(i / 1e3, 45, 4326) AS geom FROM generate_series(1, 20000) AS i;
	CREATE SEQUENCE visits;
	ALTER ROLE mapper SET DateStyle = German; ALTER ROLE mapper SET extra_float_digits = -14`

func TestDatabase(t *testing.T) {
	server := postgis.Start(t)
	server.Exec(t, databaseTables)
	for name, test := range map[string]func(*testing.T, *postgis.Server){
		"rows": testRowsOfADatabase, "systems": testSRIDs, "places": testPlacesFromADatabase,
		"order": testTheServersOrderIsIgnored, "broken": testABrokenConnectionIsAnError, "passwords": testPasswords,
	} {
		t.Run(name, func(t *testing.T) { test(t, server) })
	}
}

func mustRead(t *testing.T, path string, opts ingest.Options) *ingest.Dataset {
	t.Helper()
	set, err := ingest.Read(t.Context(), []string{path}, opts)
	if err != nil {
		t.Fatal(err)
	}
	return set
}

func testRowsOfADatabase(t *testing.T, server *postgis.Server) {
	const geneva = "Genève 6.15 46.2"
	query := func(sql string) config.Fields { return config.Fields{Query: sql} }
	nowhere := []string{"3: no coordinates"}
	for _, c := range []readCase{
		{name: "by its key", text: "#towns", want: swiss, skipped: nowhere},
		{name: "--layer", fields: config.Fields{Layer: "public.TOWNS"}, want: swiss, skipped: nowhere},
		{name: "geography, by its text", text: "#Geo.Big Sites", want: geneva + "; " + zurich},
		{name: "columns of a view", text: "#plain", want: geneva + "; " + zurich},
		{
			name: "types", text: "#towns", want: "Zurigo 1100-01-02 8.55 47.37 =1.234", skipped: nowhere,
			fields: config.Fields{Label: "{tags.it} {founded}", Value: "pop", Where: []string{"capital=true"}},
		},
		{name: "its own order", fields: query("select name, geom from towns where id < 11 order by id; -- all"), want: swiss},
		{name: "ties", fields: query("select name, geom, tags::json from towns order by pop desc limit 1"), want: geneva},
		{name: "WKB", fields: query("select name, ST_AsBinary(geom) as shape from towns where id = 2"), want: zurich},
		{name: "a plain point", fields: query("select name, point(ST_X(geom), ST_Y(geom)) as location from towns where id = 2"), want: zurich},
		{name: "libpq's options", text: "?keepalives=1&keepalives_idle=30&gssencmode=disable#plain", want: geneva + "; " + zurich},
		{name: "an unsupported option", text: "?gssencmode=require#plain", err: "gssencmode, or PGGSSENCMODE, is not supported"},
		{name: "options after the table", text: "#plain?sslmode=disable", err: "the table comes last", flags: true},
		{name: "two geometries", fields: query("select name, geom, geom as b from towns where id = 2"), want: zurich, warning: `not of "b"`},
		{name: "no table", err: `choose one of ["Geo.Big Sites" "many" "towns" "wards"]`},
		{name: "wrong table", text: "#town", err: `did you mean "towns"`, flags: true},
		{name: "wrong query", fields: query("select nam from towns"), err: `column "nam" does not exist`},
		{name: "unused query", text: "#towns", fields: query("select 1"), err: "--query needs", flags: true},
		{name: "no rows", fields: query("select * from towns where false"), err: "no rows"},
		{name: "read only", fields: query("select *, nextval('visits') from towns"), err: "read-only transaction"},
		{name: "two statements", fields: query("commit; drop table towns"), err: "multiple commands"},
		{name: "a late failure", fields: query("select name, 1 / (15000 - i), geom from many order by i"), err: "division by zero"},
		{name: "some SRIDs", fields: query("select name, ST_SetSRID(geom, id / 10 * 4326) from towns"), err: "others none"},
	} {
		t.Run(c.name, func(t *testing.T) {
			set, err := ingest.Read(t.Context(), []string{server.URL() + c.text}, ingest.Options{Fields: c.fields})
			if c.err != "" {
				checkError(t, err, c.err, c.flags)
				return
			}
			if err != nil {
				t.Fatal(err)
			}
			c.check(t, set)
		})
	}
}

func testSRIDs(t *testing.T, server *postgis.Server) {
	for geometry, crs := range map[string]string{
		"ST_Transform(geom, 2056)":                                   "",
		"ST_SetSRID(ST_Transform(geom, 3857), 900913)":               "",
		"ST_Transform(geom, 990001)":                                 "",
		"ST_Transform(geom, CASE id WHEN 2 THEN 2056 ELSE 3035 END)": "",
		"ST_SetSRID(ST_Transform(geom, 2056), 0)":                    "EPSG:2056",
	} {
		fields := config.Fields{CRS: crs, Query: "select name, " + geometry + " from towns where id < 11 order by id"}
		f := mustRead(t, server.URL(), ingest.Options{Fields: fields}).Features
		if len(f) != 2 || math.Hypot(f[0].Lon-8.55, f[0].Lat-47.37)+math.Hypot(f[1].Lon-6.15, f[1].Lat-46.2) > 1e-4 {
			t.Errorf("%s gives %s", geometry, summary(f))
		}
	}
}

func testPlacesFromADatabase(t *testing.T, server *postgis.Server) {
	fields := config.Fields{Query: "select geom from towns", Places: server.URL() + "#wards", Combine: config.CombineCount}
	f := mustRead(t, server.URL(), ingest.Options{Fields: fields}).Features
	if len(f) != 2 || f[0].Place == nil || f[0].Value != 1 || f[0].Label == f[1].Label {
		t.Errorf("features = %s", summary(f))
	}
}

func testTheServersOrderIsIgnored(t *testing.T, server *postgis.Server) {
	state := func() (texts []string) {
		for _, fields := range []config.Fields{
			{Layer: "towns"}, {Layer: "wards"}, {Layer: "plain"}, {Query: "table towns"}, {Query: "table towns order by pop"},
		} {
			set := mustRead(t, server.URL(), ingest.Options{Fields: fields})
			texts = append(texts, fmt.Sprint(set.Inputs, summary(set.Features)))
		}
		return texts
	}
	before := state()
	for _, name := range []string{"Genève", "Zürich"} { // an update moves a row to the end
		server.Exec(t, fmt.Sprintf("UPDATE towns SET name = name WHERE name = '%[1]s'; UPDATE wards SET name = name WHERE name = '%[1]s'", name))
		if after := state(); fmt.Sprint(after) != fmt.Sprint(before) {
			t.Errorf("before: %q\nafter: %q", before, after)
		}
	}
	server.Exec(t, "UPDATE towns SET pop = pop - 1 WHERE id = 11")
	if state()[0] == before[0] {
		t.Error("the hash does not cover a changed value")
	}
}

// hangingUp relays one connection, until the server has sent some bytes.
func hangingUp(t *testing.T, server string, after int64) (host string) {
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = listener.Close() })
	go func() {
		client, err := listener.Accept()
		if err != nil {
			return
		}
		defer client.Close()
		if conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", server); err == nil {
			defer conn.Close()
			go func() { _, _ = io.Copy(conn, client) }()
			_, _ = io.CopyN(client, conn, after)
		}
	}()
	return listener.Addr().String()
}

func testABrokenConnectionIsAnError(t *testing.T, server *postgis.Server) {
	for _, query := range []string{"table many", "select name, i / 1e3 as lon, 45 as lat from many"} {
		for _, after := range []int64{10_000, 500_000} { // within a table's sample, and past it
			relay := postgis.Server{Host: hangingUp(t, server.Host, after)}
			_, err := ingest.Read(t.Context(), []string{relay.URL() + "?sslmode=disable"}, ingest.Options{Fields: config.Fields{Query: query}})
			checkError(t, err, "the connection broke before the last row", false)
		}
	}
}

func testPasswords(t *testing.T, server *postgis.Server) {
	host, port, _ := net.SplitHostPort(server.Host)
	for text, want := range map[string]string{
		"mapper:wrong-s3cr3t@HOST/postgres":      "password authentication failed",
		"mapper@HOST/postgres?password=a#s3cr3t": "password authentication failed",
		"mapper:a@s3cr3t@HOST/postgres":          "write @ as %40",
		"mapper:s3cr3t%@HOST/postgres":           "write @ as %40",
		"mapper@HOST/postgres?password=a&s3cr3t": "write @ as %40",
		"mapper:s3cr3t@HOST/postgres?sslmode=x":  "sslmode is invalid",
		"mapper:s3cr3t-w0rd@HOST/gis":            `database "gis" does not exist`,
	} {
		_, err := ingest.Read(t.Context(), []string{"postgres://" + strings.Replace(text, "HOST", server.Host, 1)}, ingest.Options{})
		if err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "s3cr3t") {
			t.Errorf("%s: error = %v, want one with %q", text, err, want)
		}
	}
	for name, value := range map[string]string{
		"PGHOST": host, "PGPORT": port, "PGUSER": postgis.User, "PGDATABASE": postgis.Database,
		"PGPASSFILE": writeFile(t, "pgpass", server.Host+":*:*:"+postgis.Password),
	} {
		t.Setenv(name, value)
	}
	if got := summary(mustRead(t, "postgres://#towns", ingest.Options{}).Features); got != swiss {
		t.Errorf("features = %s", got)
	}
}
