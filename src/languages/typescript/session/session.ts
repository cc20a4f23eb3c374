import type { Execution, StrayErrors } from '../../../platform/language.ts';
import type { Halt } from '../../../simulator/simulator.ts';
import type { Recorder } from '../../../trace/record/recorder.ts';
import type { Compiled } from '../compile/compile.ts';
import type { Hooks } from '../compile/hooks.ts';
import { setActiveRun, type ActiveRun } from '../runtime/active.ts';
import { nativeThen } from '../runtime/native.ts';
import { Patches } from '../runtime/patches.ts';
import { Tracer } from '../tracer/tracer.ts';
import { installGlobals } from './environment.ts';
import { Faults } from './faults.ts';
import { commonHooks, revoke, type CommonHooks } from './hooks.ts';

/** The base of a run on either clock. Closing it undoes every patch that it has made. */
export abstract class Session implements Execution, ActiveRun {
  readonly sample: Compiled;
  readonly recorder: Recorder;
  readonly faults: Faults;
  readonly patches = new Patches();
  readonly #tracer: Tracer;

  constructor(sample: Compiled, recorder: Recorder) {
    this.sample = sample;
    this.recorder = recorder;
    this.faults = new Faults(recorder);
    this.#tracer = new Tracer(recorder, sample.code.includes('Proxy'));
    this.#tracer.install(this.patches);
    installGlobals(recorder, this.faults, this.patches);
    setActiveRun(this);
  }

  get strayErrors(): StrayErrors {
    return this.faults;
  }

  abstract run(): Promise<Halt | undefined>;

  nameStream<T extends object>(observable: T, name: string): T {
    return this.#tracer.tags.pin(observable, name, this.recorder.site);
  }

  close(): void {
    this.patches.restore();
    setActiveRun(undefined);
  }

  /** The hooks that depend on the clock. They replace those of `common` with the same names. */
  protected abstract hooks(common: CommonHooks): Partial<Hooks>;

  /** Called when the top level finishes. Returns the line of the last `await` that it reached. */
  protected abstract endTopLevel(): number | undefined;

  protected startTopLevel(): void {
    const common = commonHooks(this.recorder, this.#tracer, this.faults);
    const load: Hooks['load'] = (name) => this.sample.modules[name]!;
    const hooks = { ...common, ...this.hooks(common), load } as Hooks;
    this.patches.onRestore(() => revoke(hooks));
    void nativeThen.call(
      this.sample.start(hooks),
      () => this.endTopLevel(),
      (error) => this.faults.uncaught(error, this.endTopLevel()),
    );
  }
}
