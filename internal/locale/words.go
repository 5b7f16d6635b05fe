package locale

// Word is a phrase that a page says by itself.
type Word int

// The page's words. The comments give the English, with the arguments that [Locale.Say] takes.
const (
	Other           Word = iota // Other
	Labelled                    // {n} of {total} labelled
	OfTotal                     // {share} of the total
	Under                       // under {n}
	Over                        // over {n}
	AtCentre                    // {distance} at the centre
	Around                      // Around {name}
	Tile                        // Tile {id}
	NoField                     // No {field}
	Unnamed                     // Unnamed places
	None                        // (none)
	NoData                      // No data
	Count                       // Count
	Mean                        // {field}, mean
	Minimum                     // {field}, minimum
	Maximum                     // {field}, maximum
	MapCredit                   // Map: {source}
	Comma                       // {first}, {second}
	Atlas                       // Atlas
	Index                       // Index
	Sample                      // Unlabelled dots: a sample of {n} out of {total}
	Moved                       // Crowded dots are moved by up to {n} mm
	LeftOut                     // Rows left out: {n}
	LeftOutShare                // {rows} ({share} of the full total)
	Rounding                    // Rounded shares do not add up to 100%
	Unseen                      // Rows out of view: {n}
	Straight                    // Distances are in a straight line
	StraightMinutes             // Distances are in a straight line, at {distance} a minute
	North                       // N
	Minutes                     // {n} min
	Total                       // Total: {n}
	LowerLimit                  // Each class includes its lower limit
	Metres                      // {n} m
	Kilometres                  // {n} km
	Feet                        // {n} ft
	Miles                       // {n} mi
	Unit                        // {n} unit
	Units                       // {n} units
	HighestFirst                // {field}: the highest are labelled, where there is room
	LowestFirst                 // {field}: the lowest are labelled, where there is room
	Unranked                    // The labels are examples, not a ranking
	AtOrigin                    // Rows at (0°, 0°), not shown: {n}
	Near                        // Near {name}
	degreesNorth
	degreesSouth
	degreesEast
	degreesWest
	thousand
	tenThousand
	hundredThousand
	million
	tenMillion
	hundredMillion
	billion
	trillion
	wordCount
)

// scales are the powers of ten for which some language has a short form, from the smallest.
var scales = [...]struct {
	word Word
	size float64
}{
	{thousand, 1e3}, {tenThousand, 1e4}, {hundredThousand, 1e5}, {million, 1e6},
	{tenMillion, 1e7}, {hundredMillion, 1e8}, {billion, 1e9}, {trillion, 1e12},
}

func (w Word) isScale() bool { return w >= thousand }

