import { packValue } from '../copy/pack.ts';
import { serializeError } from '../protocol/errors.ts';
import type { Outcome, TimedChunk } from '../protocol/messages.ts';
import type { Items } from '../common/items.ts';
import { running } from '../common/refusal.ts';
import { Pass } from './pass.ts';
import type { WorkerJob } from './worker-job.ts';

/** Reading the clock costs as much as a cheap item, so it is read less often in a longer chunk. */
const MAX_STRIDE = 8;
const ITEMS_PER_STRIDE_STEP = 128;

/** Works through a chunk until it or its time is up. */
export async function runChunk(job: WorkerJob, chunk: TimedChunk): Promise<Outcome> {
  const { first, limitMs, isPlain } = chunk;
  const began = performance.now();
  let pass: Pass | undefined;
  running.owner = job;
  try {
    const evaluated = job.functions();
    const items = job.unpack({ value: chunk.items, isPlain }) as Items;
    pass = new Pass(job, evaluated, { first, items });
    // Coarse, but a fifth of the cost of the other clock.
    const deadline = Date.now() + limitMs;
    do {
      const stride = Math.min(MAX_STRIDE, 1 + Math.floor(pass.count / ITEMS_PER_STRIDE_STEP));
      const pending = pass.advanceTo(Math.min(items.length, pass.count + stride));
      if (pending) await pending;
    } while (pass.count < items.length && Date.now() < deadline && !pass.results.hasFailed);

    const { count, calls } = pass;
    const { lost, ...results } = pass.results.finish(first);
    const done = { ...results, count, calls, duration: performance.now() - began };
    evaluated.forEach(({ warmUp }, i) => calls[i] && warmUp?.afterChunk(count, done.duration));
    if (!job.definition.fold) return { ...done, failure: lost };
    return { ...done, lost, total: packValue(pass.total, job.classes, job.names) };
  } catch (thrown) {
    const { count = 0, calls = [] } = pass ?? {};
    const error = serializeError(job.refusal ?? thrown, job.classes);
    const failure = { error, index: first + count };
    const duration = performance.now() - began;
    return { count, results: [], isPlain: true, calls, duration, failure };
  }
}
