# A "you are here" poster for each stop, turned as its sign faces.
inputs: [landmarks.csv]
basemap: [streets.mbtiles]
each: stops.csv
radius: 880m
rings: [5min, 10min]
up: facing
label: "{name} ({minutes} min)"
color-by: kind
subtitle: You are here, looking along {street}
style:
  colors: {park or hill: "#197e78", sight: "#213f5a", school: "#8a5200", hospital: "#6a214b"}
