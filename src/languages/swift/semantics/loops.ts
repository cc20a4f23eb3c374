import { asStatement } from '../../interpreter/evaluator.ts';
import { SpinWatch } from '../../interpreter/loops.ts';
import {
  AGAIN,
  andThen,
  MISSING,
  repeatedly,
  type Result,
  type Value,
} from '../../interpreter/result.ts';
import { Jump } from '../runtime/control.ts';
import { awaiting } from '../runtime/executors.ts';
import { asyncCursorOf, cursorOf, type Cursor } from '../runtime/iteration.ts';
import { hold } from '../runtime/memory.ts';
import type { Activation, Code } from '../runtime/routine.ts';
import type { ForNode, WhileNode } from '../syntax/tree.ts';
import { conforms } from '../types/relations.ts';
import { typeText } from '../types/types.ts';
import { released } from './blocks.ts';
import { checkConditions } from './conditions.ts';
import { convert, plain } from './conversions.ts';
import { branching, NOTHING, settled, withValue } from './expr.ts';
import { check, checkAs } from './expressions.ts';
import { localExpr } from './locals.ts';
import { NO_BINDINGS } from './names.ts';
import { Binder, checkPattern, provided } from './patterns.ts';
import { newLocal, siteAt, typeIn, type Scope, type Target } from './scope.ts';
import { checkBlock, type Stmt } from './statements.ts';

function loopTarget(label: string | undefined, { target }: Scope): Required<Target> {
  return { label, isDefault: true, exit: new Jump(), next: new Jump(), outer: target };
}

/** Makes one turn into what `repeatedly` takes. A library's own loops never give way. */
function turnOf(turn: Code, { exit, next }: Required<Target>, scope: Scope, line: number): Code {
  const code = withValue(released(turn), (jump, { vm }) => {
    vm.spend(scope.layout.isProgram ? 0 : 0.25);
    return jump === exit ? undefined : !jump || jump === next ? AGAIN : jump;
  });
  return asStatement(code, siteAt(scope, line));
}

export function checkWhile(node: WhileNode, outer: Scope): Stmt {
  const target = loopTarget(node.label, outer);
  const [{ value }] = node.conditions as [WhileNode['conditions'][0]];
  const isInEndlessLoop =
    outer.isInEndlessLoop || (value.kind === 'bool' && value.value) || isUntilCancelled(node);
  const conditions = checkConditions(node.conditions, outer);
  const body = checkBlock(node.body, {
    ...(node.kind === 'while' ? conditions.scope : outer),
    target,
    isInEndlessLoop,
  });
  return {
    emit() {
      const [test, code] = [conditions.emit(), body.emit()];
      const goesOn = withValue(test, (holds) => (holds ? undefined : target.exit));
      const whole =
        node.kind === 'while'
          ? branching(test, code, () => target.exit)
          : withValue(code, (jump, frame) => (jump && jump !== target.next ? jump : goesOn(frame)));
      const turn = turnOf(whole, target, outer, node.kind === 'while' ? node.line : value.line);
      if (!outer.layout.isProgram) return (frame) => repeatedly(() => turn(frame));
      return (frame) => {
        const spin = new SpinWatch(frame.vm);
        return repeatedly(() =>
          spin.isSpinning() ? andThen(spin.wait(), () => turn(frame)) : turn(frame),
        );
      };
    },
  };
}

function isUntilCancelled({ conditions: [first] }: WhileNode): boolean {
  const { value } = first!;
  return (
    value.kind === 'prefix' && value.value.kind === 'member' && value.value.name === 'isCancelled'
  );
}

export function checkFor(node: ForNode, outer: Scope): Stmt {
  const { solver, layout } = outer;
  const { world } = solver;
  const { isAsync, line } = node;
  const target = loopTarget(node.label, outer);
  const binder = new Binder(outer);
  if (isAsync && !layout.isAsync)
    solver.fail(() => '"for await" needs an async function.', 'certain');
  const { source, element, given, pattern } = solver.statement(() => {
    const declared = node.type && typeIn(outer, node.type);
    const isList = declared && node.source.kind === 'array';
    const source = plain(
      check(
        node.source,
        { ...outer, isAwaited: isAsync, isTried: isAsync },
        isList ? world.type('Array', declared) : undefined,
      ),
    );
    const type = solver.force(source.type);
    const protocol = isAsync ? 'AsyncSequence' : 'Sequence';
    if (!conforms(type, world.builtIn(protocol), solver.assumptions))
      solver.fail(
        () => `${typeText(type)} is not ${isAsync ? 'an' : 'a'} ${protocol}, as this loop needs.`,
      );
    const element = newLocal(
      layout,
      'element',
      solver.instantiate({ kind: 'member', base: type, name: 'Element' }, NO_BINDINGS),
    );
    const given = declared
      ? convert(solver, localExpr(element, outer), declared)
      : localExpr(element, outer);
    return {
      source,
      element,
      given,
      pattern: checkPattern(node.pattern, given.type, { scope: outer, binder }),
    };
  });
  const where =
    node.where && solver.statement(() => checkAs(node.where!, binder.scope, world.type('Bool')));
  const body = checkBlock(node.body, { ...binder.scope, target });
  const cursorSlot = layout.size++;

  return {
    emit() {
      const [value, match, code] = [
        given.emit(),
        provided(pattern.emit(), where && settled(where.emit())),
        body.emit(),
      ];
      const turnIfTaken = branching((frame) => match(frame, value(frame)), code, NOTHING);
      const visit = (item: Value, frame: Activation): Result => {
        if (item === MISSING) return target.exit;
        frame.slots[element.slot] = hold(frame.stack, item);
        return turnIfTaken(frame);
      };
      const next: Code = (frame) => {
        const cursor = frame.slots[cursorSlot] as Cursor;
        return isAsync ? awaiting(frame, undefined, cursor) : cursor();
      };
      const turn = turnOf(withValue(next, visit), target, outer, line);
      const open = withValue(settled(source.emit()), (sequence, { vm }) =>
        (isAsync ? asyncCursorOf : cursorOf)(vm, sequence),
      );
      return released(
        withValue(
          open,
          (cursor, frame) => ((frame.slots[cursorSlot] = cursor), repeatedly(() => turn(frame))),
        ),
      );
    },
  };
}
