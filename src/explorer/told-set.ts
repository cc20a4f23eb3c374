import type { Footprint } from '../simulator/footprint.ts';

const [ORDER, MEMBERS] = [0, 1];

/**
 * A set that tells a footprint of its use. Two additions decide its order, and anything that looks
 * at it depends on every change. But a removal commutes with any other change, so both count as reads.
 */
export class ToldSet<T> extends Set<T> {
  readonly #footprint: Footprint;

  constructor(footprint: Footprint) {
    super();
    this.#footprint = footprint;
    footprint.made(this);
  }

  override add(member: T): this {
    this.#footprint.touch(this, true, ORDER);
    this.#footprint.touch(this, false, MEMBERS);
    return super.add(member);
  }

  override delete(member: T): boolean {
    this.#footprint.touch(this, false, MEMBERS);
    return super.delete(member);
  }

  override clear(): void {
    this.#look();
    super.clear();
  }

  override get size(): number {
    this.#look();
    return super.size;
  }

  override *[Symbol.iterator](): SetIterator<T> {
    this.#look();
    for (const member of this.values()) {
      yield member;
      this.#look();
    }
  }

  #look(): void {
    this.#footprint.touch(this, true, MEMBERS);
  }
}
