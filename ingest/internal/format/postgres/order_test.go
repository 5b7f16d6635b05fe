package postgres

import "testing"

func TestAQueryGetsATotalOrder(t *testing.T) {
	columns := []column{{kind: "text", category: "S"}, {kind: "json", category: "U"}, {kind: "geometry", category: "U"}}
	for query, want := range map[string]string{
		"select * from t order by pop desc; -- all":               "select * from t order by pop desc, 1, 3",
		"SELECT * FROM t ORDER /* /* a */ b */ BY f(a) LIMIT 5":   "SELECT * FROM t ORDER /* /* a */ b */ BY f(a), 1, 3 LIMIT 5",
		"select 1 as limit from t order by t.offset --\noffset 1": "select 1 as limit from t order by t.offset, 1, 3 --\noffset 1",
		`select ')', E'\'(', $a$($a$, "(" from t order by 2`:      `select ')', E'\'(', $a$($a$, "(" from t order by 2, 1, 3`,
		"select * from t;": sortedByText("select * from t"),
		"select rank() over (order by a), 'order by' from t":     sortedByText("select rank() over (order by a), 'order by' from t"),
		"select * from t order by a fetch first 1 row with ties": sortedByText("select * from t order by a fetch first 1 row with ties"),
	} {
		if got := ordered(query, columns); got != want {
			t.Errorf("%s\n got %s\nwant %s", query, got, want)
		}
	}
}
