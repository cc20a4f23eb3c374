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
let nextShape = 0;

/** What gives the text that `preview` would give now, however the value changes later. */
export function marbleOf(value: unknown): Marble {
  try {
    const isCandidate = typeof value === 'object' && value !== null && isRecord(value);
    return (isCandidate && shortCut(value)) || preview(value);
  } catch {
    return preview(value); // a proxy, whose traps throw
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
    if (!('value' in descriptor) || Object(field) === field) return undefined;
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
  const shape = (shapes[nextShape] = { keys, form, fields: [], text: '' });
  nextShape = (nextShape + 1) % KEPT_SHAPES;
  return shape;
}

function areSame(items: unknown[], others: unknown[]): boolean {
  if (items.length !== others.length) return false;
  for (let i = 0; i < items.length; i++) if (!Object.is(items[i], others[i])) return false;
  return true;
}