// vocabulary is model-written, and no translator has reviewed it. No phrase makes a word agree with
// a number or with the gender of a name, so none needs plural rules.
var vocabulary = [wordCount]struct {
	key     string
	phrases phrases
}{
	Other: {"other", phrases{
		en: "Other", de: "Sonstige", es: "Otros", fr: "Autres", hi: "अन्य", it: "Altri", ja: "その他", ko: "기타",
		pt: "Outros", ru: "Прочие", zh: "其他", zhHant: "其他", ar: "أخرى",
	}},
	Labelled: {"labelled", phrases{
		en: "{n} of {total} labelled", enUS: "{n} of {total} labeled", de: "{n} von {total} beschriftet",
		es: "{n} de {total} con etiqueta", fr: "{n} sur {total} avec étiquette", hi: "{total} में से {n} नामांकित",
		it: "{n} su {total} con etichetta", ja: "{total}件中{n}件を表示", ko: "{total}개 중 {n}개 표시",
		pt: "{n} de {total} com rótulo", ru: "Подписано {n} из {total}", zh: "共{total}个，标注{n}个",
		zhHant: "共{total}個，標註{n}個", ar: "المعروض بالاسم: {n} من {total}",
	}},
	OfTotal: {"of-total", phrases{
		en: "{share} of the total", de: "{share} der Summe", es: "{share} del total", fr: "{share} du total",
		hi: "कुल का {share}", it: "{share} del totale", ja: "全体の{share}", ko: "전체의 {share}", pt: "{share} do total",
		ru: "{share} от общей суммы", zh: "占总量的{share}", zhHant: "佔總量的{share}", ar: "{share} من الإجمالي",
	}},
	Under: {"under", phrases{
		en: "under {n}", de: "unter {n}", es: "menos de {n}", fr: "moins de {n}", hi: "{n} से कम", it: "meno di {n}",
		ja: "{n}未満", ko: "{n} 미만", pt: "menos de {n}", ru: "менее {n}", zh: "{n}以下", zhHant: "{n}以下",
		ar: "أقل من {n}",
	}},
	Over: {"over", phrases{
		en: "over {n}", de: "über {n}", es: "más de {n}", fr: "plus de {n}", hi: "{n} से अधिक", it: "più di {n}",
		ja: "{n}超", ko: "{n} 초과", pt: "mais de {n}", ru: "более {n}", zh: "{n}以上", zhHant: "{n}以上",
		ar: "أكثر من {n}",
	}},
	AtCentre: {"at-centre", phrases{
		en: "{distance} at the centre", enUS: "{distance} at the center", de: "{distance} in der Mitte",
		es: "{distance} en el centro", fr: "{distance} au centre", hi: "केंद्र पर {distance}",
		it: "{distance} al centro", ja: "中心で{distance}", ko: "중심에서 {distance}", pt: "{distance} no centro",
		ru: "{distance} в центре", zh: "中心处{distance}", zhHant: "中心處{distance}", ar: "{distance} عند المركز",
	}},
	Around: {"around", phrases{
		en: "Around {name}", de: "Rund um {name}", es: "Alrededor de {name}", fr: "{name} et ses environs",
		hi: "{name} के आसपास", it: "{name} e dintorni", ja: "{name}周辺", ko: "{name} 주변", pt: "{name} e arredores",
		ru: "{name} и окрестности", zh: "{name}周边", zhHant: "{name}周邊", ar: "حول {name}",
	}},
	Tile: {"tile", phrases{
		en: "Tile {id}", de: "Kachel {id}", es: "Tesela {id}", fr: "Tuile {id}", hi: "टाइल {id}",
		it: "Riquadro {id}", ja: "タイル {id}", ko: "타일 {id}", pt: "Quadrícula {id}", ru: "Тайл {id}", zh: "瓦片 {id}",
		zhHant: "圖磚 {id}", ar: "البلاطة {id}",
	}},
	NoField: {"no-field", phrases{
		en: "No {field}", de: "Ohne {field}", es: "Sin {field}", fr: "Sans {field}", hi: "{field} के बिना",
		it: "Senza {field}", ja: "{field}なし", ko: "{field} 없음", pt: "Sem {field}", ru: "{field}: не указано",
		zh: "无{field}", zhHant: "無{field}", ar: "بدون {field}",
	}},
	Unnamed: {"unnamed", phrases{
		en: "Unnamed places", de: "Unbenannte Orte", es: "Lugares sin nombre", fr: "Lieux sans nom",
		hi: "अनाम स्थान", it: "Luoghi senza nome", ja: "名称のない地点", ko: "이름 없는 장소", pt: "Lugares sem nome",
		ru: "Места без названия", zh: "未命名地点", zhHant: "未命名地點", ar: "أماكن بلا أسماء",
	}},
	None: {"none", phrases{
		en: "(none)", de: "(ohne Angabe)", es: "(sin valor)", fr: "(sans valeur)", hi: "(कोई नहीं)",
		it: "(senza valore)", ja: "（なし）", ko: "(없음)", pt: "(sem valor)", ru: "(не указано)", zh: "（无）",
		zhHant: "（無）", ar: "(لا يوجد)",
	}},
	NoData: {"no-data", phrases{
		en: "No data", de: "Keine Daten", es: "Sin datos", fr: "Pas de données", hi: "डेटा नहीं", it: "Nessun dato",
		ja: "データなし", ko: "자료 없음", pt: "Sem dados", ru: "Нет данных", zh: "无数据", zhHant: "無資料", ar: "لا توجد بيانات",
	}},
	Count: {"count", phrases{
		en: "Count", de: "Anzahl", es: "Recuento", fr: "Nombre", hi: "संख्या", it: "Numero", ja: "件数", ko: "개수",
		pt: "Contagem", ru: "Количество", zh: "数量", zhHant: "數量", ar: "العدد",
	}},
	Mean: {"mean", phrases{
		en: "{field}, mean", de: "{field}, Mittelwert", es: "{field}, media", fr: "{field}, moyenne",
		hi: "{field}, औसत", it: "{field}, media", ja: "{field}（平均）", ko: "{field}(평균)", pt: "{field}, média",
		ru: "{field}, среднее", zh: "{field}（平均值）", zhHant: "{field}（平均值）", ar: "{field}، المتوسط",
	}},
	Minimum: {"minimum", phrases{
		en: "{field}, minimum", de: "{field}, Minimum", es: "{field}, mínimo", fr: "{field}, minimum",
		hi: "{field}, न्यूनतम", it: "{field}, minimo", ja: "{field}（最小）", ko: "{field}(최솟값)", pt: "{field}, mínimo",
		ru: "{field}, минимум", zh: "{field}（最小值）", zhHant: "{field}（最小值）", ar: "{field}، الحد الأدنى",
	}},
	Maximum: {"maximum", phrases{
		en: "{field}, maximum", de: "{field}, Maximum", es: "{field}, máximo", fr: "{field}, maximum",
		hi: "{field}, अधिकतम", it: "{field}, massimo", ja: "{field}（最大）", ko: "{field}(최댓값)", pt: "{field}, máximo",
		ru: "{field}, максимум", zh: "{field}（最大值）", zhHant: "{field}（最大值）", ar: "{field}، الحد الأقصى",
	}},
	MapCredit: {"map-credit", phrases{
		en: "Map: {source}", de: "Karte: {source}", es: "Mapa: {source}", fr: "Carte\u00a0: {source}",
		hi: "मानचित्र: {source}", it: "Mappa: {source}", ja: "地図：{source}", ko: "지도: {source}", pt: "Mapa: {source}",
		ru: "Карта: {source}", zh: "地图：{source}", zhHant: "地圖：{source}", ar: "الخريطة: {source}",
	}},
	Comma: {"comma", phrases{
		en: "{first}, {second}", ja: "{first}、{second}", zh: "{first}，{second}", zhHant: "{first}，{second}",
		ar: "{first}، {second}",
	}},
	Atlas: {"atlas", phrases{
		en: "Atlas", de: "Atlas", es: "Atlas", fr: "Atlas", hi: "एटलस", it: "Atlante", ja: "地図帳", ko: "지도책",
		pt: "Atlas", ru: "Атлас", zh: "地图集", zhHant: "地圖集", ar: "أطلس",
	}},
	Index: {"index", phrases{
		en: "Index", de: "Register", es: "Índice", fr: "Index", hi: "अनुक्रमणिका", it: "Indice", ja: "索引", ko: "색인",
		pt: "Índice", ru: "Указатель", zh: "索引", zhHant: "索引", ar: "الفهرس",
	}},
	Sample: {"sample", phrases{
		en: "Unlabelled dots: a sample of {n} out of {total}", enUS: "Unlabeled dots: a sample of {n} out of {total}",
		de: "Unbeschriftete Punkte: Stichprobe von {n} aus {total}", es: "Puntos sin etiqueta: muestra de {n} de {total}",
		fr: "Points sans étiquette\u00a0: échantillon de {n} sur {total}", hi: "बिना नाम के बिंदु: {total} में से {n} का नमूना",
		it: "Punti senza etichetta: campione di {n} su {total}", ja: "ラベルのない点は{total}件中{n}件を抽出", ko: "이름 없는 점: {total}개 중 {n}개 표본",
		pt: "Pontos sem rótulo: amostra de {n} de {total}", ru: "Точки без подписи: выборка {n} из {total}",
		zh: "未标注的点：从{total}个中抽样{n}个", zhHant: "未標註的點：從{total}個中抽樣{n}個", ar: "النقاط غير المسماة: عينة من {n} من أصل {total}",
	}},
	Moved: {"moved", phrases{
		en: "Crowded dots are moved by up to {n} mm", de: "Dicht liegende Punkte sind um bis zu {n} mm verschoben",
		es: "Los puntos muy próximos se han desplazado hasta {n} mm", fr: "Les points serrés sont déplacés de {n} mm au plus",
		hi: "घने बिंदु {n} मिमी तक खिसकाए गए हैं", it: "I punti ravvicinati sono spostati fino a {n} mm", ja: "密集した点は最大{n} mmずらして表示",
		ko: "밀집한 점은 최대 {n} mm 옮겨 표시", pt: "Pontos muito próximos foram deslocados até {n} mm", ru: "Близкие точки смещены не более чем на {n} мм",
		zh: "密集的点最多偏移{n}毫米", zhHant: "密集的點最多偏移{n}毫米", ar: "أزيحت النقاط المتزاحمة حتى {n} مم",
	}},
	LeftOut: {"left-out", phrases{
		en: "Rows left out: {n}", de: "Ausgelassene Zeilen: {n}", es: "Filas omitidas: {n}", fr: "Lignes omises\u00a0: {n}",
		hi: "छोड़ी गई पंक्तियाँ: {n}", it: "Righe escluse: {n}", ja: "除外した行：{n}件", ko: "제외된 행: {n}개", pt: "Linhas omitidas: {n}",
		ru: "Не учтено строк: {n}", zh: "未计入的行：{n}", zhHant: "未計入的資料：{n}筆", ar: "الصفوف المستبعدة: {n}",
	}},
	LeftOutShare: {"left-out-share", phrases{
		en: "{rows} ({share} of the full total)", de: "{rows} ({share} der Gesamtsumme)", es: "{rows} ({share} del total general)",
		fr: "{rows} ({share} du total général)", hi: "{rows} (कुल योग का {share})", it: "{rows} ({share} del totale complessivo)",
		ja: "{rows}（総計の{share}）", ko: "{rows}(총계의 {share})", pt: "{rows} ({share} do total geral)",
		ru: "{rows} ({share} от полной суммы)", zh: "{rows}（占全部总量的{share}）", zhHant: "{rows}（佔全部總量的{share}）",
		ar: "{rows} ({share} من المجموع الكلي)",
	}},
	Unseen: {"unseen", phrases{
		en: "Rows out of view: {n}", de: "Zeilen außerhalb des Ausschnitts: {n}", es: "Filas fuera de la vista: {n}",
		fr: "Lignes hors champ\u00a0: {n}", hi: "दृश्य से बाहर पंक्तियाँ: {n}", it: "Righe fuori dalla vista: {n}", ja: "表示範囲外：{n}件",
		ko: "표시 범위 밖: {n}개", pt: "Linhas fora da vista: {n}", ru: "Строк вне карты: {n}", zh: "视图外的行：{n}",
		zhHant: "視圖外的列：{n}", ar: "صفوف خارج العرض: {n}",
	}},
	Rounding: {"rounding", phrases{
		en: "Rounded shares do not add up to 100%", de: "Gerundete Anteile ergeben nicht 100\u00a0%",
		es: "Los porcentajes redondeados no suman 100\u00a0%", fr: "Les parts arrondies ne totalisent pas 100\u00a0%",
		hi: "पूर्णांकन के कारण योग 100% नहीं है", it: "Le quote arrotondate non sommano a 100%", ja: "端数処理のため合計は100%にならない",
		ko: "반올림으로 합계가 100%가 아님", pt: "Os valores arredondados não somam 100%", ru: "Из-за округления сумма не равна 100\u00a0%",
		zh: "因四舍五入，合计不等于100%", zhHant: "因四捨五入，合計不等於100%", ar: "المجموع لا يساوي 100% بسبب التقريب",
	}},
	Straight: {"straight", phrases{
		en: "Distances are in a straight line", de: "Entfernungen in Luftlinie", es: "Distancias en línea recta",
		fr: "Distances à vol d’oiseau", hi: "दूरियाँ सीधी रेखा में हैं", it: "Distanze in linea d’aria", ja: "距離は直線距離",
		ko: "직선거리 기준", pt: "Distâncias em linha reta", ru: "Расстояния по прямой", zh: "距离为直线距离",
		zhHant: "距離為直線距離", ar: "المسافات بخط مستقيم",
	}},
	StraightMinutes: {"straight-minutes", phrases{
		en: "Distances are in a straight line, at {distance} a minute", de: "Entfernungen in Luftlinie, {distance} pro Minute",
		es: "Distancias en línea recta, a {distance} por minuto", fr: "Distances à vol d’oiseau, à {distance} par minute",
		hi: "दूरियाँ सीधी रेखा में हैं, {distance} प्रति मिनट", it: "Distanze in linea d’aria, a {distance} al minuto",
		ja: "直線距離で{distance}を1分として計算", ko: "직선거리 기준, 1분에 {distance}", pt: "Distâncias em linha reta, a {distance} por minuto",
		ru: "Расстояния по прямой, {distance} в минуту", zh: "按直线距离计，每分钟{distance}", zhHant: "按直線距離計，每分鐘{distance}",
		ar: "المسافات بخط مستقيم، {distance} في الدقيقة",
	}},
	North: {"north", phrases{
		en: "N", de: "N", es: "N", fr: "N", hi: "उ", it: "N", ja: "北", ko: "북", pt: "N", ru: "С", zh: "北", zhHant: "北", ar: "ش",
	}},
	Near: {"near", phrases{
		en: "Near {name}", de: "Bei {name}", es: "Cerca de {name}", fr: "Secteur\u00a0: {name}", hi: "{name} के पास", it: "Presso {name}",
		ja: "{name}付近", ko: "{name} 부근", pt: "Perto de {name}", ru: "{name} и окрестности", zh: "{name}附近", zhHant: "{name}附近", ar: "قرب {name}",
	}},
	degreesNorth: {"degrees-north", phrases{
		en: "{n}° N", de: "{n}° N", es: "{n}° N", fr: "{n}° N", hi: "{n}° उ", it: "{n}° N", ja: "北緯{n}°", ko: "북위 {n}°",
		pt: "{n}° N", ru: "{n}° с. ш.", zh: "北纬{n}°", zhHant: "北緯{n}°", ar: "{n}° شمالًا",
	}},
	degreesSouth: {"degrees-south", phrases{
		en: "{n}° S", de: "{n}° S", es: "{n}° S", fr: "{n}° S", hi: "{n}° द", it: "{n}° S", ja: "南緯{n}°", ko: "남위 {n}°",
		pt: "{n}° S", ru: "{n}° ю. ш.", zh: "南纬{n}°", zhHant: "南緯{n}°", ar: "{n}° جنوبًا",
	}},
	degreesEast: {"degrees-east", phrases{
		en: "{n}° E", de: "{n}° O", es: "{n}° E", fr: "{n}° E", hi: "{n}° पू", it: "{n}° E", ja: "東経{n}°", ko: "동경 {n}°",
		pt: "{n}° E", ru: "{n}° в. д.", zh: "东经{n}°", zhHant: "東經{n}°", ar: "{n}° شرقًا",
	}},
	degreesWest: {"degrees-west", phrases{
		en: "{n}° W", de: "{n}° W", es: "{n}° O", fr: "{n}° O", hi: "{n}° प", it: "{n}° O", ja: "西経{n}°", ko: "서경 {n}°",
		pt: "{n}° O", ru: "{n}° з. д.", zh: "西经{n}°", zhHant: "西經{n}°", ar: "{n}° غربًا",
	}},
	Minutes: {"min", phrases{
		en: "{n} min", de: "{n} Min.", es: "{n} min", fr: "{n} min", it: "{n} min", pt: "{n} min",
		hi: "{n} मिनट", ja: "{n}分", ko: "{n}분", ru: "{n} мин", zh: "{n}分钟", zhHant: "{n}分鐘", ar: "{n} د",
	}},
	Total: {"total", phrases{
		en: "Total: {n}", de: "Summe: {n}", es: "Total: {n}", fr: "Total\u00a0: {n}", hi: "कुल: {n}", it: "Totale: {n}", ja: "合計 {n}",
		ko: "합계 {n}", pt: "Total: {n}", ru: "Всего: {n}", zh: "总计 {n}", zhHant: "總計 {n}", ar: "الإجمالي: {n}",
	}},
	HighestFirst: {"highest-first", phrases{
		en: "{field}: the highest are labelled, where there is room", enUS: "{field}: the highest are labeled, where there is room",
		de: "{field}: die höchsten Werte sind beschriftet, soweit Platz ist", es: "{field}: se etiquetan los valores más altos, donde hay espacio",
		fr: "{field}\u00a0: les valeurs les plus hautes sont étiquetées, selon la place", hi: "{field}: जहाँ जगह है, सबसे ऊँचे मानों के नाम दिए गए हैं",
		it: "{field}: sono etichettati i valori più alti, dove c’è spazio", ja: "{field}：余白に応じて値の大きい順にラベルを表示", ko: "{field}: 자리가 있는 곳에 값이 큰 순서로 이름 표시",
		pt: "{field}: os valores mais altos têm rótulo, onde há espaço", ru: "{field}: подписаны наибольшие значения, где есть место",
		zh: "{field}：在有空间处标注数值最高者", zhHant: "{field}：在有空間處標註數值最高者", ar: "{field}: تُسمّى القيم الأعلى حيث يتسع المكان",
	}},
	LowestFirst: {"lowest-first", phrases{
		en: "{field}: the lowest are labelled, where there is room", enUS: "{field}: the lowest are labeled, where there is room",
		de: "{field}: die niedrigsten Werte sind beschriftet, soweit Platz ist", es: "{field}: se etiquetan los valores más bajos, donde hay espacio",
		fr: "{field}\u00a0: les valeurs les plus basses sont étiquetées, selon la place", hi: "{field}: जहाँ जगह है, सबसे कम मानों के नाम दिए गए हैं",
		it: "{field}: sono etichettati i valori più bassi, dove c’è spazio", ja: "{field}：余白に応じて値の小さい順にラベルを表示", ko: "{field}: 자리가 있는 곳에 값이 작은 순서로 이름 표시",
		pt: "{field}: os valores mais baixos têm rótulo, onde há espaço", ru: "{field}: подписаны наименьшие значения, где есть место",
		zh: "{field}：在有空间处标注数值最低者", zhHant: "{field}：在有空間處標註數值最低者", ar: "{field}: تُسمّى القيم الأدنى حيث يتسع المكان",
	}},
	Unranked: {"unranked", phrases{
		en: "The labels are examples, not a ranking", de: "Die Beschriftungen sind Beispiele, keine Rangfolge",
		es: "Las etiquetas son ejemplos, no una clasificación", fr: "Les étiquettes sont des exemples, pas un classement",
		hi: "नाम केवल उदाहरण हैं, रैंकिंग नहीं", it: "Le etichette sono esempi, non una classifica", ja: "ラベルは例であり、順位ではありません",
		ko: "표시된 이름은 예시이며 순위가 아님", pt: "Os rótulos são exemplos, não uma classificação", ru: "Подписи — примеры, а не рейтинг",
		zh: "标注仅为示例，并非排名", zhHant: "標註僅為示例，並非排名", ar: "التسميات أمثلة وليست ترتيبًا",
	}},
	AtOrigin: {"at-origin", phrases{
		en: "Rows at (0°, 0°), not shown: {n}", de: "Nicht gezeigte Zeilen bei (0°, 0°): {n}", es: "Filas en (0°, 0°), no mostradas: {n}",
		fr: "Lignes à (0°, 0°), non représentées\u00a0: {n}", hi: "(0°, 0°) पर पंक्तियाँ, जो नहीं दिखाई गईं: {n}", it: "Righe a (0°, 0°), non mostrate: {n}",
		ja: "(0°, 0°)にあるため非表示の行：{n}件", ko: "(0°, 0°)에 있어 표시하지 않은 행: {n}개", pt: "Linhas em (0°, 0°), não mostradas: {n}",
		ru: "Не показано строк в точке (0°, 0°): {n}", zh: "位于(0°, 0°)而未显示的行：{n}", zhHant: "位於(0°, 0°)而未顯示的資料：{n}筆", ar: "صفوف غير معروضة عند الإحداثيات صفر: {n}",
	}},
	LowerLimit: {"lower-limit", phrases{
		en: "Each class includes its lower limit", de: "Jede Klasse schließt ihre Untergrenze ein",
		es: "Cada clase incluye su límite inferior", fr: "Chaque classe inclut sa borne inférieure",
		hi: "हर वर्ग में उसकी निचली सीमा शामिल है", it: "Ogni classe include il limite inferiore", ja: "各階級は下限値を含む",
		ko: "각 구간은 하한값을 포함", pt: "Cada classe inclui o seu limite inferior", ru: "Нижняя граница входит в интервал",
		zh: "各级均含下限", zhHant: "各級均含下限", ar: "تشمل كل فئة حدها الأدنى",
	}},
	Metres: {"m", phrases{en: "{n} m", hi: "{n} मी", ru: "{n} м", zh: "{n}米", zhHant: "{n}公尺", ar: "{n} م"}},
	Kilometres: {"km", phrases{
		en: "{n} km", hi: "{n} किमी", ru: "{n} км", zh: "{n}公里", zhHant: "{n}公里", ar: "{n} كم",
	}},
	Feet: {"ft", phrases{
		en: "{n} ft", fr: "{n} pi", hi: "{n} फ़ुट", ru: "{n} фт", zh: "{n}英尺", zhHant: "{n}英尺", ar: "{n} قدم",
	}},
	Miles: {"mi", phrases{
		en: "{n} mi", hi: "{n} मील", ru: "{n} ми", zh: "{n}英里", zhHant: "{n}英里", ar: "{n} ميل",
	}},
	Unit: {"unit", phrases{
		en: "{n} unit", de: "{n} Einheit", es: "{n} unidad", fr: "{n} unité", hi: "{n} इकाई", it: "{n} unità",
		ja: "{n}単位", ko: "{n}단위", pt: "{n} unidade", ru: "{n} ед.", zh: "{n}单位", zhHant: "{n}單位", ar: "{n} وحدة",
	}},
	Units: {"units", phrases{
		en: "{n} units", de: "{n} Einheiten", es: "{n} unidades", fr: "{n} unités", hi: "{n} इकाई", it: "{n} unità",
		ja: "{n}単位", ko: "{n}단위", pt: "{n} unidades", ru: "{n} ед.", zh: "{n}单位", zhHant: "{n}單位", ar: "{n} وحدة",
	}},
	thousand: {"thousand", phrases{
		en: "{n}k", de: "{n}\u00a0Tsd.", es: "{n}\u00a0mil", fr: "{n}\u00a0k", hi: "{n}\u00a0हज़ार",
		it: "{n}\u00a0mila", pt: "{n}\u00a0mil", ru: "{n}\u00a0тыс.", ar: "{n}\u00a0ألف",
	}},
	tenThousand:     {"ten-thousand", phrases{ja: "{n}万", ko: "{n}만", zh: "{n}万", zhHant: "{n}萬"}},
	hundredThousand: {"hundred-thousand", phrases{enIN: "{n}\u00a0lakh", hi: "{n}\u00a0लाख"}},
	million: {"million", phrases{
		en: "{n}M", de: "{n}\u00a0Mio.", es: "{n}\u00a0M", fr: "{n}\u00a0M", it: "{n}\u00a0mln", pt: "{n}\u00a0mi",
		ptPT: "{n}\u00a0M", ru: "{n}\u00a0млн", ar: "{n}\u00a0مليون",
	}},
	tenMillion:     {"ten-million", phrases{enIN: "{n}\u00a0crore", hi: "{n}\u00a0करोड़"}},
	hundredMillion: {"hundred-million", phrases{ja: "{n}億", ko: "{n}억", zh: "{n}亿", zhHant: "{n}億"}},
	billion: {"billion", phrases{
		en: "{n}bn", enUS: "{n}B", de: "{n}\u00a0Mrd.", es: "{n}\u00a0mil\u00a0M", fr: "{n}\u00a0Md",
		hi: "{n}\u00a0अरब", it: "{n}\u00a0mld", pt: "{n}\u00a0bi", ptPT: "{n}\u00a0mM", ru: "{n}\u00a0млрд",
		ar: "{n}\u00a0مليار",
	}},
	trillion: {"trillion", phrases{
		en: "{n}tn", enUS: "{n}T", enIN: "{n}\u00a0lakh\u00a0crore", de: "{n}\u00a0Bio.", es: "{n}\u00a0B", fr: "{n}\u00a0Bn",
		hi: "{n}\u00a0लाख\u00a0करोड़", it: "{n}\u00a0mila\u00a0mld", ja: "{n}兆", ko: "{n}조", pt: "{n}\u00a0tri",
		ptPT: "{n}\u00a0Bi", ru: "{n}\u00a0трлн", zh: "{n}万亿", zhHant: "{n}兆", ar: "{n}\u00a0تريليون",
	}},
}
