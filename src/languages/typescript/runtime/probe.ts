/** A key that every object has, for the compiler to add to a destructuring pattern. */
export const PROBE = Symbol('probe');

let onProbe: ((object: unknown) => void) | undefined;

/**
 * Tells `listener` of each object whose `PROBE` is read, and gives the function that ends that. The
 * getter stays for later runs, since any change to `Object.prototype` makes V8 drop all optimised code.
 */
export function watchProbe(listener: (object: unknown) => void): () => void {
  onProbe = listener;
  if (!(PROBE in Object.prototype)) {
    Object.defineProperty(Object.prototype, PROBE, {
      configurable: true,
      get(this: unknown): void {
        onProbe?.(this);
      },
    });
  }
  return () => (onProbe = undefined);
}
