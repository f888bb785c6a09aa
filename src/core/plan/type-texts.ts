import {
  isAbstractType,
  isIntrospectionType,
  isObjectType,
  isScalarType,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLType,
} from 'graphql';
import { ensure, own } from '../../common/objects.js';
import { refersToShape } from './imports.js';
import { findModelHolders, type ModelHolders } from './loose/model-holders.js';
import type { Names } from './names.js';
import type { Rules } from '../model/rules.js';
import { isSurelyPresent, NATIVE_TYPES, scalarSetting } from '../model/scalar-settings.js';
import { INPUT, resultWrappers, SHAPE, wrapType, type Wrappers } from './wrap-type.js';

/** A named type's text in each kind of position. */
interface Texts {
  /** What resolvers receive in arguments. */
  readonly input: string;
  /** What resolvers return, and receive as a parent. */
  readonly value: string;
  /** In the full shapes of loose types, where no model stands in for it. */
  readonly plain: string;
  /** In loose results, where promises can stand at any depth. */
  readonly result: string;
  /** Whether a non-null position must rule out null and undefined. */
  readonly mayBeAbsent: boolean;
}

/** Writes GraphQL types as TypeScript. */
export class TypeTexts {
  readonly #rules: Rules;
  readonly #names: Names;
  readonly #texts = new Map<GraphQLNamedType, Texts>();
  readonly holders: ModelHolders;

  constructor(rules: Rules, names: Names) {
    this.#rules = rules;
    this.#names = names;
    this.holders = findModelHolders(rules);
  }

  of(type: GraphQLNamedType): Texts {
    return ensure(this.#texts, type, () => this.#describe(type));
  }

  /** An argument or an input field. `named` replaces the text of its named type. */
  input(type: GraphQLType, named?: string): string {
    return named ? wrapType(type, INPUT, () => named) : this.#wrap(type, INPUT, 'input');
  }

  result(type: GraphQLType): string {
    return this.#wrap(type, resultWrappers(this.#rules.settings), 'value');
  }

  /** A key of a plain shape, which resolvers also read, and so holds arrays and no promises. */
  shape(type: GraphQLType): string {
    return this.#wrap(type, SHAPE, 'value');
  }

  #wrap(type: GraphQLType, wrappers: Wrappers, position: 'input' | 'value'): string {
    return wrapType(type, wrappers, (named, isNonNull) => {
      const texts = this.of(named);
      return isNonNull && texts.mayBeAbsent ? `$Present<${texts[position]}>` : texts[position];
    });
  }

  #describe(type: GraphQLNamedType): Texts {
    if (isIntrospectionType(type)) return sameEverywhere(`$Introspected['${type.name}']`);
    const rules = this.#rules;
    const texts = isScalarType(type)
      ? this.#describeScalar(type.name)
      : sameEverywhere(this.#names.of(type.name));
    const model = rules.modelOf(type);
    const hasModel = !!model;
    const value = `${type.name}$Value`;
    if (!rules.isLoose(type)) {
      if (isObjectType(type)) {
        const data = looksLikeAnError(type) ? `${texts.value} & $NotAnError` : texts.value;
        return { ...texts, value: data, mayBeAbsent: hasModel };
      }
      if (!isAbstractType(type) || rules.isTagged(type)) return texts;
      return { ...texts, ...(hasModel && { value, result: value }), mayBeAbsent: true };
    }
    if (!this.holders.all.has(type)) return texts;
    const isOneType = model && !refersToShape(model, type.name);
    return { ...texts, value, result: isOneType ? value : `${type.name}$Result` };
  }

  #describeScalar(name: string): Texts {
    const native = own(NATIVE_TYPES, name);
    const setting = native
      ? this.#rules.settings.scalars.get(name)
      : scalarSetting(this.#rules, name);
    if (!setting && native) {
      return { ...sameEverywhere(native.input), value: native.output, result: native.output };
    }
    const input = native ? `${name}$Input` : this.#names.of(name);
    const isPresent =
      !!setting?.brand ||
      (isSurelyPresent(setting?.input) && isSurelyPresent(setting?.output ?? setting?.input));
    return {
      ...sameEverywhere(setting?.output ? `${name}$Output` : input),
      input,
      mayBeAbsent: !isPresent && !this.#rules.isLoose({ name }),
    };
  }
}

/** Errors as data tempt people to return an `Error`. */
function looksLikeAnError(type: GraphQLObjectType): boolean {
  const fields = type.getFields();
  return 'message' in fields && !('stack' in fields);
}

function sameEverywhere(text: string): Texts {
  return { input: text, value: text, plain: text, result: text, mayBeAbsent: false };
}
