/*
 * Making a value's text costs more than all else that is recorded of it. So where a few numbers
 * say exactly what the text would be, the runner sends those and the host makes the text.
 */

import { clip } from './text.ts';

export const MARBLE_LENGTH = 120;
/** The most numbers that a sketch has. */
export const MOST_GAPS = 8;

/** The text before, between and after a sketch's numbers. Sketches that are alike share one. */
export type Form = readonly string[];

/** A text with gaps, and the numbers that fill them. */
export interface Sketch {
  form: Form;
  numbers: readonly number[];
}

/** What a value's marble shows. */
export type Marble = number | string | Sketch;

export function marbleText(marble: Marble): string {
  if (typeof marble === 'string') return marble;
  if (typeof marble === 'number') return numberText(marble);
  const { form, numbers } = marble;
  let text = form[0]!;
  for (let i = 0; i < numbers.length; i++) text += numberText(numbers[i]!) + form[i + 1]!;
  return clip(text, MARBLE_LENGTH);
}

export function numberText(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}
