# A donut: each sector's angle is in proportion to its value.
inputs: [airports.csv]
label: iata
value: flights
title: The busiest airports in the United States
subtitle: Departures in 2008
credit: "Data: US Bureau of Transportation Statistics · Map: Natural Earth"
