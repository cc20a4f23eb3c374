/** What a program's classes, functions and properties are, once their names are known. */

import type { Frame } from './frame.ts';
import type { Machine } from './machine.ts';
import type { Code, Result, Value } from './result.ts';
import { Layout, type Scope } from './scope.ts';
import type { ClassNode, FunctionNode, Node, PropertyNode, TypeParameter } from './tree.ts';

/** A type with its names resolved. An argument that is not known is undefined. */
export interface Type {
  /** For a type parameter, the class of its bound. */
  info: ClassInfo;
  parameter?: TypeParameter;
  args: (Type | undefined)[];
  isNullable: boolean;
  signature?: Signature;
}

export interface Signature {
  receiver?: Type;
  parameters: (Type | undefined)[];
  returns: Type | undefined;
}

/** A function of the library that is written in TypeScript. */
export type Native = (machine: never, self: never, ...args: never[]) => Result | void;

export class FunctionInfo {
  readonly node: FunctionNode;
  /** Where it is declared. */
  readonly scope: Scope;
  /** The class that it is a member of. */
  readonly owner: ClassInfo | undefined;
  readonly layout: Layout;
  /** The scope in which its signature is read. */
  readonly head: Scope;
  /** For an accessor. */
  property: PropertyInfo | undefined;
  /** The inherited functions that it replaces, however far up. */
  overrides: FunctionInfo[] = [];
  /** The value of each `return` that leaves it. */
  readonly results: Node[] = [];
  native: Native | undefined;
  /** Its native code is given the instance, and an extension's receiver as the first argument. */
  isForwarder = false;
  /** For an extension, once it has been called: the type of its receiver. */
  extended: Type | undefined;
  /** Set once it is compiled. */
  compiled: CompiledFunction | undefined;

  constructor(node: FunctionNode, scope: Scope, owner?: ClassInfo) {
    this.node = node;
    this.scope = scope;
    this.owner = owner;
    this.layout = new Layout(scope.layout);
    this.head = scope.with({ kind: 'function', info: this }, this.layout);
  }

  get name(): string {
    return this.node.name;
  }
}

export interface CompiledFunction {
  body: Code;
  isProgram: boolean;
  /** For each parameter, the code of its default value. */
  fallbacks: (Code | undefined)[];
  /** Turns the body's value into the function's, as its declared type asks. */
  convert: ((value: Value, frame: Frame) => Value) | undefined;
}

export class PropertyInfo {
  readonly node: PropertyNode;
  readonly scope: Scope;
  readonly owner: ClassInfo | undefined;
  /** Its field is a variable of the program's, and so is checked for races. */
  readonly isWatched: boolean;
  readonly isVolatile: boolean;
  readonly isConstant: boolean;
  /** The index of its field, or of its delegate, in an instance. */
  slot = 0;
  getter: FunctionInfo | undefined;
  setter: FunctionInfo | undefined;
  overrides: PropertyInfo[] = [];
  /** Sets a property of a file, when the file is loaded or the property is first used. */
  initialize: ((machine: Machine) => Result) | undefined;

  constructor(node: PropertyNode, scope: Scope, owner?: ClassInfo) {
    this.node = node;
    this.scope = scope;
    this.owner = owner;
    this.isWatched = node.isMutable && scope.isProgram && !node.delegate;
    this.isVolatile = node.modifiers.has('@Volatile');
    this.isConstant = node.modifiers.has('const') && node.value !== undefined;
  }

  get name(): string {
    return this.node.name;
  }
}

export type Member = FunctionInfo | PropertyInfo;

/** What is known of a class once its supertypes have been looked up. */
export interface ClassTable {
  supertypes: Type[];
  superclass: ClassInfo | undefined;
  /** Itself, and every class and interface above it. */
  ancestors: Set<ClassInfo>;
  /** How many slots an instance has. */
  size: number;
  /** What it declares itself, by name. */
  own: Map<string, Member[]>;
  constructors: FunctionInfo[];
  /** Runs its initialisers. */
  primary: FunctionInfo;
  /** What it has of each name, inherited or not. Filled as names are asked for. */
  members: Map<string, Member[]>;
}

export class ClassInfo {
  readonly node: ClassNode;
  /** Where it is declared. */
  readonly scope: Scope;
  readonly outer: ClassInfo | undefined;
  /** The scope of its members. */
  readonly body: Scope;
  /** Whether its code can use the frame or the object around it. */
  readonly captures: boolean;
  readonly nested = new Map<string, ClassInfo>();
  companion: ClassInfo | undefined;
  /** Its package and outer classes, as its runtime prints them. */
  qualifiedName: string;
  readonly #link: (info: ClassInfo) => ClassTable;
  #table: ClassTable | undefined;

  constructor(
    node: ClassNode,
    scope: Scope,
    outer: ClassInfo | undefined,
    link: (info: ClassInfo) => ClassTable,
  ) {
    this.node = node;
    this.scope = scope;
    this.outer = outer;
    this.qualifiedName = node.name;
    this.#link = link;
    const isInner = node.modifiers.has('inner');
    this.captures = isInner || (!outer && scope.entry.kind !== 'file');
    const layout = isInner ? new Layout(scope.layout) : scope.layout;
    this.body = scope.with({ kind: 'class', info: this, isStatic: false }, layout);
  }

  get name(): string {
    return this.node.name;
  }

  get table(): ClassTable {
    return (this.#table ??= this.#link(this));
  }

  /** Whether it has one instance, which its name stands for. */
  get isSingleton(): boolean {
    return this.node.form === 'object' || this.node.form === 'entry';
  }

  is(other: ClassInfo): boolean {
    return this === other || this.table.ancestors.has(other);
  }
}
