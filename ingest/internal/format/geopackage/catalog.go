package geopackage

import (
	"database/sql"
	"errors"
	"fmt"
	"strings"

	"github.com/orbitlabel/orbitlabel/ingest/internal/limit"
	"github.com/orbitlabel/orbitlabel/ingest/internal/record"
)

// layer is a table of features or of attributes.
type layer struct {
	name     string
	geometry string // the column, if it has features
	system   int64
	stored   bool // a view is not: it is a program, which might never end
}

// each runs a query, and calls visit once it has scanned each row into dest.
func (db database) each(query string, dest []any, visit func() error, args ...any) error {
	rows, err := db.conn.QueryContext(db.ctx, query, args...)
	if err != nil {
		return err
	}
	defer rows.Close()
	for rows.Next() {
		if err := rows.Scan(dest...); err != nil {
			return damaged(err.Error())
		}
		if err := visit(); err != nil {
			return err
		}
	}
	return rows.Err()
}

func (db database) layers() (layers []layer, err error) {
	var name string
	stored := map[string]bool{}
	err = db.each("SELECT name FROM sqlite_schema WHERE type = 'table' AND rootpage > 0", []any{&name}, func() error {
		stored[strings.ToLower(name)] = true
		return nil
	})
	if err != nil {
		return nil, err
	}
	if !stored["gpkg_contents"] || !stored["gpkg_spatial_ref_sys"] {
		return nil, errors.New("this SQLite database is not a GeoPackage; convert it with: ogr2ogr -f GPKG out.gpkg FILE")
	}

	query := "SELECT table_name, '', 0 FROM gpkg_contents WHERE data_type IN ('attributes', 'aspatial')"
	if stored["gpkg_geometry_columns"] {
		query = "SELECT table_name, column_name, srs_id FROM gpkg_geometry_columns UNION ALL " + query
	}
	var l layer
	err = db.each(query, []any{&l.name, &l.geometry, &l.system}, func() error {
		l.stored = stored[strings.ToLower(l.name)]
		layers = append(layers, l)
		if len(layers) > limit.Layers {
			return limit.ErrLayers
		}
		return nil
	})
	if err == nil && len(layers) == 0 {
		err = errors.New("this GeoPackage has no table of features or attributes; raster tiles are not read")
	}
	return layers, err
}

// identifier returns a layer's name for people. The rows can be read without it.
func (db database) identifier(l layer) string {
	var name sql.NullString
	_ = db.conn.QueryRowContext(db.ctx, "SELECT identifier FROM gpkg_contents WHERE table_name = ?", l.name).Scan(&name)
	return name.String
}

// check has SQLite test a table's pages, since a damaged one may simply seem to have fewer rows.
func (db database) check(l layer) error {
	if !l.stored {
		return fmt.Errorf("the layer %q is missing, or is a view, which is not run; copy a view to a table with: ogr2ogr out.gpkg FILE %[1]q", l.name)
	}
	if _, err := db.conn.ExecContext(db.ctx, "PRAGMA ignore_check_constraints = on"); err != nil {
		return err
	}
	var verdict string
	return db.each("PRAGMA quick_check("+quote(l.name)+")", []any{&verdict}, func() error {
		if verdict != "ok" {
			return damaged(strings.Join(strings.Fields(strings.TrimPrefix(verdict, "*** in database main ***")), " "))
		}
		return nil
	})
}

// system looks up an id, which means nothing outside its file. The ids 0 and -1 state no system.
func (db database) system(id int64) (crs record.CRS, err error) {
	if id == 0 || id == -1 {
		return crs, nil
	}
	var organization, code, definition sql.NullString
	row := db.conn.QueryRowContext(db.ctx, "SELECT organization, organization_coordsys_id, definition FROM gpkg_spatial_ref_sys WHERE srs_id = ?", id)
	err = row.Scan(&organization, &code, &definition)
	if errors.Is(err, sql.ErrNoRows) {
		return crs, damaged(fmt.Sprintf("it does not define its coordinate system %d", id))
	}
	if isUndefined(definition.String) {
		// An extension adds this column, for systems that WKT 1 cannot describe. Most files lack it.
		_ = db.conn.QueryRowContext(db.ctx, "SELECT definition_12_063 FROM gpkg_spatial_ref_sys WHERE srs_id = ?", id).Scan(&definition)
	}
	if !isUndefined(definition.String) {
		crs.WKT = definition.String
	}
	if strings.EqualFold(organization.String, "EPSG") || crs.WKT == "" && !strings.EqualFold(organization.String, "NONE") && organization.String != "GDAL" {
		crs.Name = strings.ToUpper(organization.String) + ":" + code.String
	}
	return crs, err
}

// isUndefined includes the system that GDAL makes up for a layer that has none.
func isUndefined(definition string) bool {
	return definition == "" || strings.EqualFold(definition, "undefined") || strings.HasPrefix(definition, `LOCAL_CS["Undefined`)
}

func quote(name string) string { return `"` + strings.ReplaceAll(name, `"`, `""`) + `"` }
