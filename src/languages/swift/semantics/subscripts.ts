import { withValues } from '../../interpreter/operands.ts';
import { type Result, type Value } from '../../interpreter/result.ts';
import { ComputedPlace, PartPlace, type Place } from '../runtime/places.ts';
import { accessorPlace } from '../runtime/properties.ts';
import { select, type Activation, type Code } from '../runtime/routine.ts';
import { callNode, memberNode } from '../syntax/build.ts';
import type { CallNode, Expression } from '../syntax/tree.ts';
import { infoOf, type Type } from '../types/types.ts';
import { callExpr } from './calls.ts';
import { convert, plain } from './conversions.ts';
import { checkedNode, type Expr } from './expr.ts';
import { check } from './expressions.ts';
import { memberOf } from './members.ts';
import { chooseOverload } from './overloads.ts';
import { argumentCodes, withDefaults } from './passing.ts';
import { callerOf, isReference } from './properties.ts';
import type { Scope } from './scope.ts';

export function checkSubscript(node: CallNode, scope: Scope, hint?: Type): Expr {
  const { callee, args, line } = node;
  const base = plain(check(callee, scope));
  if (args[0]?.value.kind === 'operator' && args[0].value.operator === '...')
    return check(
      callNode(memberNode(checkedNode(base, line), 'dropFirst'), {
        value: { kind: 'number', text: '0', line },
      }),
      scope,
    );
  if (args[0]?.label === 'keyPath') return throughKeyPath(base, args[0].value, scope);
  const { callees } = memberOf(base, { name: 'subscript', line }, scope);
  const applied = chooseOverload(callees, { name: 'subscript', args, line }, scope, hint);
  const { func } = applied.callee;
  const needsPlace = !isReference(scope, base.type) && func.setter?.isMutating !== false;

  function place(): Code {
    const caller = callerOf(func, base, applied.typeArgs);
    const at = (frame: Activation, slots: Value[]): Place => {
      const { vm } = frame;
      const target = base.role === 'super' ? func : select(vm, func, slots[0]);
      const direct = vm.program.library.addressFor(target);
      return direct
        ? (direct(vm, ...(slots as [never])) as Place)
        : accessorPlace(vm, target, target.setter!, slots, caller(frame));
    };
    const run = withDefaults(applied, (frame, [self, ...values]) =>
      needsPlace
        ? new PartPlace(self as Place, (ref) => at(frame, [ref, ...values]))
        : at(frame, [self, ...values]),
    );
    const codes = [
      needsPlace ? base.place!() : base.emit(),
      ...argumentCodes(applied, line, scope),
    ];
    return withValues(codes, (slots, frame) => run(frame, slots));
  }
  const isSettable = func.setter !== undefined && (!needsPlace || base.place !== undefined);
  return {
    ...callExpr(applied, line, scope),
    name: base.name,
    place: isSettable ? place : undefined,
  };
}

function throughKeyPath(base: Expr, node: Expression, scope: Scope): Expr {
  const { solver } = scope;
  const { world } = solver;
  const wanted = world.type('KeyPath', base.type, solver.fresh());
  const path = check(node, scope, wanted);
  const kind = infoOf(path.type)?.builtIn;
  const getter = memberNode(
    checkedNode(kind === 'PartialKeyPath' ? path : convert(solver, path, wanted), node.line),
    kind === 'PartialKeyPath' ? '_any' : '_get',
  );
  const read = check(callNode(getter, { value: checkedNode(base, node.line) }), scope);
  const isShared = kind === 'ReferenceWritableKeyPath';
  const isSettable = isShared || (kind === 'WritableKeyPath' && base.place !== undefined);

  function place(): Code {
    const codes = [isShared ? base.emit() : base.place!(), path.emit()];
    return withValues(codes, ([root, keys], { vm }) => {
      const at = (self: Value, value: () => Value): Place =>
        new ComputedPlace(
          (): Result => vm.call('_read', keys, value()),
          (given) => vm.call(isShared ? '_writeShared' : '_write', keys, self, given),
        );
      return isShared
        ? at(root, () => root)
        : new PartPlace(root as Place, (ref) => at(ref, () => ref.value));
    });
  }
  return { ...read, name: base.name, place: isSettable ? place : undefined };
}
