/** Maps each event to an index. A typed array keeps a million entries cheap to garbage-collect. */
export class Column {
  /** Each cell holds its index plus one, so that zero means unset. */
  #cells = new Int32Array(256);

  get(event: number | undefined): number | undefined {
    if (event === undefined || event >= this.#cells.length) return undefined;
    const cell = this.#cells[event];
    return cell ? cell - 1 : undefined;
  }

  set(event: number, index: number): void {
    if (event >= this.#cells.length) this.#grow(4 * event);
    this.#cells[event] = index + 1;
  }

  #grow(length: number): void {
    const cells = new Int32Array(length);
    cells.set(this.#cells);
    this.#cells = cells;
  }
}
