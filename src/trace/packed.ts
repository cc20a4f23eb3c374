import type { TraceEvent } from './events.ts';
import { LIMITS } from './limits.ts';
import {
  MARBLE_LENGTH,
  MOST_GAPS,
  marbleText,
  numberText,
  type Form,
  type Marble,
  type Sketch,
} from './marble.ts';
import { unpackRepeats, type Repeats } from './repeats.ts';
import type { Batch } from './run.ts';

/*
 * Stream values are most of a large trace, and allocating and copying an object for each costs far
 * more than running the stream. So they travel in typed arrays, and the host unpacks them. Posting
 * costs by the byte, so a value's row leaves out whatever the host can work out.
 */

/** Values that follow each other at one time, on one thread. */
interface Burst {
  /** Its first cell. It ends where the next burst starts. */
  start: number;
  /** How many of the batch's unpacked events come before the burst. */
  after: number;
  /** The index in the trace of its first value. */
  first: number;
  time: number;
  thread: number;
  queue: number;
}

interface PackedValues {
  bursts: Burst[];
  /** For each value: its stream and flags, then a cell for each flag that calls for one. */
  cells: Int32Array;
  texts: string[];
  forms: Form[];
}

export interface PackedBatch extends Batch {
  /** In place of the trace's events. */
  repeats?: Repeats;
  values?: PackedValues;
}

/** A cell holds the line. Otherwise it is that of the last value in the stream's slot. */
const HAS_LINE = 1;
/** A cell holds the cause or -1. Otherwise it is the event before. */
const HAS_CAUSE = 2;
/** A cell holds the source. */
const HAS_SOURCE = 4;
const SOURCE_IS_CAUSE = 8;
/** A cell holds the value. With none of these three flags, two cells hold it as a double. */
const IS_INTEGER = 16;
/** A cell holds its index in `texts`. */
const IS_TEXT = 32;
/** A cell holds the index of its form, and two more hold each of its numbers. */
const IS_SKETCH = 64;
const FLAG_BITS = 7;

/** Streams share this many slots, by the low bits of their ids. */
const SLOTS = 64;
const SLOT_MASK = SLOTS - 1;
/** How many of a batch's latest forms a sketch may share. */
const RECENT_FORMS = 8;
/** A row has at least two cells, so this also bounds the page's work for a batch. */
const CELLS = 10_240;
const LONGEST_ROW = 5 + 2 * MOST_GAPS;

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

/** Holds the `next` events of one batch. */
export class ValuePacker {
  readonly #cells = new Int32Array(CELLS);
  readonly #lines = new Int32Array(SLOTS);
  #used = 0;
  #bursts: Burst[] = [];
  #texts: string[] = [];
  #forms: Form[] = [];

  get isFull(): boolean {
    return this.#used > CELLS - LONGEST_ROW;
  }

  /** The values that are added from now on belong to `burst`. */
  begin(burst: Omit<Burst, 'start'>): void {
    const { after, first, time, thread, queue } = burst;
    this.#bursts.push({ start: this.#used, after, first, time, thread, queue });
  }

  /** Adds the event whose index in the trace is `id`. A missing cause or source is -1. */
  add(
    id: number,
    stream: number,
    cause: number,
    line: number,
    source: number,
    value: Marble,
  ): void {
    const cells = this.#cells;
    const start = this.#used;
    let at = start + 1;
    let head = stream << FLAG_BITS;
    if (this.#lines[stream & SLOT_MASK] !== line) {
      head |= HAS_LINE;
      cells[at++] = line;
    }
    if (cause !== id - 1) {
      head |= HAS_CAUSE;
      cells[at++] = cause;
    }
    if (source === cause) {
      head |= SOURCE_IS_CAUSE;
    } else if (source >= 0) {
      head |= HAS_SOURCE;
      cells[at++] = source;
    }
    if (typeof value === 'string') {
      head |= IS_TEXT;
      cells[at++] = this.#indexOfText(value);
    } else if (typeof value !== 'number') {
      head |= IS_SKETCH;
      at = this.#putSketch(at, value);
    } else if ((value | 0) === value && value !== 0) {
      // Zero may be -0, which a cell cannot hold.
      head |= IS_INTEGER;
      cells[at++] = value;
    } else {
      at = putDouble(cells, at, value);
    }
    // Last, since a sample's stack may overflow in any call above.
    if (head & HAS_LINE) this.#lines[stream & SLOT_MASK] = line;
    cells[start] = head;
    this.#used = at;
  }

