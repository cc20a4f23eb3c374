import type { Search } from '../explorer/search.ts';
import type { Execute } from '../explorer/trial.ts';
import type { SavedGlobals } from '../platform/language.ts';
import { Pacer } from '../simulator/pacer.ts';
import type { Steering } from '../simulator/strategy.ts';
import { wallNow } from '../simulator/wall-clock.ts';
import type { SearchOptions, SearchProgress } from '../trace/exploration.ts';
import { hashSource } from '../trace/hash.ts';
import { applyBatch, emptyRun } from '../trace/receive/assemble.ts';
import { Recorder } from '../trace/record/recorder.ts';
import type { Run } from '../trace/run.ts';
import type { Site } from '../trace/site.ts';
import type { ExploreRequest } from './protocol.ts';

const PROGRESS_MS = 60;

/** A page loads the search only when it is asked for one, so a runner has to be handed it. */
export type StartSearch = (
  execute: Execute,
  hash: string,
  options: SearchOptions,
) => Pick<Search, 'run' | 'hasBegun' | 'progress'>;

/** The program to search. */
export interface SearchTarget {
  startSearch: StartSearch;
  sites: Site[];
  globals: SavedGlobals | undefined;
  /** Runs the sample once. */
  perform(recorder: Recorder, steering: Steering): Promise<void>;
  send(progress: SearchProgress): void;
}

/**
 * Searches a sample's schedules in this worker. Restoring the globals costs more than most
 * schedules do, so it is done after each schedule only if the sample turns out to change them.
 */
export async function explore(request: ExploreRequest, target: SearchTarget): Promise<void> {
  let progress = await search(request, target, false);
  progress ??= await search(request, target, true);
  target.send(progress!);
}

class GlobalsChanged extends Error {}

/** Returns undefined if the sample changed the globals and the search was not `isCareful`. */
async function search(
  { source, ...options }: ExploreRequest,
  { startSearch, sites, globals, perform, send }: SearchTarget,
  isCareful: boolean,
): Promise<SearchProgress | undefined> {
  let nextReport = 0;
  function checkGlobals(): void {
    if (globals?.restore() && !isCareful) throw new GlobalsChanged();
  }
  const execute: Execute = async (strategy) => {
    if (wallNow() >= nextReport && searching.hasBegun) {
      checkGlobals();
      send(searching.progress);
      nextReport = wallNow() + PROGRESS_MS;
    }
    const run = emptyRun();
    const recorder = new Recorder({
      clock: 'virtual',
      sites,
      isUnseen: true,
      send: (batch) => applyBatch(run, batch),
    });
    await perform(recorder, { strategy, pacer: new Pacer('instant'), inputs: [] });
    if (isCareful) globals?.restore();
    return run as Run;
  };

  const searching = startSearch(execute, hashSource(source), options);
  try {
    await searching.run();
    checkGlobals();
    return searching.progress;
  } catch (error) {
    if (error instanceof GlobalsChanged) return undefined;
    throw error;
  }
}
