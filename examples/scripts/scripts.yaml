# Names in many scripts. They need installed fonts, such as Debian's fonts-noto-core and fonts-noto-cjk.
inputs: [cities.csv]
font-size: 10pt
title: Cities in their own scripts
credit: "Places: GeoNames (CC BY 4.0) · Map: Natural Earth"
