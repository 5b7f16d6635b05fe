const NAMED = 36; // a tile of this many pixels is named, if there is room

/** Paints the map on a canvas. Its view is the place at the canvas's middle, and the world's width in pixels. */
class Painter {
  /** @param {HTMLCanvasElement} canvas @param {Tiles} tiles @param {Backdrop} backdrop */
  constructor(canvas, tiles, backdrop) {
    Object.assign(this, { canvas, tiles, backdrop, context: canvas.getContext("2d"), x: 0.5, y: 0.5, scale: 1, width: 0, height: 0, turn: 0 });
    [this.land, this.lakes, this.borders] = [backdrop.land, backdrop.lakes, backdrop.borders].map((data) => new Path2D(data));
  }

  /** @type {(x: number, y: number) => [number, number]} */
  toPixels(x, y) {
    return [(x - this.x) * this.scale + this.width / 2, (y - this.y) * this.scale + this.height / 2];
  }

  /** @type {(left: number, top: number) => [number, number]} */
  toPlace(left, top) {
    return [this.x + (left - this.width / 2) / this.scale, this.y + (top - this.height / 2) / this.scale];
  }

  /** @type {(name: string) => string} */
  colour(name) {
    return getComputedStyle(this.canvas).getPropertyValue(`--${name}`).trim();
  }

  /** @type {(layer: Layer, matches: Uint8Array | null, picked: number) => void} */
  paint(layer, matches, picked) {
    const { canvas, context, tiles, land, lakes, borders } = this;
    [canvas.width, canvas.height] = [this.width, this.height].map((length) => Math.max(1, Math.round(length * devicePixelRatio)));
    context.scale(devicePixelRatio, devicePixelRatio);
    const { shading, roomy } = this.shade(layer, matches);
    const paintShading = () => {
      context.resetTransform();
      context.drawImage(shading, 0, 0);
    };
    // Large tiles are paler at sea, which so stays blue. Small ones need all their colour to be seen.
    const isPaleAtSea = !this.backdrop.coarse && tiles.side[layer.end - 1] * this.scale >= NAMED;
    this.onBackdrop((steps) => {
      this.filling(this.backdrop.coarse ? "land" : "sea").fillRect(0, 0, steps, steps);
      context.globalAlpha = isPaleAtSea ? 0.4 : 0;
      paintShading();
    });
    this.onBackdrop(() => {
      if (isPaleAtSea) {
        context.clip(land);
      }
      this.filling("land").fill(land);
      this.filling("sea").fill(lakes);
      paintShading();
    });
    // The lines lie over the shading, which would hide them.
    this.onBackdrop(() => {
      const pixel = 1 / (this.backdrop.step * this.scale);
      Object.assign(context, { strokeStyle: this.colour("border"), lineWidth: 0.6 * pixel, lineJoin: "round" }).stroke(borders);
      Object.assign(context, { strokeStyle: this.colour("coast"), lineWidth: 0.8 * pixel }).stroke(land);
    });
    // An outline shows a tile at sea whose shading is too pale to see.
    Object.assign(context, { strokeStyle: this.colour("tile"), lineWidth: 1, globalAlpha: 0.45 });
    for (const n of roomy) {
      const [left, top] = this.toPixels(tiles.x[n], tiles.y[n]).map(Math.floor);
      const [right, bottom] = this.toPixels(tiles.x[n] + tiles.side[n], tiles.y[n] + tiles.side[n]).map(Math.floor);
      context.strokeRect(left - 0.5, top - 0.5, right - left, bottom - top);
    }
    context.globalAlpha = 1;
    this.paintNames(largestFirst(roomy, catalogue.points).sort((a, b) => Number(b === picked) - Number(a === picked)));
    if (picked >= 0) {
      const side = Math.max(tiles.side[picked] * this.scale, 9);
      const [left, top] = this.toPixels(...tiles.middle(picked)).map((middle) => middle - side / 2);
      for (const [colour, lineWidth] of [["card", 5], ["chosen", 2.5]]) {
        Object.assign(context, { strokeStyle: this.colour(colour), lineWidth }).strokeRect(left, top, side, side);
      }
    }
  }

  /** @type {(name: string) => CanvasRenderingContext2D} */
  filling(name) {
    return Object.assign(this.context, { fillStyle: this.colour(name) });
  }

  /** Paints in the backdrop's own units. @type {(paint: (steps: number) => void) => void} */
  onBackdrop(paint) {
    const { context, backdrop: { square, step } } = this;
    const steps = (square.Max[0] - square.Min[0]) / step;
    context.save();
    context.translate(...this.toPixels(...square.Min));
    context.scale(step * this.scale, step * this.scale);
    context.beginPath();
    context.rect(0, 0, steps, steps);
    context.clip();
    paint(steps);
    context.restore();
  }

