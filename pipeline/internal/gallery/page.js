"use strict";

const BATCH = 48; // cards added at a time
const $ = (id) => document.getElementById(id);
const count = (n) => n.toLocaleString("en");
const figures = JSON.parse($("figures").textContent);
const notesOf = (figure) => (figure.error ? [figure.error] : figure.warnings ?? []);

// Letters that Unicode does not take apart, and marks that keyboards type differently.
const PLAIN = {
  ß: "ss", æ: "ae", œ: "oe", þ: "th", ø: "o", ł: "l", đ: "d", ð: "d", ħ: "h", ı: "i", ə: "e", ς: "σ",
  "’": "'", "‘": "'", ʻ: "'", "-": " ", "–": " ",
};
const UNPLAIN = new RegExp(Object.keys(PLAIN).join("|"), "g");

// fold drops case and accents, so that "zurich" finds Zürich.
function fold(text) {
  return text.normalize("NFKD").replace(/\p{Mn}/gu, "").toLowerCase().replace(UNPLAIN, (c) => PLAIN[c]);
}

function searchText(figure) {
  return (figure.searchText ??= fold([figure.id, figure.title, figure.group, ...(figure.labels ?? [])].join("\n")));
}

function element(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

function fileURL(figure, format) {
  return `./${figure.id.split("/").map(encodeURIComponent).join("/")}.${format}`;
}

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

// fillLabels lists a figure's labels, those that match the query first and marked.
function fillLabels(paragraph, labels, query) {
  const matches = (label) => query !== "" && fold(label).includes(query);
  [...labels.filter(matches), ...labels.filter((label) => !matches(label))].forEach((label, i) => {
    const text = element(matches(label) ? "mark" : "span", { textContent: label, dir: "auto" });
    paragraph.append(i > 0 ? " · " : "", text);
  });
}

function card(figure, query) {
  const article = $("card").content.firstElementChild.cloneNode(true);
  const part = (selector) => article.querySelector(selector);
  const name = figure.title || figure.group || figure.id;
  const labels = figure.labels ?? [];
  const total = labels.length + (figure.unlabelled ?? 0);

  article.dataset.id = figure.id;
  article.classList.toggle("failed", Boolean(figure.error));
  fillPreview(part(".preview"), figure, name);
  part("h2").textContent = name;
  part(".facts").textContent = `${name === figure.id ? "" : `${figure.id} · `}${count(labels.length)} of ${count(total)} labelled`;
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
  const troubledOnly = $("troubled").checked;
  found = figures.filter((figure) =>
    (!troubledOnly || notesOf(figure).length > 0) && (query === "" || searchText(figure).includes(query)));
  const all = `${count(figures.length)} ${figures.length === 1 ? "figure" : "figures"}`;
  $("status").textContent = found.length === figures.length ? all : `${count(found.length)} of ${all}`;
  $("nothing").hidden = found.length > 0;
  $("cards").replaceChildren();
  showMore();
}

const troubled = figures.filter((figure) => notesOf(figure).length > 0).length;
$("troubled").parentElement.hidden = troubled === 0;
$("troubled").nextElementSibling.textContent = `Only warnings and failures (${count(troubled)})`;
$("cards").classList.toggle("lone", figures.length === 1);

$("query").addEventListener("input", search);
$("troubled").addEventListener("change", search);
$("more").addEventListener("click", showMore);
new IntersectionObserver((entries) => entries.at(-1).isIntersecting && showMore(), { rootMargin: "800px" }).observe($("more"));

// Going back from a figure restores the form only after the script has run.
addEventListener("pageshow", (event) => event.persisted || ($("query").value === "" && !$("troubled").checked) || search());
search();
