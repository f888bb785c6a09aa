import {
  GraphQLList,
  GraphQLNonNull,
  isAbstractType,
  isIntrospectionType,
  isObjectType,
  isScalarType,
  type GraphQLNamedType,
  type GraphQLType,
} from 'graphql';
import { ensure, own } from '../src/common/objects.js';
import { refersToShape } from '../src/core/plan/imports.js';
import type { Plan } from '../src/core/plan/plan.js';
import { NATIVE_TYPES, scalarSetting } from '../src/core/model/scalar-settings.js';
import { looksLikeAnError, mayBeAbsent } from '../src/core/plan/values.js';
import {
  applied,
  arrayOf,
  compound,
  enclosing,
  orNull,
  readonlyArrayOf,
  typeName,
  type Expression,
} from './expressions.js';
import type { RuntimeImports } from './imports.js';

export type Position =
  /** What resolvers receive in arguments. */
  | 'input'
  /** What resolvers return, and receive as a parent. */
  | 'value'
  /** In the full shapes of loose types, where no model stands in for it. */
  | 'plain'
  /** In loose results, where promises can stand at any depth. */
  | 'result';

/** How lists and nullable types are written in one kind of position. */
export interface Wrappers {
  readonly list: (item: Expression) => Expression;
  readonly nullable: (type: Expression) => Expression;
}

/** It runs for every field, and `instanceof` is much quicker than graphql's own predicates. */
export function wrapType(
  type: GraphQLType,
  wrappers: Wrappers,
  named: (type: GraphQLNamedType, isNonNull: boolean) => Expression,
): Expression {
  const isNonNull = type instanceof GraphQLNonNull;
  const inner = isNonNull ? type.ofType : type;
  const written =
    inner instanceof GraphQLList
      ? wrappers.list(wrapType(inner.ofType, wrappers, named))
      : named(inner as GraphQLNamedType, isNonNull);
  return isNonNull ? written : wrappers.nullable(written);
}

const INPUT: Wrappers = { list: arrayOf, nullable: orNull };

/** Writes GraphQL types as TypeScript. */
export class TypeWriter {
  readonly resultWrappers: Wrappers;
  readonly #shapeWrappers: Wrappers;
  readonly #plan: Plan;
  readonly #runtime: RuntimeImports;
  readonly #written = new Map<GraphQLNamedType, Partial<Record<Position, Expression>>>();
  readonly #mayBeAbsent = new Map<GraphQLNamedType, boolean>();

  constructor(plan: Plan, runtime: RuntimeImports) {
    this.#plan = plan;
    this.#runtime = runtime;
    const list = plan.rules.settings.asyncLists ? '$AsyncList' : '$List';
    this.resultWrappers = {
      list: (item) => applied(runtime.type(list), item),
      nullable: (type) => applied(runtime.type('$Maybe'), type),
    };
    this.#shapeWrappers = { ...this.resultWrappers, list: readonlyArrayOf };
  }

  named(type: GraphQLNamedType, position: Position): Expression {
    const written = ensure(this.#written, type, (): Partial<Record<Position, Expression>> => ({}));
    return (written[position] ??= this.#write(type, position));
  }

  value(type: GraphQLNamedType): string {
    return this.named(type, 'value').text;
  }

  /** An argument or an input field. `named` replaces its named type. */
  input(type: GraphQLType, named?: Expression): Expression {
    return named ? wrapType(type, INPUT, () => named) : this.#wrap(type, INPUT, 'input');
  }

  result(type: GraphQLType): string {
    return this.#wrap(type, this.resultWrappers, 'value').text;
  }

  /** A key of a plain shape, which resolvers also read, and so holds arrays and no promises. */
  shape(type: GraphQLType): Expression {
    return this.#wrap(type, this.#shapeWrappers, 'value');
  }

  #wrap(type: GraphQLType, wrappers: Wrappers, position: Position): Expression {
    return wrapType(type, wrappers, (named, isNonNull) => {
      const written = this.named(named, position);
      const needsCheck =
        isNonNull && ensure(this.#mayBeAbsent, named, () => mayBeAbsent(named, this.#plan.rules));
      return needsCheck ? applied(this.#runtime.type('$Present'), written) : written;
    });
  }

  #write(type: GraphQLNamedType, position: Position): Expression {
    const { rules, names, modelReach } = this.#plan;
    const { name } = type;
    if (isIntrospectionType(type))
      return enclosing(`${this.#runtime.type('$Introspected')}['${name}']`);
    const isOutput = position === 'value' || position === 'result';
    const model = rules.modelOf(type);
    if (rules.isLoose(type)) {
      const isValue = position === 'value' || (model && !refersToShape(model, name));
      if (isOutput && modelReach.all.has(type))
        return typeName(name + (isValue ? '$Value' : '$Result'));
    } else if (position === 'value' && isObjectType(type) && looksLikeAnError(type)) {
      return compound(`${names.of(name)} & ${this.#runtime.type('$NotAnError')}`);
    } else if (isOutput && model && isAbstractType(type)) return typeName(`${name}$Value`);
    if (!isScalarType(type)) return typeName(names.of(name));

    const native = own(NATIVE_TYPES, name);
    const setting = native ? rules.settings.scalars.get(name) : scalarSetting(rules, name);
    if (native && !setting)
      return isOutput && name === 'ID' ? compound(native.output) : typeName(native.input);
    if (position !== 'input' && setting?.output) return typeName(`${name}$Output`);
    return typeName(native ? `${name}$Input` : names.of(name));
  }
}
