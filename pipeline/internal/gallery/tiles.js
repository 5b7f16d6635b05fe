/**
 * @typedef {{Min: [number, number], Max: [number, number]}} Bounds In shares of the world's width.
 * @typedef {{square: Bounds, step: number, coarse?: boolean, land: string, lakes: string, borders: string}} Backdrop
 * @typedef {{columns: number[][], split?: boolean, bounds: Bounds, backdrop: Backdrop}} TileMap
 * @typedef {{zoom: number, first: number, end: number, most: number}} Layer Tiles shown together, and the most points in one.
 */

/** Where each figure lies: the north-west corner and the side of its tile, in shares of the world's width. */
class Tiles {
  /** @param {TileMap} data */
  constructor({ columns, split }) {
    [this.x, this.y, this.side] = [0, 0, 0].map(() => new Float64Array(catalogue.points.length));
    /** @type {Layer[]} */
    this.layers = [];
    let number = 0;
    for (const column of columns) {
      const [zoom, x] = column;
      if (this.layers.length === 0 || (!split && this.layers.at(-1).zoom !== zoom)) {
        this.layers.push({ zoom, first: number, end: number, most: 0 });
      }
      const layer = this.layers.at(-1);
      const side = 2 ** -zoom;
      for (let i = 2, y = 0; i < column.length; i++, number++) {
        y += column[i];
        this.x[number] = x * side;
        this.y[number] = y * side;
        this.side[number] = side;
        layer.most = Math.max(layer.most, catalogue.points[number]);
      }
      layer.end = number;
    }
  }

  /** @type {(number: number) => string} */
  id(number) {
    const side = this.side[number];
    return [Math.round(-Math.log2(side)), this.x[number] / side, this.y[number] / side].join("/");
  }

  /** Returns the number of the tile with an id, or -1. @type {(id: string) => number} */
  find(id) {
    const [zoom, x, y] = id.split("/").map(Number);
    const side = 2 ** -zoom;
    const number = this.side.findIndex((own, n) => own === side && this.x[n] === x * side && this.y[n] === y * side);
    return number >= 0 && this.id(number) === id ? number : -1;
  }

  /** @type {(number: number) => Layer} */
  layerOf(number) {
    return this.layers.find(({ end }) => number < end);
  }

  /** Returns the point of a tile that is nearest to a place, and clear of its edges. @type {(number: number, place: number[]) => number[]} */
  within(number, place) {
    const [side, margin] = [this.side[number], this.side.at(-1) / 16];
    return [this.x[number], this.y[number]].map((start, i) => Math.max(start + margin, Math.min(place[i], start + side - margin)));
  }

  /** @type {(number: number) => [number, number]} */
  middle(number) {
    return [this.x[number] + this.side[number] / 2, this.y[number] + this.side[number] / 2];
  }

  /**
   * Returns the tile that is nearest to a place, or -1 if none that is allowed is within reach.
   * @type {(layer: Layer, place: [number, number], reach: number, allowed?: (number: number) => boolean) => number}
   */
  nearest(layer, [x, y], reach, allowed = () => true) {
    let best = -1;
    let least = reach ** 2;
    for (let n = layer.first; n < layer.end; n++) {
      const dx = Math.max(this.x[n] - x, 0, x - this.x[n] - this.side[n]);
      const dy = Math.max(this.y[n] - y, 0, y - this.y[n] - this.side[n]);
      if (dx * dx + dy * dy < least && allowed(n)) {
        [best, least] = [n, dx * dx + dy * dy];
      }
    }
    return best;
  }
}
