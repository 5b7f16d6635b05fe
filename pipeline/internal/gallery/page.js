"use strict";

/**
 * @typedef {object} Figure One entry of the page's data, as gallery.go writes it.
 * @property {string} id
 * @property {string} [title]
 * @property {string} [group]
 * @property {string[]} [labels]
 * @property {number} [unlabelled]
 * @property {string[]} [formats]
 * @property {string[]} [warnings]
 * @property {string} [error]
 * @property {string} [searchText] made by the first search
 */

const BATCH = 48; // cards added at a time
const $ = (/** @type {string} */ id) => document.getElementById(id);
const count = (/** @type {number} */ n) => n.toLocaleString("en");
const notesOf = (/** @type {Figure} */ figure) => (figure.error ? [figure.error] : figure.warnings ?? []);
const pointsOf = (/** @type {Figure} */ figure) => (figure.labels?.length ?? 0) + (figure.unlabelled ?? 0);

/** @type {Figure[]} */
const figures = JSON.parse($("figures").textContent);

// Letters that Unicode does not take apart, and marks that keyboards type differently.
const PLAIN = {
  ß: "ss", æ: "ae", œ: "oe", þ: "th", ø: "o", ł: "l", đ: "d", ð: "d", ħ: "h", ı: "i", ə: "e", ς: "σ",
  "’": "'", "‘": "'", ʻ: "'", "-": " ", "–": " ",
};
const UNPLAIN = new RegExp(Object.keys(PLAIN).join("|"), "g");

/**
 * Drops case and accents, so that "zurich" finds Zürich.
 * @type {(text: string) => string}
 */
function fold(text) {
  return text.normalize("NFKD").replace(/\p{Mn}/gu, "").toLowerCase().replace(UNPLAIN, (c) => PLAIN[c]);
}

/**
 * Says how well a figure matches: 3 for a whole name, 2 for the start of one, 1 for any part, else 0.
 * @type {(figure: Figure, query: string) => number}
 */
function relevance(figure, query) {
  figure.searchText ??= fold(["", figure.id, figure.title, figure.group, ...(figure.labels ?? []), ""].join("\n"));
  return [query, `\n${query}`, `\n${query}\n`].filter((text) => figure.searchText.includes(text)).length;
}

/** @type {(tag: string, properties: object) => HTMLElement} */
function element(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

/** @type {(figure: Figure, format: string) => string} */
function fileURL(figure, format) {
  return `./${figure.id.split("/").map(encodeURIComponent).join("/")}.${format}`;
}

/** @type {(link: HTMLAnchorElement, figure: Figure, name: string) => void} */
function fillPreview(link, figure, name) {
  const image = ["svg", "png"].find((format) => figure.formats?.includes(format));
  if (image) {
    link.href = fileURL(figure, image);
    link.append(element("img", { loading: "lazy", decoding: "async", alt: name, src: link.href }));
  } else if (figure.formats?.includes("pdf")) {
    link.href = fileURL(figure, "pdf");
    link.textContent = "Open the PDF";
  } else {
    link.textContent = "Not drawn";
  }
}

/**
 * Lists a figure's labels, those that match the query first and marked.
 * @type {(paragraph: HTMLElement, labels: string[], query: string) => void}
 */
function fillLabels(paragraph, labels, query) {
  const matches = (label) => query !== "" && fold(label).includes(query);
  [...labels.filter(matches), ...labels.filter((label) => !matches(label))].forEach((label, i) => {
    const text = element(matches(label) ? "mark" : "span", { textContent: label, dir: "auto" });
    paragraph.append(i > 0 ? "\u00a0· " : "", text);
  });
}

/** @type {(figure: Figure, query: string) => HTMLElement} */
function card(figure, query) {
  const article = $("card").content.firstElementChild.cloneNode(true);
  const part = (selector) => article.querySelector(selector);
  const name = figure.title || figure.group || figure.id;
  const labels = figure.labels ?? [];
  const id = name === figure.id || figure.id === "figure" ? "" : `${figure.id} · `;

  article.dataset.id = figure.id;
  article.classList.toggle("failed", Boolean(figure.error));
  fillPreview(part(".preview"), figure, name);
  part("h2").textContent = name;
  part(".facts").textContent = `${id}${count(labels.length)} of ${count(pointsOf(figure))} labelled`;
  fillLabels(part(".labels"), labels, query);
  part(".notes").append(...notesOf(figure).map((note) => element("li", { textContent: note, dir: "auto" })));
  for (const format of figure.formats ?? []) {
    const download = `${figure.id.replaceAll("/", "-")}.${format}`;
    part("nav").append(element("a", { textContent: format.toUpperCase(), href: fileURL(figure, format), download }));
  }
  return article;
}

let query = "";
let found = figures;

function showMore() {
  const shown = $("cards").childElementCount;
  $("cards").append(...found.slice(shown, shown + BATCH).map((figure) => card(figure, query)));
  $("more").hidden = shown + BATCH >= found.length;
}

function search() {
  query = fold($("query").value).trim();
  found = figures.filter((figure) => !$("troubled").checked || notesOf(figure).length > 0);
  if ($("order").value === "points") {
    found.sort((a, b) => pointsOf(b) - pointsOf(a));
  }
  if (query !== "") {
    found = found.map((figure) => ({ figure, rank: relevance(figure, query) }))
      .filter(({ rank }) => rank > 0).sort((a, b) => b.rank - a.rank).map(({ figure }) => figure);
  }
  const all = `${count(figures.length)} ${figures.length === 1 ? "figure" : "figures"}`;
  $("status").textContent = found.length === figures.length ? all : `${count(found.length)} of ${all}`;
  $("nothing").hidden = found.length > 0;
  $("cards").replaceChildren();
  showMore();
}

// The address holds the form, so that a search can be linked to, and outlasts a visit to a figure.
function saveForm() {
  history.replaceState(null, "", `#${new URLSearchParams(new FormData($("form")))}`);
}

function restoreForm() {
  const saved = new URLSearchParams(location.hash.slice(1));
  const tiled = figures[0]?.id.includes("/"); // by id, tiles would start in the empty Pacific
  $("query").value = saved.get("q") ?? "";
  $("order").value = saved.get("order") ?? (tiled ? "points" : "id");
  $("troubled").checked = saved.has("troubled");
  search();
}

const troubled = figures.filter((figure) => notesOf(figure).length > 0).length;
$("troubled").parentElement.hidden = troubled === 0;
$("troubled").nextElementSibling.textContent = `Only warnings and failures (${count(troubled)})`;
document.body.classList.toggle("lone", figures.length === 1);

$("form").addEventListener("submit", (event) => event.preventDefault());
$("form").addEventListener("input", () => {
  search();
  saveForm();
});
$("more").addEventListener("click", showMore);
new IntersectionObserver((entries) => entries.at(-1).isIntersecting && showMore(), { rootMargin: "800px" }).observe($("more"));
addEventListener("hashchange", restoreForm);
restoreForm();
