/** What a program's types and their members are. Each part is worked out when first asked for. */

import type { CompiledFunction, Native } from '../../interpreter/declarations.ts';
import type {
  AliasNode,
  CaseNode,
  FunctionNode,
  Label,
  Modifiers,
  NominalNode,
  VariableNode,
} from '../syntax/tree.ts';
import type { Context } from './context.ts';
import { declareMembers } from './members.ts';
import { resolveSignature, resolveSupertypes } from './resolve-type.ts';
import type { NominalType, Parameter, Type } from './types.ts';

export interface Alias {
  kind: 'alias';
  node: AliasNode;
  context: Context;
}

export interface Supertype {
  type: NominalType;
  /** The body or extension that declares it, whose requirements are its conditions. */
  context: Context;
}

export interface EnumCase {
  name: string;
  index: number;
  labels: Label[];
  node: CaseNode;
}

export class Nominal {
  readonly kind = 'nominal';
  readonly node: NominalNode;
  readonly name: string;
  readonly form: NominalNode['form'];
  readonly module: string;
  /** Its name, if it is a top-level type of the library. */
  readonly builtIn: string | undefined;
  readonly outer: Nominal | undefined;
  /** The context of its body. */
  readonly context: Context;
  /** Those of the types around it, and then its own. A protocol has none, but `Self`. */
  readonly parameters: Parameter[];
  /** Itself, as its own body sees it. */
  readonly type: NominalType;
  readonly cases: EnumCase[] = [];
  #bodies: Context[] | undefined;
  #members: Map<string, Member[]> | undefined;
  #supertypes: Supertype[] | undefined;
  #fields: Property[] | undefined;
  #deinits: Func[] | undefined;
  #nested: Map<string, Nominal | Alias> | undefined;

  constructor(node: NominalNode, around: Context) {
    [this.node, this.name, this.form] = [node, node.name, node.form];
    this.outer = around.nominal;
    this.module = around.module;
    this.builtIn = around.isProgram || this.outer ? undefined : node.name;
    this.context = around.with({ generics: node.generics, nominal: this, node });
    this.parameters = [...(this.outer?.parameters ?? []), ...this.ownParameters];
    this.type = { kind: 'nominal', info: this, args: this.parameters };
  }

  get ownParameters(): Parameter[] {
    return this.form === 'protocol' ? [] : this.context.parameters;
  }

  /** The type of `self` in its members. */
  get selfType(): Type {
    return this.form === 'protocol' ? this.context.parameters[0]! : this.type;
  }

  get isReference(): boolean {
    return this.form === 'class' || this.form === 'actor';
  }

  get isProgram(): boolean {
    return this.context.isProgram;
  }

  /** The contexts of its body and of each extension. */
  get bodies(): Context[] {
    return (this.#bodies ??= [this.context, ...this.context.world.extensionsOf(this)]);
  }

  get nested(): Map<string, Nominal | Alias> {
    this.#nested ??= new Map(
      this.bodies.flatMap((context) =>
        context.node!.members.flatMap((node) =>
          node.kind === 'nominal' || node.kind === 'alias'
            ? [[node.name, declareType(node, context)] as const]
            : [],
        ),
      ),
    );
    return this.#nested;
  }

