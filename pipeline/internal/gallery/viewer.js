/** The large view of one figure. It lies over the list, which so keeps its place. */
class Viewer {
  id = ""; // of the figure that is shown
  number = -1;
  /** The figures that next and previous go through. @type {number[]} */
  sequence = [];

  /** @param {() => void} onStep @param {() => void} onLeave */
  constructor(onStep, onLeave) {
    const step = (/** @type {number} */ by) => async () => {
      const number = this.sequence[this.sequence.indexOf(this.number) + by];
      if (number !== undefined) {
        await this.show(number, this.sequence);
        onStep();
      }
    };
    $("previous").onclick = step(-1);
    $("next").onclick = step(1);
    $("leave").onclick = () => $("viewer").close();
    $("viewer").onclose = () => this.id && !$("viewer").open && onLeave();
    onKeys($("viewer"), { ArrowLeft: step(-1), ArrowRight: step(1) });
    // A click on the SVG would take the keys with it, and a page on disk may not listen inside.
    addEventListener("blur", () => setTimeout(() => document.activeElement.matches("#viewer object:hover") && $("viewer").focus()));
  }

  /** @type {(number: number, sequence: number[]) => Promise<void>} */
  async show(number, sequence) {
    Object.assign(this, { number, sequence: sequence.includes(number) ? sequence : everyFigure });
    const figure = await figureAt(number);
    if (number !== this.number) {
      return;
    }
    const at = this.sequence.indexOf(number);
    this.id = figure.id;
    document.title = `${nameOf(figure)} · ${pageTitle}`;
    $("position").textContent = `${count(at + 1)} of ${count(this.sequence.length)}`;
    $("previous").ariaDisabled = String(at === 0); // a disabled button would drop the focus
    $("next").ariaDisabled = String(at === this.sequence.length - 1);
    const hadFocus = $("large").contains(document.activeElement);
    $("large").replaceChildren(card(figure, list.query, true));
    if (!$("viewer").open || hadFocus) {
      $("viewer").showModal();
      $("viewer").focus();
    }
  }

  hide() {
    Object.assign(this, { id: "", number: -1 });
    document.title = pageTitle;
    $("viewer").close();
    $("large").replaceChildren();
  }
}
