/** An item is how many rounds to do. Each kernel stands alone, so that it can travel as text. */
export type Kernel = (rounds: number, index: number) => number;

export const KERNELS = {
  /** Floating point. */
  sqrt: (rounds: number, index: number): number => {
    let x = index;
    for (let i = 0; i < rounds; i++) x = Math.sqrt(x + index + 1);
    return x;
  },
  /** 32-bit integers. Left alone, V8 is slow to give this its best code: see `warm-up.ts`. */
  imul: (rounds: number, index: number): number => {
    let hash = index | 0;
    for (let i = 0; i < rounds; i++) hash = (Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + i) | 0;
    return hash >>> 0;
  },
  /** Short-lived strings, which keep the garbage collector busy. */
  strings: (rounds: number, index: number): number => {
    let sum = 0;
    for (let i = 0; i < rounds; i++) sum += `${index & 255}:${i & 255}`.split(':')[1]!.length;
    return sum;
  },
  /** Integer division, and a branch that is hard to predict. */
  divisors: (rounds: number, index: number): number => {
    let count = 0;
    for (let i = 1; i <= rounds; i++) if ((1_000_003 + index) % i < i >> 1) count++;
    return count;
  },
  /** Reads and writes of an array, through a helper that is made for each item. */
  table: (rounds: number, index: number): number => {
    const cells = [index & 63, 1, 2, 3, 5, 8, 13, 21];
    const at = (i: number): number => cells[i & 7]!;
    for (let i = 0; i < rounds; i++) cells[i & 7] = (at(i + 1) + at(at(i + 3)) + i) & 1023;
    return at(0);
  },
  /** Lookups in a small map, which is made for each item. */
  counts: (rounds: number, index: number): number => {
    const counts = new Map<number, number>();
    for (let i = 0; i < rounds; i++) {
      const key = (index + i * i) & 15;
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    return counts.get(index & 15) ?? 0;
  },
} satisfies Record<string, Kernel>;

export type KernelName = keyof typeof KERNELS;
