// Package apitest tests what holds for the exported functions of all packages.
package apitest
