# Shades in two colours, on either side of a middle, with an annotation.
inputs: [countries.csv]
shade: health
shade-mid: 72
priority: population
max-labels: 16
headings: {health: "Life expectancy, in years"}
title: Longer and shorter lives
note: The colours part at 72 years, which is about the mean of all who live in these countries.
edits:
  Lesotho: {at: 150, note: "The shortest lives of all,\n35 years shorter than in Japan"}
style:
  shades: ["#921c2b", "#e0795c", "#f6f0dc", "#68a3cd", "#1c4f8a"]
credit: "Data: Gapminder (CC BY 4.0) · Map: Natural Earth"
