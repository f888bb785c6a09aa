import {
  getNamedType,
  isEnumType,
  isInterfaceType,
  isLeafType,
  type GraphQLNamedType,
  type GraphQLType,
} from 'graphql';
import type { Field } from '../../src/core/model/rules.js';
import { promisesNothing } from '../../src/core/model/scalar-settings.js';
import type { LooseSettings } from '../../src/core/options/loose-options.js';
import type { Plan } from '../../src/core/plan/plan.js';
import {
  applied,
  arrayOf,
  compound,
  enclosing,
  orNull,
  readonlyArrayOf,
  unionOf,
  type Expression,
} from '../expressions.js';
import { wrapType, type Wrappers } from '../type-writer.js';
import { Writer, type Focus } from '../writer.js';

export const FUTURE_VALUE = "'%future added value'";

/** It can also write GraphQL types as `typescript-resolvers` would under the same options. */
export class LooseWriter extends Writer {
  readonly options: LooseSettings;
  readonly #wrappers: Readonly<Record<'input' | 'shape' | 'result', Wrappers>>;

  constructor(plan: Plan, focus?: Focus) {
    super(plan, focus);
    this.options = plan.rules.settings.looseOptions;
    const { maybe, inputMaybe, isImmutable } = this.options;
    const list = isImmutable ? readonlyArrayOf : arrayOf;
    const generic = (name: string) => (type: Expression) => applied(name, type);
    this.#wrappers = {
      input: { list, nullable: inputMaybe ? generic('$LooseInputMaybe') : orNull },
      shape: { list, nullable: maybe ? generic('$LooseMaybe') : orNull },
      result: {
        ...this.types.resultWrappers,
        ...(maybe && { nullable: generic('$LooseNullable') }),
      },
    };
  }

  /** The name of a type's full shape. */
  plain(type: GraphQLNamedType): string {
    return this.types.named(type, 'plain').text;
  }

  /** `named` replaces the argument's named type. */
  argument(type: GraphQLType, named?: Expression): string {
    return wrapType(type, this.#wrappers.input, (one) => named ?? this.types.named(one, 'input'))
      .text;
  }

  inputField(type: GraphQLType, named?: Expression): string {
    return this.argument(type, named ?? this.#inField(getNamedType(type), 'input'));
  }

  /** A key of a type's full shape, where no model stands in for anything. */
  plainField({ type }: Field): string {
    const { fieldWrapper, entireFieldWrapper } = this.options;
    const text = this.shape(type, (named) => {
      const plain = this.#inField(named, 'plain');
      return fieldWrapper ? applied('$LooseField', plain) : plain;
    });
    return entireFieldWrapper ? `$LooseEntireField<${text}>` : text;
  }

  shape(type: GraphQLType, named: (type: GraphQLNamedType) => Expression): string {
    return wrapType(type, this.#wrappers.shape, named).text;
  }

  /** What a field's resolver may return. */
  result(field: Field): string {
    const { defaultMapper } = this.rules.settings;
    const type = this.rules.typeOf(field);
    if (defaultMapper && promisesNothing(defaultMapper) && isLeafType(getNamedType(type)))
      return defaultMapper.expression;
    return wrapType(type, this.#wrappers.result, (named) =>
      this.wrapped(this.namedResult(named, 'result')),
    ).text;
  }

  /** `typescript-resolvers` applies `defaultMapper` to scalars and enums too. */
  namedResult(type: GraphQLNamedType, position: 'plain' | 'result'): Expression {
    const { defaultMapper, mappers } = this.rules.settings;
    const named = this.types.named(type, position);
    if (!defaultMapper || !isLeafType(type) || mappers.has(type.name)) return named;
    const model = this.configured.model(defaultMapper, type.name, () => named.text);
    return compound(`${named.text} | (${model})`);
  }

  /** A result, or whatever `resolverTypeWrapperSignature` makes of it. */
  wrapped(type: Expression): Expression {
    return this.options.resultWrapper ? applied('$LooseWrapped', type) : type;
  }

  #inField(type: GraphQLNamedType, position: 'input' | 'plain'): Expression {
    const { usesImplementers, futureEnumValue, takesEnumStrings } = this.options;
    const isWidened = futureEnumValue === 'in fields' || takesEnumStrings;
    if (isWidened && isEnumType(type)) {
      const named = this.types.named(type, position);
      const future = futureEnumValue === 'in fields' ? [enclosing(FUTURE_VALUE)] : [];
      const strings = takesEnumStrings ? [enclosing(`\`\${${named.text}}\``)] : [];
      return unionOf([named, ...future, ...strings]);
    }
    const members = usesImplementers && isInterfaceType(type) ? this.rules.membersOf(type) : [];
    if (members.length === 0) return this.types.named(type, position);
    return unionOf(members.map((one) => this.types.named(one, 'plain')));
  }
}
