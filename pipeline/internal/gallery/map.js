const REACH = 12; // a tile smaller than this many pixels is hard to hit, so a click may miss by as much

/** The clickable map of one zoom's tiles, and the card of the chosen one. */
class MapView {
  /** @param {TileMap} data @param {() => void} onChoice @param {() => void} onMove */
  constructor(data, onChoice, onMove) {
    Object.assign(this, { data, onChoice, onMove, picked: -1, found: [], matches: null, query: "", frame: 0 });
    /** Where the user clicked, which every zoom's tile is then chosen by. @type {[number, number] | null} */
    this.clicked = null;
    this.tiles = new Tiles(data);
    this.view = new Painter($("canvas"), this.tiles, data.backdrop);
    this.measure();
    $("zooms").hidden = Boolean(data.split);
    $("zooms").append(...this.tiles.layers.map((layer) => element("button", { textContent: layer.zoom, onclick: () => this.changeZoom(layer) })));
    this.listen($("canvas"));
  }

  measure() {
    Object.assign(this.view, { width: $("canvas").clientWidth || 1, height: $("canvas").clientHeight || 1 });
    this.repaint();
  }

  repaint() {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.view.paint(this.layer, this.matches, this.picked));
  }

  /** Moves the view, as far as the backdrop goes. @type {(...place: number[]) => void} */
  moveTo(...place) {
    const { view } = this;
    const { Min, Max } = this.data.backdrop.square;
    view.scale = Math.max(view.scale, Math.min(view.width, view.height) / (Max[0] - Min[0]));
    [view.x, view.y] = [view.width, view.height].map((length, i) => {
      const margin = Math.min(length / view.scale, Max[i] - Min[i]) / 2;
      return Math.max(Min[i] + margin, Math.min(place[i], Max[i] - margin));
    });
    this.repaint();
  }

  /** Magnifies the map about a place, which stays where it is. @type {(factor: number, place?: [number, number]) => void} */
  magnify(factor, [x, y] = [this.view.x, this.view.y]) {
    const { view } = this;
    factor = Math.min(factor, Math.max(1, view.height / this.tiles.side.at(-1) / view.scale));
    view.scale *= factor;
    this.moveTo(x + (view.x - x) / factor, y + (view.y - y) / factor);
  }

  /** @type {(layer: Layer) => void} */
  show(layer) {
    this.layer = layer;
    $("zooms").querySelectorAll("button").forEach((button, i) => (button.ariaPressed = this.tiles.layers[i] === layer));
    $("most").textContent = counted(layer.most, "point");
    this.repaint();
  }

  /**
   * Goes to the tile of another zoom that is nearest to the last click, or else to the best in the place of the chosen one.
   * @type {(layer: Layer) => void}
   */
  changeZoom(layer) {
    const { x, y, side } = this.tiles;
    const old = this.picked;
    const overlaps = (/** @type {number} */ n) => [x, y].every((start) => start[n] < start[old] + side[old] && start[old] < start[n] + side[n]);
    this.show(layer);
    if (this.clicked) {
      return this.choose(this.tiles.nearest(layer, this.clicked, Infinity), this.clicked);
    }
    const candidates = this.found.filter((n) => n >= layer.first && n < layer.end);
    this.choose(candidates.find(overlaps) ?? candidates[0] ?? -1);
  }

  /** Picks the tile that the user asked for. @type {(number: number, clicked?: [number, number] | null) => void} */
  choose(number, clicked = null) {
    this.clicked = clicked;
    this.pick(number);
    this.bringIntoView();
    notify("");
    this.onChoice();
  }

  /** Drops the choice, as a new search is about to make another. */
  forget() {
    this.clicked = null;
    this.pick(-1);
  }

  bringIntoView() {
    const place = this.clicked ?? this.tiles.middle(this.picked);
    const [left, top] = this.view.toPixels(...place);
    if (this.picked >= 0 && (left < 0 || top < 0 || left > this.view.width || top > this.view.height)) {
      this.moveTo(...place);
    }
  }

  /** @type {(number: number) => Promise<void>} */
  async pick(number) {
    this.picked = number;
    this.repaint();
    if (number < 0) {
      return $("picked").replaceChildren();
    }
    const figure = await figureAt(number);
    if (number === this.picked) {
      $("picked").replaceChildren(card(figure, this.query));
    }
  }

  /**
   * Returns the map's part of the address. The view is its middle and its shorter side, which suits any window.
   * @type {() => Record<string, string>}
   */
  state() {
    const { view, picked, clicked } = this;
    const written = (/** @type {number[]} */ shares) => shares.map((share) => share.toFixed(Math.ceil(Math.log10(view.scale)) + 1)).join();
    return {
      zoom: picked < 0 && !this.data.split ? String(this.layer.zoom) : "",
      tile: picked < 0 ? "" : this.tiles.id(picked),
      at: clicked ? written(clicked) : "",
      view: written([view.x, view.y, Math.min(view.width, view.height) / view.scale]),
    };
  }

  /** Shows what an address says, and reports whether that settles which tile is chosen. @type {(saved: URLSearchParams) => boolean} */
  restore(saved) {
    const { view, tiles } = this;
    const shares = (/** @type {string} */ key, /** @type {number} */ length) => {
      const numbers = saved.get(key)?.split(",").map(Number);
      return numbers?.length === length && numbers.every((n) => n >= 0 && n <= 2) ? numbers : null;
    };
    const [id, zoom, [x, y, span]] = [saved.get("tile"), saved.get("zoom"), shares("view", 3) ?? []];
    const { Min, Max } = this.data.bounds;
    view.scale = 0.88 * Math.min(view.width / (Max[0] - Min[0]), view.height / (Max[1] - Min[1]));
    this.moveTo((Min[0] + Max[0]) / 2, (Min[1] + Max[1]) / 2);
    const usual = tiles.layers.findLast((layer) => view.scale / 2 ** layer.zoom >= NAMED) ?? tiles.layers[0];
    const asked = tiles.layers.find((layer) => String(layer.zoom) === (zoom ?? id?.split("/")[0]));

    this.picked = id ? tiles.find(id) : -1;
    this.clicked = this.picked < 0 ? null : shares("at", 2);
    this.show(this.picked < 0 ? asked ?? usual : tiles.layerOf(this.picked));
    if (span > 0) {
      this.magnify(Math.min(view.width, view.height) / span / view.scale);
      this.moveTo(x, y);
    } else if (this.picked >= 0) {
      this.magnify(Math.max(1, REACH / (tiles.side[this.picked] * view.scale)), tiles.middle(this.picked));
    }
    if (id && this.picked < 0) {
      notify(`There is no tile ${id}. Only tiles that hold points are drawn.`);
    } else if (zoom && !asked) {
      notify(`There are no tiles of zoom ${zoom}.`);
    }
    return Boolean(id) || span > 0;
  }

  /** Marks what a search found, which comes best first. @type {(found: number[], query: string, pickBest: boolean) => void} */
  showMatches(found, query, pickBest) {
    Object.assign(this, { found, query, matches: null });
    if (found.length < catalogue.points.length) {
      this.matches = new Uint8Array(catalogue.points.length);
      found.forEach((n) => (this.matches[n] = 1));
    }
    $("key").hidden = Boolean(this.matches);
    if (!pickBest) {
      return void this.pick(this.picked);
    }
    const best = found.find((n) => n >= this.layer.first && n < this.layer.end) ?? found[0] ?? -1;
    this.show(best < 0 ? this.layer : this.tiles.layerOf(best));
    this.pick(best);
    this.bringIntoView();
  }

  /** Chooses the next tile in a direction. @type {(dx: number, dy: number) => void} */
  step(dx, dy) {
    const from = this.picked < 0 ? [this.view.x, this.view.y] : this.tiles.middle(this.picked);
    const next = this.tiles.nearest(this.layer, from, Infinity, (n) => {
      const [x, y] = this.tiles.middle(n).map((value, i) => value - from[i]);
      return x * dx + y * dy >= Math.abs(x * dy + y * dx) && n !== this.picked;
    });
    if (next >= 0) {
      this.choose(next);
    }
  }

  /** @type {(canvas: HTMLCanvasElement) => void} */
  listen(canvas) {
    const { view, tiles } = this;
    const placeOf = (/** @type {MouseEvent} */ event) => view.toPlace(event.offsetX, event.offsetY);
    const tileUnder = (/** @type {MouseEvent} */ event) => tiles.nearest(this.layer, placeOf(event), REACH / view.scale);
    const magnify = (/** @type {number} */ factor, /** @type {MouseEvent=} */ event) => {
      this.magnify(factor, event && placeOf(event));
      this.onMove();
    };
    let grip = null; // where a button was pressed, and whether the map has been dragged since

    canvas.onpointerdown = (event) => {
      grip = { left: event.offsetX, top: event.offsetY, x: view.x, y: view.y, dragged: false };
      canvas.setPointerCapture(event.pointerId);
    };
    canvas.onpointermove = (event) => {
      const number = event.buttons ? -1 : tileUnder(event);
      $("pointed").hidden = number < 0;
      if (number >= 0) {
        $("pointed").textContent = `${tiles.id(number)} · ${counted(catalogue.points[number], "point")}`;
        const left = Math.min(event.offsetX + 12, view.width - $("pointed").offsetWidth - 4);
        Object.assign($("pointed").style, { left: `${left}px`, top: `${Math.max(4, event.offsetY - 32)}px` });
      } else if (event.buttons && grip) {
        const [dx, dy] = [event.offsetX - grip.left, event.offsetY - grip.top];
        grip.dragged ||= Math.hypot(dx, dy) > 4;
        this.moveTo(grip.x - dx / view.scale, grip.y - dy / view.scale);
        this.onMove();
      }
    };
    canvas.onpointerleave = () => ($("pointed").hidden = true);
    canvas.onclick = (event) => {
      const number = grip?.dragged ? -1 : tileUnder(event);
      if (number >= 0) {
        const place = placeOf(event);
        this.magnify(tiles.side[number] * view.scale < REACH ? 3 : 1, place);
        this.choose(number, tiles.within(number, place));
      }
    };
    canvas.ondblclick = (event) => magnify(2, event);
    // The wheel scrolls the page, until the map has been clicked. A pinch comes as a wheel with Ctrl.
    canvas.addEventListener("wheel", (event) => {
      if (event.ctrlKey || document.activeElement === canvas) {
        event.preventDefault();
        magnify(2 ** Math.max(-1, Math.min(-event.deltaY / 200, 1)), event);
      }
    }, { passive: false });
    $("closer").onclick = () => magnify(2);
    $("farther").onclick = () => magnify(1 / 2);
    onKeys(canvas, {
      ArrowLeft: () => this.step(-1, 0), ArrowRight: () => this.step(1, 0), ArrowUp: () => this.step(0, -1), ArrowDown: () => this.step(0, 1),
      "+": $("closer").onclick, "=": $("closer").onclick, "-": $("farther").onclick,
    });
    new ResizeObserver(() => this.measure()).observe(canvas);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.repaint());
  }
}
