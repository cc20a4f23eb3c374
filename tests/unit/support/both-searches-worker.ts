// Searches a program in full and then reduced, each by itself. In a real search they take turns, so
// either would hide what the other loses.
import { Footprints } from '../../../src/explorer/footprints.ts';
import { Frontier } from '../../../src/explorer/frontier.ts';
import { Reduction } from '../../../src/explorer/reduction.ts';
import { attempt } from '../../../src/explorer/trial.ts';
import { Walk } from '../../../src/explorer/walk.ts';
import { kotlin } from '../../../src/languages/kotlin/language.ts';
import { swift } from '../../../src/languages/swift/language.ts';
import { typescript } from '../../../src/languages/typescript/language.ts';
import { Runner } from '../../../src/runner/runner.ts';

/** `next` gives each trial, and then how the search ended. */
async function survey(next, budget) {
  const outputs = new Set();
  for (let schedules = 0; ; schedules++) {
    const end = (how) => ({ end: how, schedules, outputs: [...outputs].sort() });
    const trial = schedules < budget ? await next() : 'budget';
    if (typeof trial === 'string') return end(trial);
    if (trial.walk.isAbandoned) continue;
    if (trial.bug) return { ...end('bug'), bug: trial.bug.message };
    if (trial.status === 'limit') return end('limit');
    const findings = trial.findings.flatMap(({ kind, line }) =>
      kind === 'main-stall' ? [] : `${kind}:${line}`,
    );
    outputs.add([...trial.logs.map(({ text }) => text), ...findings].join('\n'));
  }
}

function startSearch(execute, _hash, { budget, anyDelay, drops, isOnlyReduced }) {
  const search = { hasBegun: false, progress: undefined, run };
  async function run() {
    // Node is about to use the listener's promise, which would count as part of the first step.
    await new Promise((resolve) => setImmediate(resolve));
    const reduction = new Reduction(anyDelay);
    const kept = Footprints.prototype[drops];
    if (drops) Footprints.prototype[drops] = drops === 'during' ? (action) => action() : () => {};
    const reduced = await survey(
      () => (reduction.state === 'searching' ? reduction.tryNext(execute) : reduction.state),
      budget,
    );
    if (drops) Footprints.prototype[drops] = kept;

    const frontier = new Frontier(budget);
    let hasBegun = false;
    async function nextInFull() {
      if (hasBegun && frontier.isEmpty) return 'over';
      hasBegun = true;
      const walk = new Walk({ script: frontier.take('departures'), anyDelay });
      const trial = await attempt(execute, walk);
      frontier.grow(walk);
      return trial;
    }
    const isWanted = !isOnlyReduced && reduced.end !== 'failed';
    search.progress = { reduced, full: isWanted ? await survey(nextInFull, budget) : undefined };
  }
  return search;
}

const { parentPort, workerData } = process.getBuiltinModule('node:worker_threads');
const runner = new Runner({ typescript, kotlin, swift }[workerData](), startSearch, true);
process.on('uncaughtException', (error) => runner.strayErrors?.uncaught(error));
process.on('unhandledRejection', (why, promise) => runner.strayErrors?.rejected(promise, why));
process.on('rejectionHandled', (promise) => runner.strayErrors?.handled(promise));
parentPort.on('message', async (request) => {
  // A sample that needs a web app's surroundings has no footprints.
  if (await runner.explore(request, parentPort)) parentPort.postMessage({});
});
