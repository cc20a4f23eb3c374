import locks from '../library/locks.swift?raw';
import { ATOMICS } from '../natives/atomics.ts';
import type { LibraryPart } from '../runtime/library.ts';

export default { sources: [locks], natives: ATOMICS } satisfies LibraryPart;
