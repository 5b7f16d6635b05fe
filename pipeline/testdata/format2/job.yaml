# Every later release must accept this file as it stands.
inputs: [sales.csv]
place: country
places: countries
aliases: {Hellas: GRC}
value: sales
combine: sum
highlight: [country=Italy]
group-by: market
frame: all
max-labels: 2
other: true
show: both
text: auto
spacing: 1mm
effort: fast
page: 100mm
title: none
credit: none
note: "{group}"
ranking: none
units: km
locale: de
words: {other: Rest}
headings: {sales: Umsatz}
basemap: [none]
svg-text: live
format: [svg]
out: out
prune: true
max-skipped: 25%
style:
  accent: "cmyk(0,80,100,10)"
  other: "#cccccc"
  values: {unit: " t", decimals: 0}
