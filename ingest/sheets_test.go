package ingest_test

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/orbitlabel/orbitlabel/config"
	"github.com/orbitlabel/orbitlabel/ingest"
)

// sheetOf is a workbook with rows of cells between bars, and merged ranges. A cell such as 0.3@1 has a
// style: 1 is 0.00%, 2 is 00000, 3 is 00-000, 4 is 0% and 5 has a percent sign as a mere unit.
func sheetOf(rows []string, merged ...string) string {
	const styles = `<numFmts><numFmt numFmtId="164" formatCode="00000"/><numFmt numFmtId="165" formatCode="00\-000"/>
		<numFmt numFmtId="166" formatCode="0%;[Red]\-0%"/><numFmt numFmtId="167" formatCode="0.0&quot;%&quot;"/></numFmts>
		<cellXfs><xf/><xf numFmtId="10"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="166"/><xf numFmtId="167"/></cellXfs>`
	var xml strings.Builder
	for _, row := range rows {
		xml.WriteString("<row>")
		for cell := range strings.SplitSeq(row, "|") {
			text, style, _ := strings.Cut(cell, "@")
			if result, ok := strings.CutPrefix(text, "="); ok {
				fmt.Fprintf(&xml, `<c><f>A1</f><v>%s</v></c>`, result)
			} else if _, err := strconv.ParseFloat(text, 64); err == nil {
				fmt.Fprintf(&xml, `<c s="%s"><v>%s</v></c>`, style, text)
			} else {
				fmt.Fprintf(&xml, `<c t="inlineStr"><is><t>%s</t></is></c>`, text)
			}
		}
		xml.WriteString("</row>")
	}
	xml.WriteString("</sheetData><x:mergeCells>")
	for _, ref := range merged {
		fmt.Fprintf(&xml, `<x:mergeCell ref="%s"/>`, ref)
	}
	return repacked(workbook("", styles, "", ""), "xl/sheet.xml", "<worksheet><sheetData>"+xml.String()+"</x:mergeCells></worksheet>")
}

func TestMergedCells(t *testing.T) {
	const header = "name|lon|lat|kind|v"
	sum := config.Fields{Value: "v", Combine: "sum"}
	places := sheetOf([]string{header, "A|8|47|x|10", "|||y|30", "B|9|46|x|5"}, "A2:A3", "B2:B3", "C2:C3")
	values := sheetOf([]string{header, "A|8|47|x|10", "A|8|47|y|", "B|9|46|y|", "C|7|46|y|1"}, "E2:E4")
	long, ranges := []string{header}, []string(nil)
	for i := range 3000 {
		long, ranges = append(long, "A|8|47|x|1", "|8|47|x|2"), append(ranges, fmt.Sprintf("A%d:A%d", 2*i+2, 2*i+3))
	}
	run(t, []readCase{
		{name: "a place stands for each row", text: places, fields: sum, want: "A 8 47 =40; B 9 46 =5"},
		{name: "even if its first row is left out", text: places, fields: config.Fields{Value: "v", Where: []string{"kind=y"}}, want: "A 8 47 =30"},
		{name: "a number counts once", text: values, fields: sum, want: "A 8 47 =10; C 7 46 =1", skipped: []string{"4: its value is merged"}},
		{name: "and not where its row is left out", text: values, fields: config.Fields{Value: "v", Combine: "sum", Where: []string{"kind=y"}},
			want: "C 7 46 =1", skipped: []string{"3: its value is merged", "4: its value is merged"}},
		{name: "a title", text: sheetOf([]string{"Sales", "", header, "A|8|47|x|10"}, "A1:E2"), fields: sum, want: "A 8 47 =10"},
		{name: "rows that are two high", text: sheetOf([]string{header, "A|8|47|x|10", ""}, "A2:A3", "B2:B3", "C2:C3", "E2:E3"), fields: sum, want: "A 8 47 =10"},
		{name: "the lower of two headers", text: sheetOf([]string{"name|lon|lat|Sales", "|||old|new", "A|8|47|1|2"}, "A1:A2", "B1:B2", "C1:C2", "D1:E1"),
			fields: config.Fields{Value: "new"}, want: "A 8 47 =2"},
		{name: "the upper of two headers", text: sheetOf([]string{"name|lon|lat|Sales", "|||old|new", "A|8|47|1|2"}, "A1:A2", "B1:B2", "C1:C2", "D1:E1"),
			fields: config.Fields{Value: "Sales"}, want: "A 8 47 =1", skipped: []string{"2: no coordinates"}},
		{name: "thousands of merges", text: sheetOf(long, ranges...), fields: sum, want: "A 8 47 =9000"},
	})
}

