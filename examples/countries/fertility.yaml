# Two numbers for each country, as bars side by side.
inputs: [fertility.csv]
place: country
bars: ["1965", "2005"]
priority: population
max-labels: 18
title: Families have shrunk
subtitle: Children per woman
style:
  palette: ["#e19f24", "#1e4e79"]
  values: {decimals: 1}
credit: "Data: Gapminder (CC BY 4.0) · Map: Natural Earth"
