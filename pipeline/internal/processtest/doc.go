// Package processtest tests what only real processes can show: signals, kills, locks and full disks.
// It builds the command once, and has no code but its tests.
package processtest
