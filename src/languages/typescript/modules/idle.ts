import { activeSimulator } from '../runtime/active.ts';

/**
 * Suspends until nothing else is left to do: no thread can run, and no timer, reply or scripted
 * input remains. Put the checks on a sample's final state after it, so that they hold however
 * long the work takes.
 */
export function idle(): Promise<void> {
  const simulator = activeSimulator('idle()');
  const { current, recorder, order, dispatcher } = simulator;
  const { site, ...place } = recorder.place;
  return new Promise((resolve) => {
    function body(): void {
      order.follow(order.everything);
      resolve();
    }
    simulator.footprint?.touchNamed('idlers', true);
    simulator.idlers.push(() => {
      recorder.switchTo(place);
      simulator.enqueue(
        { queue: current?.queue ?? dispatcher.main, scheduler: 'idle', body },
        site,
      );
    });
  });
}
