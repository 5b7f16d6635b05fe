const BATCH = 48; // cards added at a time

/** @typedef {{card: number, top: number}} Place A card of the list, and how far it is from the top of the window. */

/** The cards of what a search found. They are made as they are scrolled to. */
class List {
  query = "";
  /** @type {number[]} */
  found = [];
  asked = 0; // for this many cards
  added = Promise.resolve();
  end = new IntersectionObserver((entries) => entries.at(-1).isIntersecting && this.extend(BATCH), { rootMargin: "800px" });

  constructor() {
    $("more").onclick = () => this.extend(BATCH);
  }

  /** @type {(found: number[], query: string) => Promise<void>} */
  show(found, query) {
    Object.assign(this, { found: [...found], query, asked: 0, added: Promise.resolve() });
    $("nothing").hidden = found.length > 0;
    $("more").hidden = true;
    $("cards").replaceChildren();
    return this.extend(BATCH);
  }

  /** @type {(cards: number) => Promise<void>} */
  extend(cards) {
    const { found } = this;
    const figures = Promise.all(found.slice(this.asked, (this.asked += cards)).map(figureAt));
    return (this.added = Promise.all([figures, this.added]).then(([batch]) => {
      if (found === this.found) {
        $("cards").append(...batch.map((figure) => card(figure, this.query, isLone)));
        $("more").hidden = this.asked >= found.length;
        // An observer tells only of changes, and a reader who scrolls fast may never leave the end.
        this.end.disconnect();
        this.end.observe($("more"));
      }
    }));
  }

  /**
   * A card is remembered rather than a distance, since cards that were never seen have only guessed heights.
   * @type {() => Place | null}
   */
  place() {
    const cards = [...$("cards").children];
    const card = cards.findIndex((own) => own.getBoundingClientRect().top >= 0);
    const at = card < 0 ? cards.length - 1 : card;
    return at < 0 || scrollY === 0 ? null : { card: at, top: cards[at].getBoundingClientRect().top };
  }

  /** @type {(place: Place) => Promise<void>} */
  async returnTo({ card, top }) {
    await this.extend(Math.max(0, card + BATCH - this.asked));
    const anchor = $("cards").children[card];
    // The cards in view take their true heights a frame later.
    for (let frame = 0; anchor?.isConnected && frame < 3; frame++) {
      scrollBy(0, anchor.getBoundingClientRect().top - top);
      await new Promise(requestAnimationFrame);
    }
  }
}
