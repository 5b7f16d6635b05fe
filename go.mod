module github.com/orbitlabel/orbitlabel

go 1.26.0
