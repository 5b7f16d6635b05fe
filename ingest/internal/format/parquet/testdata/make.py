"""Writes the Parquet files of the tests with Apache Arrow and DuckDB: python make.py, in this folder.

It needs the packages pyarrow and duckdb. The data is made up.
"""

import datetime as dt
import json
import struct
import uuid
from decimal import Decimal
from typing import Any

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq


def write(name: str, table: pa.Table, **options: Any) -> None:
    schema = table.schema.metadata or {}
    with pq.ParquetWriter(f"{name}.parquet", table.schema, store_schema=False, write_statistics=False, **options) as out:
        out.write_table(table, row_group_size=150)
        out.add_key_value_metadata(schema)


def geo(table: pa.Table, **column: Any) -> pa.Table:
    described = {"encoding": "WKB", "geometry_types": [], **column}
    return table.replace_schema_metadata({"geo": json.dumps({"version": "1.1.0", "primary_column": "geometry", "columns": {"geometry": described}})})


def point(x: float, y: float) -> bytes:
    return struct.pack("<BIdd", 1, 1, x, y)


def counted() -> None:
    """The same rows in every encoding and compression, over several pages and row groups."""
    rows = range(200)
    table = pa.table({
        "small": pa.array([None if i % 7 == 3 else i * i - 5000 for i in rows], pa.int32()),
        "large": [-i << 54 if i % 2 else i << 54 for i in rows],
        "half": [i / 2 for i in rows],
        "odd": [i % 2 == 1 or i > 100 for i in rows],
        "word": [None if 40 <= i < 110 else f"row {i // 3}" for i in rows],
        "list": [[i] * (i % 4) for i in rows],
    })
    pages = {"data_page_size": 1, "write_batch_size": 70}
    deltas = {"small": "DELTA_BINARY_PACKED", "large": "DELTA_BINARY_PACKED", "half": "BYTE_STREAM_SPLIT", "odd": "RLE"}
    write("counted-dictionary-snappy", table, compression="snappy", **pages)
    write("counted-dictionary-v2-zstd", table, compression="zstd", data_page_version="2.0", **pages)
    pages["use_dictionary"] = False
    write("counted-plain-gzip", table, compression="gzip", **pages)
    write("counted-plain-lz4", table, compression="lz4", **pages)
    write("counted-lengths-brotli", table, compression="brotli", column_encoding={**deltas, "word": "DELTA_LENGTH_BYTE_ARRAY"}, use_dictionary=False)
    write("counted-prefixes-v2-checksums", table, compression="none", data_page_version="2.0", write_page_checksum=True,
          column_encoding={**deltas, "word": "DELTA_BYTE_ARRAY"}, **pages)
    duckdb.register("counted", table)
    duckdb.sql("COPY counted TO 'counted-duckdb.parquet' (PARQUET_VERSION v2)")


def types() -> None:
    moment = dt.datetime(1969, 12, 31, 23, 59, 58, 250000)
    columns = {
        "single": pa.array([0.1], pa.float32()),
        "half": pa.array([-1.5], pa.float32()).cast(pa.float16()),
        "nan": [float("nan")],
        "unsigned": pa.array([2**64 - 1], pa.uint64()),
        "decimal": pa.array([Decimal("-0.05")], pa.decimal128(30, 2)),
        "date": [dt.date(2024, 12, 31)],
        "time": [dt.time(7, 30)],
        "local": [moment],
        "utc": pa.array([moment], pa.timestamp("ms", "UTC")),
        "uuid": pa.array([uuid.UUID(int=255).bytes], pa.uuid()),
        "bytes": [b"\x00\xff"],
        "map": pa.array([[(1, 'a "b"'), (2, None)]], pa.map_(pa.int8(), pa.string())),
        "lists": [[[1, None], [], None, [2]]],
        "null": pa.nulls(1),
    }
    write("types", pa.table(columns), compression="none")
    write("int96", pa.table({"local": [moment]}), use_deprecated_int96_timestamps=True)


def places() -> None:
    """Fields are nested as in Overture's places."""
    names = pa.struct([("primary", pa.string()), ("common", pa.map_(pa.string(), pa.string()))])
    table = pa.table({
        "id": ["a", "b", "c"],
        "geometry": [point(8.55, 47.37), point(6.15, 46.2), None],
        "confidence": [0.5, 0.75, None],
        "brand": [{"names": {"primary": "Rösti"}}, None, None],
        "names": pa.array([{"primary": "Zürich", "common": [("it", "Zurigo")]}, {"primary": "Genève", "common": [("de", "Genf"), ("it", "Ginevra")]}, None], names),
        "categories": [{"primary": "bank", "alternate": ["lake", "tram"]}, {"primary": "watch", "alternate": []}, None],
        "addresses": [[{"locality": "ZH", "postcode": None}, {"locality": "Z", "postcode": "8001"}], [{"locality": "GE", "postcode": "1201"}], None],
    })
    write("places", geo(table), compression="none")
    write("unmarked", table.select(["id", "geometry"]).slice(0, 2))
    write("columns", pa.table({"name": ["Zürich", "Genève"], "at": [{"lat": 47.37, "lon": 8.55}, {"lat": 46.2, "lon": 6.15}], "pop": [1.234, 5.0]}))
    london = pa.table({"name": ["London"], "geometry": [point(530000, 180000)]})
    write("grid", geo(london, crs={"type": "ProjectedCRS", "name": "OSGB36 / British National Grid", "id": {"authority": "EPSG", "code": 27700}}))
    write("grid-unstated", geo(london, crs=None))
    write("grid-unknown", geo(london, crs={"type": "ProjectedCRS", "name": "Site grid"}))
    duckdb.sql("COPY (SELECT 'Zürich' AS name, 'POINT (8.55 47.37)'::GEOMETRY AS shape) TO 'typed.parquet' (GEOPARQUET_VERSION none)")


def native() -> None:
    a, b, c, d = ({"x": float(x), "y": float(y), "z": 9.0} for x, y in [(0, 0), (4, 0), (4, 2), (0, 2)])
    shapes = {
        "point": c, "linestring": [a, b], "multipoint": [a, c], "polygon": [[a, b, c, a], [a, c, d, a]],
        "multilinestring": [[a, b], [c, d]], "multipolygon": [[[a, b, c, a]], [[a, c, d, a]]],
    }
    for encoding, shape in shapes.items():
        write(f"native-{encoding}", geo(pa.table({"geometry": [shape, None, shape]}), encoding=encoding), compression="none")


counted()
types()
places()
native()
