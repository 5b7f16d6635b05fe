# A text map: the largest places get labels, and the others are small dots.
inputs: [italy.csv]
priority: population
title: Italy’s largest cities
credit: "Data: GeoNames (CC BY 4.0) · Map: Natural Earth"
