import type { Execution } from '../../platform/language.ts';
import { Simulator } from '../../simulator/simulator.ts';
import type { Steering } from '../../simulator/strategy.ts';
import type { Waiter } from '../../simulator/waiters.ts';
import type { Recorder } from '../../trace/record/recorder.ts';
import { flushConsole } from '../interpreter/console.ts';
import type { Fiber } from '../interpreter/fiber.ts';
import { finish, andThen, type Result, type Run } from '../interpreter/result.ts';
import { ADVICE } from './advice.ts';
import { failureOf, startBare } from './natives/coroutines/builders.ts';
import { Context } from './natives/coroutines/context.ts';
import type { CompiledProgram } from './program.ts';
import { invoke } from './semantics/invoke.ts';
import { preview } from './semantics/preview.ts';
import { Vm } from './semantics/vm.ts';
import { Items } from './values/items.ts';

/** One run of a Kotlin program. */
export function execute(
  program: CompiledProgram,
  recorder: Recorder,
  steering: Steering,
): Execution {
  const { isApp } = program.traits;
  const simulator: Simulator = new Simulator(recorder, steering, {
    advice: ADVICE,
    preview,
    reportUncaught: (error) =>
      recorder.finding(
        'unsupported',
        `The interpreter cannot run this line. Is a value of the wrong type here? (${String(error)})`,
      ),
    isHeadless: !isApp,
    accounts: { isTimeless: false },
    beforeEnd: () => Promise.resolve(flushConsole(vm)),
    openWaits() {
      // Whatever is still suspended when a program exits is simply dropped.
      const [topLevel] = vm.blockedOn.toReversed();
      return { topLevel, made: [], dropped: isApp ? vm.waiters : [] };
    },
  });
  const vm: Vm = new Vm(simulator, program.traits);
  vm.steeredRandom = steering.strategy.random?.bind(steering.strategy);
  return { simulator, run: () => simulator.run(vm.task(() => start(vm, program))) };
}

function* start(vm: Vm, { script, main }: CompiledProgram): Run<void> {
  const args = main?.node.parameters.map(() => vm.wrap('Array', new Items([]))) ?? [];
  const runMain = (): Result => main && invoke(vm, main, undefined, undefined, undefined, args);
  const runScript = (): Result => invoke(vm, script, undefined, undefined, undefined, []);
  if (main && !main.node.modifiers.has('suspend'))
    return void (yield* finish(andThen(runScript(), runMain)));

  // Top-level statements may suspend, as `suspend fun main` may. Neither has a dispatcher.
  const { dispatcher } = vm.simulator;
  let fiber: Fiber | undefined;
  const waiter: Waiter = {
    isPending: true,
    get waitsFor() {
      return vm.waiters.filter((one) => 'fiber' in one && one.fiber === fiber).slice(-1);
    },
  };
  dispatcher.keepers++;
  vm.blockedOn.push(waiter);
  const context = Context.of(vm, vm.object('EmptyCoroutineContext'));
  yield* finish(
    startBare(
      vm,
      context,
      () => ((fiber = vm.fiber), andThen(runScript(), runMain)),
      (outcome) => {
        dispatcher.keepers--;
        vm.blockedOn.splice(vm.blockedOn.indexOf(waiter), 1);
        return outcome.ok ? undefined : vm.call('dispatchUncaught', failureOf(outcome), 'main');
      },
    ),
  );
}