  /** Empties the packer. Post the result before the next `add`, which may overwrite its cells. */
  take(): PackedValues | undefined {
    if (this.#bursts.length === 0) return undefined;
    const cells = this.isFull
      ? this.#cells.subarray(0, this.#used)
      : this.#cells.slice(0, this.#used);
    const values = { bursts: this.#bursts, cells, texts: this.#texts, forms: this.#forms };
    this.#used = 0;
    this.#bursts = [];
    this.#texts = [];
    this.#forms = [];
    this.#lines.fill(0);
    return values;
  }

  /** Most stages pass a value on as it is, so a text is often the last one again. */
  #indexOfText(text: string): number {
    const texts = this.#texts;
    const last = texts.length - 1;
    return last >= 0 && texts[last] === text ? last : texts.push(text) - 1;
  }

  #putSketch(start: number, { form, numbers }: Sketch): number {
    const cells = this.#cells;
    const forms = this.#forms;
    let index = forms.length - 1;
    const oldest = Math.max(0, forms.length - RECENT_FORMS);
    while (index >= oldest && forms[index] !== form) index--;
    cells[start] = index >= oldest ? index : forms.push(form) - 1;
    let at = start + 1;
    for (let i = 0; i < numbers.length; i++) at = putDouble(cells, at, numbers[i]!);
    return at;
  }
}

/** Returns where the next cell is. */
function putDouble(cells: Int32Array, at: number, value: number): number {
  double[0] = value;
  cells[at] = halves[0]!;
  cells[at + 1] = halves[1]!;
  return at + 2;
}

/** Merges a batch's values into its other events. A batch may be forged, so vet the result. */
export function unpack({ values, repeats, ...batch }: PackedBatch): Batch {
  if (repeats) batch.trace.events = unpackRepeats(repeats);
  if (!values) return batch;
  const others = batch.trace.events;
  // A sparse array, or any object, can claim a length that would keep the page busy for minutes.
  if (!(others.length <= LIMITS.events)) throw new RangeError('A batch has too many events.');
  const rows = new RowReader(values);
  const { bursts } = values;
  const events: TraceEvent[] = [];
  let other = 0;
  for (const [index, burst] of bursts.entries()) {
    while (other < Math.min(burst.after, others.length)) events.push(others[other++]!);
    const end = Math.min(bursts[index + 1]?.start ?? Infinity, values.cells.length);
    for (let id = burst.first; rows.at < end; id++) events.push(rows.read(id, burst));
  }
  batch.trace.events = events.concat(others.slice(other));
  return batch;
}

/** Reads a batch's rows in order. */
class RowReader {
  /** The next cell. */
  at = 0;
  readonly #values: PackedValues;
  readonly #lines = new Int32Array(SLOTS);

  constructor(values: PackedValues) {
    const { cells, forms } = values;
    const isSound =
      cells instanceof Int32Array &&
      cells.length <= CELLS &&
      forms.length <= CELLS &&
      [...forms].every(isForm);
    if (!isSound) throw new RangeError('A batch has malformed values.');
    this.#values = values;
  }

  /** The event whose index in the trace is `id`. */
  read(id: number, { time, thread, queue }: Burst): TraceEvent {
    const head = this.#cell();
    const stream = head >> FLAG_BITS;
    if (head & HAS_LINE) this.#lines[stream & SLOT_MASK] = this.#cell();
    const cause = head & HAS_CAUSE ? this.#cell() : id - 1;
    const source = head & HAS_SOURCE ? this.#cell() : head & SOURCE_IS_CAUSE ? cause : -1;
    return {
      type: 'next',
      stream,
      value: this.#text(head),
      line: this.#lines[stream & SLOT_MASK],
      source: source < 0 ? undefined : source,
      time,
      thread,
      queue,
      cause: cause < 0 ? undefined : cause,
    };
  }

  #text(head: number): string {
    if (head & IS_TEXT) return this.#values.texts[this.#cell()]!;
    if (!(head & IS_SKETCH)) return numberText(head & IS_INTEGER ? this.#cell() : this.#double());
    const form = this.#values.forms[this.#cell()]!;
    const numbers: number[] = [];
    for (let i = 1; i < form.length; i++) numbers.push(this.#double());
    return marbleText({ form, numbers });
  }

  #double(): number {
    halves[0] = this.#cell();
    halves[1] = this.#cell();
    return double[0]!;
  }

  #cell(): number {
    const cell = this.#values.cells[this.at++];
    if (cell === undefined) throw new RangeError('A batch lacks part of a value.');
    return cell;
  }
}

function isForm(form: Form): boolean {
  const isPiece = (piece: unknown): boolean =>
    typeof piece === 'string' && piece.length <= MARBLE_LENGTH;
  return form.length <= MOST_GAPS + 1 && [...form].every(isPiece);
}
