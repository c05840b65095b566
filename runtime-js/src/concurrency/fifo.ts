/** A queue whose `shift` stays cheap however long it grows. */
export class Fifo<Element> {
  #elements: Element[] = [];
  #head = 0;

  get length(): number {
    return this.#elements.length - this.#head;
  }

  push(element: Element): void {
    this.#elements.push(element);
  }

  shift(): Element | undefined {
    if (this.#head === this.#elements.length) return undefined;
    const element = this.#elements[this.#head++];
    if (this.#head > 64 && this.#head * 2 > this.#elements.length) {
      this.#elements = this.#elements.slice(this.#head);
      this.#head = 0;
    }
    return element;
  }
}
