const nameOf = (/** @type {Figure} */ figure) => figure.title || figure.subject || figure.group || figure.id;
const notesOf = (/** @type {Figure} */ figure) => (figure.error ? [figure.error] : figure.warnings ?? []);
const formatsOf = (/** @type {Figure} */ figure) => (figure.error ? [] : catalogue.formats);

/** @type {(tag: string, properties: object) => HTMLElement} */
function element(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}

/**
 * Gives keys their actions within an element, and leaves the browser its own shortcuts.
 * @type {(target: HTMLElement, actions: Record<string, () => void>) => void}
 */
function onKeys(target, actions) {
  target.onkeydown = (event) => {
    if (actions[event.key] && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      actions[event.key]();
    }
  };
}

/** @type {(figure: Figure, format: string) => string} */
function fileURL(figure, format) {
  return `./${figure.id.split("/").map(encodeURIComponent).join("/")}.${format}`;
}

/**
 * Returns a figure's picture, or what stands for it. A large SVG is an object, since in an img
 * it would not answer the pointer, and its links would be dead.
 * @type {(figure: Figure, large: boolean) => HTMLElement}
 */
function preview(figure, large) {
  const format = ["svg", "png", "pdf"].find((own) => formatsOf(figure).includes(own));
  const [name, url] = [nameOf(figure), fileURL(figure, format)];
  if (format === "pdf") {
    return element("a", { className: "preview", href: url, textContent: "Open the PDF" });
  }
  const box = element(large ? "div" : "a", { className: "preview", href: `#${new URLSearchParams({ figure: figure.id })}` });
  if (!format) {
    box.append("Not drawn");
  } else if (large && format === "svg") {
    box.append(element("object", { type: "image/svg+xml", data: url, ariaLabel: name, textContent: `Cannot read ${url}` }));
  } else {
    box.append(element("img", { loading: "lazy", decoding: "async", alt: name, src: url }));
  }
  return box;
}

/** @type {(figure: Figure) => string} */
function factsOf(figure) {
  const labelled = figure.labels?.length ?? 0;
  const points = labelled + (figure.unlabelled ?? 0);
  const names = [figure.subject, figure.id].filter((name) => name && name !== nameOf(figure) && name !== "figure");
  return [...names, figure.error ? counted(points, "point") : `${count(labelled)} of ${count(points)} labelled`].join(" · ");
}

/**
 * Lists a figure's labels, those that match the query first and marked.
 * @type {(paragraph: HTMLElement, labels: string[], query: string, separator: string) => void}
 */
function fillLabels(paragraph, labels, query, separator) {
  const matches = (/** @type {string} */ label) => query !== "" && fold(label).includes(query);
  [...labels.filter(matches), ...labels.filter((label) => !matches(label))].forEach((label, i) => {
    const text = element(matches(label) ? "mark" : "span", { textContent: label, dir: "auto" });
    paragraph.append(i > 0 ? separator : "", text);
  });
}

/** @type {(figure: Figure, query: string, large?: boolean) => HTMLElement} */
function card(figure, query, large = false) {
  const article = $("card").content.firstElementChild.cloneNode(true);
  const part = (/** @type {string} */ selector) => article.querySelector(selector);

  article.dataset.id = figure.id;
  article.classList.toggle("failed", Boolean(figure.error));
  article.classList.toggle("large", large);
  article.prepend(preview(figure, large));
  part("h2").textContent = nameOf(figure);
  part(".facts").textContent = factsOf(figure);
  fillLabels(part(".labels"), figure.labels ?? [], query, large ? "" : "\u00a0· ");
  part(".notes").append(...notesOf(figure).map((note) => element("li", { textContent: note, dir: "auto" })));
  for (const format of formatsOf(figure)) {
    const download = `${figure.id.replaceAll("/", "-")}.${format}`;
    part("nav").append(element("a", { textContent: format.toUpperCase(), href: fileURL(figure, format), download }));
  }
  return article;
}
