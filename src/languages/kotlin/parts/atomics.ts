import atomics from '../library/atomics.kt?raw';
import { ATOMICS } from '../natives/atomics.ts';
import type { LibraryPart } from '../semantics/library.ts';

export default { sources: [atomics], natives: ATOMICS } satisfies LibraryPart;