  /**
   * Returns a picture of the tiles, shaded by their points, and those with room for a name. It sets pixels itself,
   * as a million calls of fillRect would take seconds.
   * @type {(layer: Layer, matches: Uint8Array | null) => {shading: HTMLCanvasElement, roomy: number[]}}
   */
  shade(layer, matches) {
    const { canvas: { width, height }, tiles } = this;
    const image = new ImageData(width, height);
    const pixels = new Uint32Array(image.data.buffer);
    const [plain, warned, failed] = ["tile", "warned", "failed"].map((name) => parseInt(this.colour(name).match(/\w\w/g).reverse().join(""), 16));
    const scale = this.scale * devicePixelRatio;
    const [west, north] = this.toPlace(0, 0);
    const roomy = [];
    /** @type {(pixel: number, left: number, top: number, right: number, bottom: number) => void} */
    const fill = (pixel, left, top, right, bottom) => {
      for (let row = top; row < bottom; row++) {
        pixels.fill(pixel, row * width + left, row * width + right);
      }
    };
    for (let n = layer.first; n < layer.end; n++) {
      const [side, x, y] = [tiles.side[n] * scale, (tiles.x[n] - west) * scale, (tiles.y[n] - north) * scale];
      if (x + side < 0 || y + side < 0 || x >= width || y >= height) {
        continue;
      }
      const gap = side >= 6 ? 1 : 0;
      const [left, top] = [Math.max(0, Math.floor(x)), Math.max(0, Math.floor(y))];
      const right = Math.min(width, Math.max(left + 1, Math.floor(x + side) - gap));
      const bottom = Math.min(height, Math.max(top + 1, Math.floor(y + side) - gap));
      const busy = Math.log(catalogue.points[n] || 1) / Math.log(Math.max(2, layer.most));
      const opacity = matches ? (matches[n] ? 0.65 : 0.07) : 0.1 + 0.45 * busy;
      const hasFailed = troubles.failures.has(n);
      fill(((255 * (hasFailed && !matches ? 0.6 : opacity)) << 24) | (hasFailed ? failed : plain), left, top, right, bottom);
      if (troubles.warnings.has(n)) {
        const flag = Math.ceil(Math.min(side / 3, 7 * devicePixelRatio));
        fill((255 << 24) | warned, left, top, Math.min(right, left + flag), Math.min(bottom, top + flag));
      }
      if (side >= NAMED * devicePixelRatio && matches?.[n] !== 0) {
        roomy.push(n);
      }
    }
    const shading = Object.assign(document.createElement("canvas"), { width, height });
    shading.getContext("2d").putImageData(image, 0, 0);
    return { shading, roomy };
  }

  /**
   * Names tiles in the order given. A name is never cut: it is left out where an earlier one is in its way.
   * @type {(numbers: number[]) => Promise<void>}
   */
  async paintNames(numbers) {
    const { context, tiles } = this;
    const turn = ++this.turn;
    const figures = await Promise.all(numbers.map(figureAt));
    if (turn !== this.turn) {
      return;
    }
    Object.assign(context, { font: `600 11px ${getComputedStyle(this.canvas).fontFamily}`, textAlign: "center", textBaseline: "middle" });
    Object.assign(context, { fillStyle: this.colour("ink"), strokeStyle: this.colour("land"), lineWidth: 3, lineJoin: "round" });
    const LINE = 12; // pixels
    const taken = [...$("map").querySelectorAll("#zooms, #magnify, #key")].map((box) => (
      { x: box.offsetLeft + box.offsetWidth / 2, y: box.offsetTop + box.offsetHeight / 2, width: box.offsetWidth, height: box.offsetHeight }
    ));
    numbers.forEach((n, i) => {
      const lines = this.wrap(shortName(figures[i]), tiles.side[n] * this.scale - 6);
      const [x, y] = this.toPixels(...tiles.middle(n));
      const [width, height] = [Math.max(...lines.map((line) => context.measureText(line).width)) + 6, lines.length * LINE + 2];
      const isInside = Math.min(x, this.width - x) > width / 2 && Math.min(y, this.height - y) > height / 2;
      const isClear = taken.every((box) => 2 * Math.abs(box.x - x) >= box.width + width || 2 * Math.abs(box.y - y) >= box.height + height);
      if (isInside && isClear && lines.length <= 4) {
        taken.push({ x, y, width, height });
        for (const paint of [context.strokeText, context.fillText]) {
          lines.forEach((line, k) => paint.call(context, line, x, y + (k - (lines.length - 1) / 2) * LINE));
        }
      }
    });
  }

  /** Breaks text after spaces and hyphens, into lines that are no wider than they must be. @type {(text: string, width: number) => string[]} */
  wrap(text, width) {
    const lines = [];
    for (const word of text.split(/(?<=[ -])/)) {
      const fits = lines.length > 0 && this.context.measureText((lines.at(-1) + word).trim()).width <= width;
      lines.push(fits ? lines.pop() + word : word);
    }
    return lines.map((line) => line.trim());
  }
}

/** Returns the label that a tile is named after: Milan for "Around Milan". @type {(figure: Figure) => string} */
function shortName(figure) {
  const labels = figure.labels ?? [];
  const inTitle = labels.filter((label) => figure.title?.includes(label)).sort((a, b) => b.length - a.length);
  return inTitle[0] ?? labels[0] ?? nameOf(figure);
}
