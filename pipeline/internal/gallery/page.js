// The address holds all that is shown, so that any view can be linked to, reloaded and gone back to.
// The history's entry holds the place in the list, and whether the list is the entry before it.

const list = new List();
const viewer = new Viewer(save, leaveViewer);
const map = catalogue.map && new MapView(catalogue.map, save, saveSoon);
const filters = [...$("form").querySelectorAll("[type=checkbox]")];
const usualOrder = map ? "points" : "id"; // by id, tiles would start in the empty Pacific

let searches = 0;
let listed = /** @type {string | null} */ (null); // the address, less its figure, that the list and the map show
let saving = 0;

/**
 * Lists what the form asks for. It returns false if a later search has taken over.
 * @type {(pickBest: boolean) => Promise<boolean>}
 */
async function search(pickBest) {
  const turn = ++searches;
  const query = fold($("query").value).trim();
  const wanted = filters.filter((box) => box.checked).map((box) => troubles[box.name]);
  filters.forEach((box) => (box.parentElement.hidden &&= !box.checked));
  let found = wanted.length > 0 ? everyFigure.filter((number) => wanted.some((set) => set.has(number))) : everyFigure;
  if (query !== "") {
    const ranks = await relevance(query, (shareDone) => {
      if (turn === searches) {
        $("status").textContent = `Searching, ${Math.round(100 * shareDone)}%`;
      }
      return turn === searches;
    });
    if (!ranks) {
      return false;
    }
    found = largestFirst(inChosenOrder(found.filter((number) => ranks[number] > 0)), ranks);
  } else {
    found = inChosenOrder(found);
  }
  const all = counted(everyFigure.length, "figure");
  $("status").textContent = found.length === everyFigure.length ? all : `${count(found.length)} of ${all}`;
  $("why").hidden = query === "";
  document.body.classList.toggle("searching", query !== "" || wanted.length > 0);
  map?.showMatches(found, query, pickBest);
  await list.show(found, query);
  return turn === searches;
}

/** @type {(numbers: number[]) => number[]} */
function inChosenOrder(numbers) {
  return $("order").value === "points" ? largestFirst(numbers, catalogue.points) : numbers;
}

async function searchAfresh() {
  map?.forget();
  notify("");
  if (await search(true)) {
    const { top } = $("results").getBoundingClientRect();
    if (top < $("form").offsetHeight || top > innerHeight / 3) {
      scrollBy(0, top - $("form").offsetHeight);
    }
    save();
  }
}

/** @type {(text: string) => void} */
function notify(text) {
  Object.assign($("notice"), { textContent: text, hidden: text === "" });
}

/** Returns the address of what is shown, from its # on. @type {(figure: string) => string} */
function addressWith(figure) {
  const order = $("order").value === usualOrder ? "" : $("order").value;
  const state = { ...Object.fromEntries(new FormData($("form"))), order, ...map?.state(), figure };
  const pairs = new URLSearchParams(Object.entries(state).filter(([, value]) => value !== ""));
  return `#${pairs}`.replace(/%2F|%2C/g, decodeURIComponent);
}

/** @type {(address: string) => string} */
function lessFigure(address) {
  const pairs = new URLSearchParams(address.slice(1));
  pairs.delete("figure");
  return String(pairs);
}

function save() {
  clearTimeout(saving);
  history.replaceState({ ...history.state, place: list.place() }, "", addressWith(viewer.id));
  listed = lessFigure(location.hash);
}

// Browsers limit how often an address may change.
function saveSoon() {
  clearTimeout(saving);
  saving = setTimeout(save, 150);
}

/** Shows what the address says. */
async function restore() {
  clearTimeout(saving);
  const { hash } = location;
  const saved = new URLSearchParams(hash.slice(1));
  const place = history.state?.place;
  if (listed !== lessFigure(hash)) {
    listed = lessFigure(hash);
    $("query").value = saved.get("q") ?? "";
    $("order").value = ["points", "id"].includes(saved.get("order")) ? saved.get("order") : usualOrder;
    filters.forEach((box) => (box.checked = saved.has(box.name) || saved.has("troubled"))); // older pages had one filter
    notify(!map && saved.get("tile") ? `There is no tile ${saved.get("tile")}: these figures are not tiles.` : "");
    const settled = map?.restore(saved);
    if ((await search(!settled)) && place) {
      await list.returnTo(place);
    }
  }
  const id = saved.get("figure");
  const number = id && !isLone ? await numberOf(id) : -1;
  if (hash !== location.hash) {
    return;
  }
  if (number >= 0) {
    return viewer.show(number, list.found);
  }
  viewer.hide();
  if (id && !isLone) {
    notify(`There is no figure ${id}. A later run may have dropped it.`);
  }
}

/** @type {(id: string) => Promise<number>} */
async function numberOf(id) {
  return map ? map.tiles.find(id) : findInParts(id);
}

/** @type {(id: string) => void} */
function openViewer(id) {
  save();
  history.pushState({ ...history.state, afterList: true }, "", addressWith(id));
  restore();
}

function leaveViewer() {
  viewer.hide();
  if (history.state?.afterList) {
    history.back();
  } else {
    save();
  }
}

document.body.classList.toggle("lone", isLone);
history.scrollRestoration = "manual";

$("form").onsubmit = (event) => event.preventDefault();
$("form").oninput = searchAfresh;
$("clear").onclick = () => {
  $("query").value = "";
  filters.forEach((box) => (box.checked = false));
  searchAfresh();
};
$("results").onclick = (event) => {
  const link = event.target.closest("a[href^='#']");
  if (link && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)) {
    event.preventDefault();
    openViewer(link.closest("article").dataset.id);
  }
};
let scrolling = 0;
addEventListener("scroll", () => {
  clearTimeout(scrolling);
  scrolling = setTimeout(() => history.replaceState({ ...history.state, place: list.place() }, ""), 150);
});
addEventListener("popstate", restore);
restore();
