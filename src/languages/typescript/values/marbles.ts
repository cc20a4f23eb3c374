/*
 * A value is described at every stage of its stream, so the usual kind has a short cut: a small
 * plain object of primitives. Like `preview`, it reads descriptors, so no getter runs.
 */

import { MOST_GAPS, type Form, type Marble } from '../../../trace/marble.ts';
import {
  FOR_MARBLES,
  TELLING_KEYS,
  describePrimitive,
  isRecord,
  labelOf,
  preview,
  tidy,
} from './inspect.ts';
import { wasLarge } from './keys.ts';

/** What is known of the objects that have one list of keys. */
interface Shape {
  keys: string[];
  /** None if these keys need all of `preview`. */
  form: Form | undefined;
  /** The last such object that needed a text. Most stages pass an object on unchanged. */
  fields: unknown[];
  text: string;
}

/** A stream's objects are mostly alike, and only a few streams run at once. */
const KEPT_SHAPES = 8;
const shapes: Shape[] = [];
let shapesMade = 0;

/** Trying the short cut in vain, or for new keys, costs more than not trying it. */
const MOST_MISSES = 16;

/** Makes the marbles of one stream. */
export class Marbles {
  /** How many objects in a row the short cut has not paid for. */
  #misses: number;

  /** @param mayHaveProxies traps would see an object read twice, where the short cut gives up */
  constructor(mayHaveProxies: boolean) {
    this.#misses = mayHaveProxies ? MOST_MISSES : 0;
  }

  /** What gives the text that `preview` would give now, however the value changes later. */
  of(value: unknown): Marble {
    if (typeof value === 'number') return value;
    const mayTry = typeof value === 'object' && value !== null && this.#misses < MOST_MISSES;
    return (mayTry ? this.#tryShortCut(value) : undefined) ?? preview(value);
  }

  #tryShortCut(value: object): Marble | undefined {
    const made = shapesMade;
    try {
      const marble = isRecord(value) ? shortCut(value) : undefined;
      this.#misses = marble === undefined || shapesMade > made ? this.#misses + 1 : 0;
      return marble;
    } catch {
      return undefined; // a proxy, whose traps throw
    }
  }
}

function shortCut(record: object): Marble | undefined {
  if (wasLarge(record)) return undefined;
  const keys = Object.getOwnPropertyNames(record);
  if (keys.length === 0 || keys.length > MOST_GAPS) return undefined;
  const fields = new Array<unknown>(keys.length);
  let isNumeric = true;
  for (let i = 0; i < keys.length; i++) {
    const descriptor = Object.getOwnPropertyDescriptor(record, keys[i]!);
    if (!descriptor?.enumerable) return undefined;
    const field: unknown = (fields[i] = descriptor.value);
    if (typeof field === 'number') continue;
    const isObject = typeof field === 'object' ? field !== null : typeof field === 'function';
    if (isObject || !('value' in descriptor)) return undefined;
    isNumeric = false;
  }
  if (Object.getOwnPropertySymbols(record).length > 0) return undefined;
  const shape = shapeOf(keys);
  const { form } = shape;
  return form && (isNumeric ? { form, numbers: fields as number[] } : textOf(shape, form, fields));
}

function textOf(shape: Shape, form: Form, fields: unknown[]): string {
  if (areSame(fields, shape.fields)) return shape.text;
  let text = form[0]!;
  for (let i = 0; i < fields.length; i++) {
    text += describePrimitive(fields[i], FOR_MARBLES) + form[i + 1]!;
  }
  shape.text = tidy(text);
  shape.fields = fields;
  return shape.text;
}

function shapeOf(keys: string[]): Shape {
  for (let i = 0; i < shapes.length; i++) if (areSame(shapes[i]!.keys, keys)) return shapes[i]!;
  return addShape(keys);
}

function addShape(keys: string[]): Shape {
  const pieces = [...keys.map((key, i) => (i === 0 ? '{ ' : ', ') + labelOf(key)), ' }'];
  const isPlain =
    !keys.some((key) => TELLING_KEYS.includes(key)) && pieces.every((one) => tidy(one) === one);
  const form = isPlain ? pieces : undefined;
  return (shapes[shapesMade++ % KEPT_SHAPES] = { keys, form, fields: [], text: '' });
}

function areSame(items: unknown[], others: unknown[]): boolean {
  if (items.length !== others.length) return false;
  for (let i = 0; i < items.length; i++) if (!Object.is(items[i], others[i])) return false;
  return true;
}
