/** What happens to a value when it is stored, passed or returned as a declared type. */

import { accounted } from '../../interpreter/accounts.ts';
import {
  ClassInfo,
  FunctionInfo,
  type Signature,
  type Type,
} from '../../interpreter/declarations.ts';
import type { Instance } from '../../interpreter/frame.ts';
import { Callable } from '../../interpreter/functions.ts';
import type { Value } from '../../interpreter/result.ts';
import { NO_MODIFIERS } from '../syntax/lowering.ts';
import { Narrow } from '../values/numbers.ts';
import { membersOf, singleAbstractMethod } from './classes.ts';
import { allocate } from './constructors.ts';
import { callValue } from './invoke.ts';
import { isBuiltIn, optionalType, ownType, typeFor } from './types.ts';
import type { Vm } from './vm.ts';

export type Conversion = (value: Value) => Value;

const samClasses = new WeakMap<ClassInfo, ClassInfo>();

/** Undefined if no value needs converting. */
export function conversionTo(type: Type | undefined): Conversion | undefined {
  if (!type || type.parameter) return undefined;
  const { signature, info } = type;
  if (signature) return (value) => adopt(value, signature);
  if (isBuiltIn(type, 'Long'))
    return (value) => (typeof value === 'number' ? BigInt(value) : value);
  if (isBuiltIn(type, 'Short') || isBuiltIn(type, 'Byte')) {
    return (value) =>
      typeof value === 'number' ? new Narrow(value, info.name === 'Byte' ? 8 : 16) : value;
  }
  if (!info.node.modifiers.has('fun')) return undefined;
  return (value) => (value instanceof Callable ? implement(info, value) : value);
}

/** The same, for a function's result, which is dropped if the type is `Unit`. */
export function resultConversionTo(type: Type | undefined): Conversion | undefined {
  return isBuiltIn(type, 'Unit') && !type!.isNullable ? () => undefined : conversionTo(type);
}

/** A lambda learns from its first type whether it has a receiver. */
function adopt(value: Value, signature: Signature): Value {
  if (value instanceof Callable && !value.signature)
    value.adopt(signature, resultConversionTo(signature.returns));
  return value;
}

export function signatureOf({ node, head }: FunctionInfo): Signature {
  return {
    receiver: optionalType(node.receiver, head),
    parameters: node.parameters.map(({ type }) => optionalType(type, head)),
    returns: node.returns
      ? optionalType(node.returns, head)
      : node.isExpression
        ? undefined
        : typeFor('Unit'),
  };
}

/** An instance of a `fun interface` whose one method calls `body`. */
export function implement(target: ClassInfo, body: Value): Instance<Value> {
  const method = singleAbstractMethod(target)!;
  let info = samClasses.get(target);
  if (!info) {
    const node = { ...target.node, form: 'anonymous', modifiers: NO_MODIFIERS } as const;
    info = new ClassInfo({ ...node, members: [] }, target.scope, target, (self) => {
      const own = new FunctionInfo(
        { ...method.node, modifiers: new Set(['override']) },
        method.scope,
        self,
      );
      own.isForwarder = true;
      own.native = forward;
      membersOf(target, method.name);
      return {
        ...target.table,
        supertypes: [ownType(target)],
        ancestors: new Set([self, ...target.table.ancestors]),
        own: new Map([[method.name, [own]]]),
        members: new Map(),
      };
    });
    info.qualifiedName = `${target.qualifiedName}$$Lambda`;
    samClasses.set(target, info);
  }
  return allocate(info, adopt(body, signatureOf(method)));
}

const { forward } = accounted({
  forward: (vm: Vm, sam: Instance<Value>, ...args: Value[]) => callValue(vm, sam.state, args),
});