  /** Its own functions and properties, by name. */
  get members(): Map<string, Member[]> {
    if (!this.#members) declareMembers(this, (this.#members = new Map<string, Member[]>()));
    return this.#members;
  }

  get supertypes(): Supertype[] {
    if (!this.#supertypes) {
      this.#supertypes = [];
      this.#supertypes = resolveSupertypes(this);
    }
    return this.#supertypes;
  }

  get superclass(): NominalType | undefined {
    const first = this.form === 'class' ? this.supertypes[0]?.type : undefined;
    return first?.info.form === 'class' ? first : undefined;
  }

  /** Its stored properties in the order of their slots, a superclass's first. */
  get fields(): Property[] {
    if (this.#fields) return this.#fields;
    const own = [...this.members.values()]
      .flat()
      .filter((one): one is Property => one.kind === 'property' && one.isStored && !one.isStatic)
      .sort((a, b) => a.order - b.order);
    this.#fields = [...(this.superclass?.info.fields ?? []), ...own];
    for (const [slot, field] of this.#fields.entries()) field.slot = slot;
    return this.#fields;
  }

  /** The root class's comes first. */
  get deinits(): Func[] {
    return (this.#deinits ??= [
      ...(this.superclass?.info.deinits ?? []),
      ...((this.members.get('deinit') ?? []) as Func[]),
    ]);
  }

  isSubclassOf(other: Nominal): boolean {
    return this === other || (this.superclass?.info.isSubclassOf(other) ?? false);
  }
}

/** As `Outer.Inner`. */
export function pathOf({ outer, name }: Nominal): string {
  return outer ? `${pathOf(outer)}.${name}` : name;
}

export function declareType(node: NominalNode | AliasNode, context: Context): Nominal | Alias {
  return node.kind === 'nominal'
    ? new Nominal(node, context)
    : { kind: 'alias', node, context: context.with({ generics: node.generics }) };
}

abstract class Declared {
  readonly name: string;
  readonly modifiers: Modifiers;
  readonly line: number;
  /** The file, block, type or extension that it is in. */
  readonly home: Context;
  readonly owner: Nominal | undefined;
  readonly isStatic: boolean;
  /** It is listed in a protocol, so each type supplies its own. */
  readonly isRequirement: boolean;
  /** Whether the type of its receiver at run time decides which code runs. */
  readonly isDynamic: boolean;
  enumCase: EnumCase | undefined;
  /** What stands for it in each type that has been asked about. */
  readonly implementations = new WeakMap<Nominal, Member>();

  constructor({ name, modifiers, line }: FunctionNode | VariableNode, home: Context) {
    [this.name, this.modifiers, this.line, this.home] = [name, modifiers, line, home];
    this.owner = home.nominal;
    this.isStatic = modifiers.has('static');
    this.isRequirement = home.node?.form === 'protocol';
    const isOpen = this.owner?.form === 'class' && !this.owner.node.modifiers.has('final');
    this.isDynamic = this.isRequirement || (isOpen && !modifiers.has('final'));
  }
}

export interface ParameterInfo {
  label: Label;
  /** For a variadic one, that of each argument. For an autoclosure, that of the closure. */
  type: Type;
  modifiers: Modifiers;
  isOptional: boolean;
  isImplicitlyUnwrapped?: boolean;
}

export interface Signature {
  parameters: ParameterInfo[];
  result: Type;
}

/** A function, an initialiser, a subscript or an accessor. */
export class Func extends Declared {
  readonly kind = 'function';
  readonly node: FunctionNode;
  /** Holds its generic parameters. */
  readonly context: Context;
  /** For a subscript, whose own body is the getter. */
  setter: Func | undefined;
  /** For an accessor. */
  storage: Member | undefined;
  /** For a memberwise initialiser: the property that each parameter is for. */
  memberwise: Property[] | undefined;
  native: Native | undefined;
  routine: CompiledFunction | undefined;
  /** Gives each parameter's default value. */
  readonly fallbacks: (Func | undefined)[] = [];
  /** For one that the source does not spell out. */
  findSignature: () => Signature = () => resolveSignature(this);
  #signature: Signature | undefined;

  constructor(node: FunctionNode, home: Context, context = home.with({ generics: node.generics })) {
    super(node, home);
    [this.node, this.context] = [node, context];
  }

  get signature(): Signature {
    return (this.#signature ??= this.findSignature());
  }

  /** Whether any generic parameter is in view in it. */
  get isGeneric(): boolean {
    return this.context.isGeneric;
  }

  /** Whether it is given the place of `self`, and not its value. */
  get isMutating(): boolean {
    return this.modifiers.has('mutating');
  }
}

/** A stored or computed property, or a variable at the top level. */
export class Property extends Declared {
  readonly kind = 'property';
  readonly node: VariableNode;
  readonly isMutable: boolean;
  readonly isLazy: boolean;
  readonly strength: Strength;
  isStored = false;
  /** Its place among its type's declarations, and then among its fields. */
  order = 0;
  slot = 0;
  getter: Func | undefined;
  setter: Func | undefined;
  willSet: Func | undefined;
  didSet: Func | undefined;
  /** Gives its first value. */
  initializer: Func | undefined;
  /** For a wrapped property, the stored one that holds the wrapper. */
  backing: Property | undefined;
  /** For a wrapper's storage: makes the wrapper of a first value. */
  wrap: Func | undefined;
  /** Whether the program's top level sets it, in order. Any other global is set on first use. */
  isScripted = false;
  findType: (() => Type) | undefined;
  knownType: Type | undefined;

  constructor(node: VariableNode, home: Context) {
    super(node, home);
    this.node = node;
    this.isMutable = node.isMutable;
    this.isLazy = node.modifiers.has('lazy');
    this.strength = strengthOf(node.modifiers);
  }

  get type(): Type {
    return (this.knownType ??= this.findType?.() ?? this.home.world.inferType(this));
  }

  /** A wrapper's storage goes by the name of what it wraps. */
  get shownName(): string {
    return this.wrap ? this.name.slice(1) : this.name;
  }

  get isImplicitlyUnwrapped(): boolean {
    const { type } = this.node;
    return type?.kind === 'named' && type.isImplicitlyUnwrapped === true;
  }
}

export type Strength = 'strong' | 'weak' | 'unowned';

export function strengthOf(modifiers: Modifiers): Strength {
  return modifiers.has('weak') ? 'weak' : modifiers.has('unowned') ? 'unowned' : 'strong';
}

export type Member = Func | Property;
