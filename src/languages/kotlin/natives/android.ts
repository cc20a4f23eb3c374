/** Puts the Android stand-ins' views on the phone screen. */

import { checkMainThread, phoneOf } from '../../../platform/screen/phone.ts';
import type { ControlKind } from '../../../trace/screen.ts';
import { accounted } from '../../interpreter/accounts.ts';
import type { Instance } from '../../interpreter/frame.ts';
import { MISSING, type Value } from '../../interpreter/result.ts';
import { construct } from '../semantics/constructors.ts';
import { callValue, type TypeArguments } from '../semantics/invoke.ts';
import { undecidedType } from '../semantics/reified.ts';
import { reifiedIn } from './core.ts';
import type { Natives } from './natives.ts';
import { nameOf, threadFor } from './threads.ts';

type View = Instance<{ control: number | undefined; onNamed(): void }>;

export const ANDROID: Natives = {
  mainThread: (vm) => threadFor(vm, vm.simulator.dispatcher.main.thread!),

  /** A view of no kind is not drawn. */
  'View.init'(vm, self: View, kind: ControlKind | '') {
    const phone = phoneOf(vm.simulator);
    const control = kind ? phone.add(kind) : undefined;
    self.state = {
      control,
      onNamed: () => control !== undefined && phone.draw(control, { name: self.label }),
    };
    if (control === undefined) return;
    phone.draw(control, kind === 'spinner' ? { isOn: true } : { text: '' });
    if (kind !== 'button' && kind !== 'field') return;
    phone.receivers.set(control, {
      verb: kind === 'button' ? 'tap' : 'type',
      describe: (value) => (typeof value === 'string' ? value : nameOf(self)),
      handle: (value) =>
        vm.task(() => vm.send(self, 'receive', typeof value === 'string' ? value : null)),
    });
  },
  'View.draw'(
    { simulator },
    self: View,
    key: string,
    value: Value,
    property: string,
    note: string,
  ) {
    const { control } = self.state;
    if (note) checkMainThread(simulator, `${nameOf(self)}.${property} was set`);
    if (control !== undefined)
      phoneOf(simulator).draw(control, { [key]: value }, note || undefined);
  },
  'View.listen'(vm, self: View, test: Value) {
    const isLive = (): boolean => vm.atOnce('a listener', () => callValue(vm, test, [])) === true;
    vm.simulator.inputs.listeners.push({ name: () => nameOf(self), isLive });
    vm.simulator.hangs.inputPaths.add(isLive);
  },
  'Toast.display': ({ simulator }, _, text: string) => phoneOf(simulator).toast(text),

  instantiate(vm, _, caller: string, types: TypeArguments) {
    const { info } = reifiedIn('instantiate', types) ?? vm.refuse(undecidedType('T'));
    const found = info.table.constructors.find(({ node }) =>
      node.parameters.every(({ fallback }) => fallback),
    );
    if (found)
      return construct(
        vm,
        found,
        undefined,
        found.node.parameters.map(() => MISSING),
      );
    return vm.refuse(
      `${caller} cannot make ${info.name}, whose constructor needs arguments. Call the constructor yourself.`,
    );
  },
};

accounted(ANDROID, /^(mainThread|View\.draw)$/);
