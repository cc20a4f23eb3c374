import type { KernelName } from '../lab/kernels.ts';

/** What each item of a list should cost, in milliseconds. */
export type Costs = [count: number, ms: number][];

export interface Load {
  name: string;
  costs: Costs;
  /** Whether the items are shuffled, in an order that is always the same. */
  isScattered?: boolean;
  /** The speed-up that two workers should reach. */
  target: number;
}

/** The kernels that the pool was tuned on. */
export const TUNED: KernelName[] = ['sqrt', 'imul', 'strings', 'table'];
/** Kernels that only check it. Tune nothing on these. */
export const UNTUNED: KernelName[] = ['divisors', 'counts'];

/** In each skewed list, 32 items hold three quarters of the work. */
const [HEAVY, LIGHT, HALF]: Costs = [
  [32, 10],
  [2000, 0.05],
  [1000, 0.05],
];

export const LOADS: Load[] = [
  { name: '64 items of 10 ms', costs: [[64, 10]], target: 1.9 },
  { name: '100,000 items of 2 µs', costs: [[100_000, 0.002]], target: 1.8 },
  { name: 'Skewed, heavy first', costs: [HEAVY!, LIGHT!], target: 1.8 },
  { name: 'Skewed, heavy in the middle', costs: [HALF!, HEAVY!, HALF!], target: 1.8 },
  { name: 'Skewed, heavy last', costs: [LIGHT!, HEAVY!], target: 1.8 },
  { name: 'Skewed, scattered', costs: [HEAVY!, LIGHT!], isScattered: true, target: 1.8 },
];

/** Each is 220 ms of work, so a call that meets the target takes 130 ms. */
export const BRIEF_LOADS: Load[] = [
  { name: 'Even: 44 items of 5 ms', costs: [[44, 5]], target: 1.7 },
  { name: 'Tiny: 110,000 items of 2 µs', costs: [[110_000, 0.002]], target: 1.7 },
  {
    name: 'Skewed: 32 of 5 ms amid 1,200 of 50 µs',
    costs: [
      [600, 0.05],
      [32, 5],
      [600, 0.05],
    ],
    target: 1.7,
  },
];
