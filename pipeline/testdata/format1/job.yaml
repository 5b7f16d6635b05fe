# Every later release must accept this file as it stands.
inputs: [towns.csv]
label: "{name}"
priority: people
color-by: country
where: [people>0]
bbox: 5,35,20,50
group-by: country
projection: azimuthal
labels: text
max-labels: 24
sizes: fit
leader: orbital-radial
ports: center
order: free
clearance: 1.2mm
effort: fast
page: A5
bleed: 3mm
theme: light
title: none
subtitle: none
credit: none
basemap: [none]
font-size: 9pt
svg-text: live
format: [svg]
out: out
prune: true
max-skipped: 25%
style:
  leader-width: 0.25mm
  colors: {IT: "#2f6690"}