func TestAMergedRateIsSharedAndAMergedSizeIsNot(t *testing.T) {
	book := sheetOf([]string{"country|rate|size|n", "Peru|3|10|1", "||", "|4||1", "Chile||1|1"}, "A2:A4", "B4:B5", "C2:C4")
	set, err := read(t, book, ingest.Options{Fields: config.Fields{Place: "country", Value: "n", Shade: "rate", SizeBy: "size", Combine: "sum"}})
	if err != nil {
		t.Fatal(err)
	}
	if f := set.Features; len(f) != 2 || f[0].Shade != 3.5 || f[0].Size != 10 || f[1].Shade != 4 {
		t.Errorf("features = %+v", f)
	}
}

func TestCellsAsTheSheetShowsThem(t *testing.T) {
	book := func(rows ...string) string { return sheetOf(append([]string{"lon|lat|name|v"}, rows...)) }
	value := config.Fields{Value: "v"}
	mixed := book("8|47|A|0.125@4", "9|46|B|7.4%")
	run(t, []readCase{
		{name: "codes", text: book("8|47|1067@2", "9|46|950@3", "7|46|1234567@2", "7|47|1.5@2"), want: "01067 8 47; 00-950 9 46; 1234567 7 46; 1.5 7 47"},
		{name: "a code as a number", text: book("8|47|A|12@2"), fields: config.Fields{Value: "v", Where: []string{"v=12"}}, want: "A 8 47 =12"},
		{name: "text among percent cells", text: mixed, fields: value, want: "A 8 47 =0.125; B 9 46 =0.074"},
		{name: "text elsewhere", text: book("8|47|A|12.5@5", "9|46|B|7.4%"), fields: value, want: "A 8 47 =12.5; B 9 46 =7.4"},
		{name: "an amount among percent cells", text: book("8|47|A|0.3@4", "9|46|B|45"), fields: value, want: "A 8 47 =0.3; B 9 46 =45", warning: `a plain number in 1 row ("45"`},
		{name: "in a label", text: book("8|47|0.125@4", "9|46|0.074@1", "7|46|0.285@4"), want: "13% 8 47; 7.40% 9 46; 29% 7 46"},
		{name: "a test in percent", text: mixed, fields: config.Fields{Where: []string{"v>10%"}}, want: "A 8 47"},
		{name: "a test as stored", text: mixed, fields: config.Fields{Where: []string{"v<0.1"}}, want: "B 9 46"},
		{name: "no result for the value", text: book("8|47|A|="), fields: value, err: "open and save the workbook"},
		{name: "no result for the shade", text: book("8|47|A|="), fields: config.Fields{Shade: "v"}, err: "open and save the workbook"},
		{name: "results that are all zero", text: book("8|47|A|=0", "9|46|B|=0"), fields: value, want: "A 8 47 =0; B 9 46 =0", warning: "open and save the workbook"},
	})
	set, err := read(t, mixed, ingest.Options{Fields: config.Fields{Shade: "v", SizeBy: "lat"}})
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range set.Features {
		if p := f.Percent; !p.Shade || !p.Priority || p.Size || p.Value || !math.IsNaN(f.Value) {
			t.Errorf("%s: Percent = %+v", f.Label, p)
		}
	}
}
