import {
  getNamedType,
  isEnumType,
  isInterfaceType,
  isLeafType,
  type GraphQLNamedType,
  type GraphQLType,
} from 'graphql';
import type { LooseSettings } from '../../options/loose-options.js';
import type { Imports } from '../imports.js';
import { arrayOf, union } from '../literals.js';
import type { Field, Rules } from '../../model/rules.js';
import { promisesNothing } from '../../model/scalar-settings.js';
import type { TypeTexts } from '../type-texts.js';
import { INPUT, resultWrappers, SHAPE, wrapType, type Wrappers } from '../wrap-type.js';

/** Writes GraphQL types as `typescript-resolvers` would under the same options. */
export class LooseTexts {
  readonly options: LooseSettings;
  readonly #rules: Rules;
  readonly #texts: TypeTexts;
  readonly #imports: Imports;
  readonly #wrappers: Readonly<Record<'input' | 'shape' | 'result', Wrappers>>;

  constructor(rules: Rules, texts: TypeTexts, imports: Imports) {
    this.options = rules.settings.looseOptions;
    this.#rules = rules;
    this.#texts = texts;
    this.#imports = imports;
    const { maybe, inputMaybe, isImmutable } = this.options;
    const list = isImmutable ? SHAPE.list : arrayOf;
    const generic = (name: string) => (type: string) => `${name}<${type}>`;
    this.#wrappers = {
      input: { list, nullable: inputMaybe ? generic('$LooseInputMaybe') : INPUT.nullable },
      shape: { list, nullable: maybe ? generic('$LooseMaybe') : INPUT.nullable },
      result: {
        ...resultWrappers(rules.settings),
        ...(maybe && { nullable: generic('$LooseNullable') }),
      },
    };
  }

  /** An argument. `named` replaces the text of its named type. */
  input(type: GraphQLType, named?: string): string {
    return wrapType(type, this.#wrappers.input, (inner) => named ?? this.#texts.of(inner).input);
  }

  inputField(type: GraphQLType, named?: string): string {
    const inner = getNamedType(type);
    return this.input(type, named ?? this.#inField(inner, this.#texts.of(inner).input));
  }

  /** A key of a type's full shape, where no model stands in for anything. */
  plainField({ type }: Field): string {
    const { fieldWrapper, entireFieldWrapper } = this.options;
    const text = this.shape(type, (named) => {
      const plain = this.#inField(named, this.#texts.of(named).plain);
      return fieldWrapper ? `$LooseField<${plain}>` : plain;
    });
    return entireFieldWrapper ? `$LooseEntireField<${text}>` : text;
  }

  shape(type: GraphQLType, named: (type: GraphQLNamedType) => string): string {
    return wrapType(type, this.#wrappers.shape, named);
  }

  /** What a field's resolver may return. */
  result(field: Field): string {
    const { defaultMapper } = this.#rules.settings;
    const type = this.#rules.typeOf(field);
    if (defaultMapper && promisesNothing(defaultMapper) && isLeafType(getNamedType(type)))
      return defaultMapper.expression;
    return wrapType(type, this.#wrappers.result, (named) =>
      this.wrapped(this.namedResult(named, this.#texts.of(named).result)),
    );
  }

  /** `typescript-resolvers` applies `defaultMapper` to scalars and enums too. */
  namedResult(type: GraphQLNamedType, text: string): string {
    const { defaultMapper, mappers } = this.#rules.settings;
    if (!defaultMapper || !isLeafType(type) || mappers.has(type.name)) return text;
    return `${text} | (${this.#imports.resolveModel(defaultMapper, type.name, text)})`;
  }

  /** A result, or whatever `resolverTypeWrapperSignature` makes of it. */
  wrapped(text: string): string {
    return this.options.resultWrapper ? `$LooseWrapped<${text}>` : text;
  }

  #inField(type: GraphQLNamedType, text: string): string {
    const { usesImplementers, futureEnumValue, takesEnumStrings } = this.options;
    if (isEnumType(type)) {
      const future = futureEnumValue === 'in fields' ? [FUTURE_VALUE] : [];
      return union([text, ...future, ...(takesEnumStrings ? [`\`\${${text}}\``] : [])]);
    }
    const members = usesImplementers && isInterfaceType(type) ? this.#rules.membersOf(type) : [];
    return members.length > 0 ? union(members.map((one) => this.#texts.of(one).plain)) : text;
  }
}

export const FUTURE_VALUE = "'%future added value'";
