"use strict";

/**
 * @typedef {object} Figure A figure in full, as gallery.go writes it.
 * @property {string} id
 * @property {string} [title]
 * @property {string} [subject]
 * @property {string} [group]
 * @property {string[]} [labels]
 * @property {number} [unlabelled]
 * @property {string[]} [warnings]
 * @property {string} [error]
 *
 * @typedef {object} Catalogue What is known of all figures from the start. A figure's number is its index.
 * @property {string[]} formats
 * @property {number[]} points
 * @property {number[]} [warned]
 * @property {number[]} [failed]
 * @property {TileMap} [map]
 * @property {number} partSize
 * @property {{path: string, digest: string}[]} [parts]
 * @property {Figure[]} [figures] if there are no parts
 */

const $ = (/** @type {string} */ id) => document.getElementById(id);
const count = (/** @type {number} */ n) => n.toLocaleString("en");
const counted = (/** @type {number} */ n, /** @type {string} */ noun) => `${count(n)} ${noun}${n === 1 ? "" : "s"}`;

/** @type {Catalogue} */
const catalogue = JSON.parse($("catalogue").textContent);
const troubles = { warnings: new Set(catalogue.warned), failures: new Set(catalogue.failed) };
const everyFigure = catalogue.points.map((_, number) => number);
const isLone = everyFigure.length === 1;
const pageTitle = document.title;

/**
 * Each part's script calls this.
 * @type {(digest: string, figures: Figure[]) => void}
 */
function orbitlabelPart(digest, figures) {
  Object.assign(document.currentScript, { digest, figures });
}

/** @type {(part: number) => Promise<Figure[]>} */
async function readPart(part) {
  if (!catalogue.parts) {
    return catalogue.figures.slice(part * catalogue.partSize, (part + 1) * catalogue.partSize);
  }
  const { path, digest } = catalogue.parts[part];
  const script = document.createElement("script");
  await new Promise((settle) => {
    document.head.append(Object.assign(script, { onload: settle, onerror: settle, src: `${path}?${digest}` }));
  });
  script.remove();
  if (script.digest !== digest) {
    $("problem").hidden = false;
    $("problem").textContent = script.digest
      ? "A later run has changed the figures. Reload this page."
      : `Cannot read ${path}. Keep that folder beside this page, or run the job again.`;
    throw new Error($("problem").textContent);
  }
  return script.figures;
}

/** @type {<T>(make: (part: number) => T) => (part: number) => T} */
function oncePerPart(make) {
  const made = [];
  return (part) => (made[part] ??= make(part));
}

const figuresOf = oncePerPart(readPart);

/** @type {(number: number) => Promise<Figure>} */
async function figureAt(number) {
  return (await figuresOf(Math.floor(number / catalogue.partSize)))[number % catalogue.partSize];
}

/** Returns the number of the figure with an id, or -1. @type {(id: string) => Promise<number>} */
async function findInParts(id) {
  for (let part = 0; part * catalogue.partSize < everyFigure.length; part++) {
    const at = (await readPart(part)).findIndex((figure) => figure.id === id);
    if (at >= 0) {
      return part * catalogue.partSize + at;
    }
  }
  return -1;
}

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

// A search reads every part, so it keeps only their folded names, each between two line breaks.
const namesOf = oncePerPart(async (part) => {
  const names = (/** @type {Figure} */ f) => ["", f.id, f.title, f.subject, f.group, ...(f.labels ?? []), ""].join("\n");
  return (await readPart(part)).map((figure) => fold(names(figure)));
});

/**
 * Says how well each figure matches: 3 for a whole name, 2 for the start of one, 1 for any part, else 0.
 * It gives up, and returns null, once goOn returns false.
 * @type {(query: string, goOn: (shareDone: number) => boolean) => Promise<Uint8Array | null>}
 */
async function relevance(query, goOn) {
  const READ_AHEAD = 8;
  const parts = Math.ceil(catalogue.points.length / catalogue.partSize);
  const ranks = new Uint8Array(catalogue.points.length);
  for (let first = 0; first < parts; first += READ_AHEAD) {
    const batch = Array.from({ length: Math.min(READ_AHEAD, parts - first) }, (_, i) => namesOf(first + i));
    (await Promise.all(batch)).flat().forEach((names, i) => {
      if (names.includes(query)) {
        ranks[first * catalogue.partSize + i] = 1 + names.includes(`\n${query}`) + names.includes(`\n${query}\n`);
      }
    });
    if (!goOn(first / parts)) {
      return null;
    }
  }
  return ranks;
}

/**
 * Sorts figures by a whole number, the largest first, and otherwise keeps their order. Few numbers
 * occur, so buckets are much quicker than comparisons.
 * @type {(numbers: number[], keys: ArrayLike<number>) => number[]}
 */
function largestFirst(numbers, keys) {
  const buckets = new Map();
  for (const number of numbers) {
    (buckets.get(keys[number]) ?? buckets.set(keys[number], []).get(keys[number])).push(number);
  }
  return [...buckets.keys()].sort((a, b) => b - a).flatMap((key) => buckets.get(key));
}
