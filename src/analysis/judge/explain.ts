// Turns the compiler's answer about one field and one model into a fault, in plain words.
import { getNamedType, isNonNullType, type GraphQLObjectType } from 'graphql';
import type { Field, Rules } from '../../core/model/rules.js';
import { propertyOf, type Model } from '../probe/models.js';
import type { Answer } from '../probe/run-compiler.js';
import type { Fault } from './finding-collector.js';
import type { Code } from '../../diagnostics/catalogue.js';
import type { Effect } from '../findings.js';

const LONGEST_TYPE = 80;

export interface Measured {
  readonly model: Model;
  readonly description: Answer | undefined;
  readonly answer: Answer | undefined;
}

export function explain(
  type: GraphQLObjectType,
  field: Field,
  measured: Measured,
  rules: Rules,
): Fault {
  const { kind, type: found = '' } = measured.answer ?? {};
  const { model } = measured;
  const name = modelName(measured, rules);
  const key = propertyOf(type, field, rules);
  const from = model.kind === 'declared' ? '' : `, which ${model.origin} gives,`;
  const anonymous = model.kind === 'declared' ? 'the model' : `what ${model.origin} gives`;
  const subject = name ? `\`${name}\`${from}` : anonymous;
  const property = name ? `\`${name}.${key}\`${from}` : `\`${key}\` of ${anonymous}`;
  const both = `${property} is \`${shortened(found)}\`, and the field is \`${String(field.type)}\``;
  const isNonNull = isNonNullType(field.type);
  const fault = (code: Code, effect: Effect, reason: string, outcome: string): Fault => {
    const message = `${type.name}.${field.name} has no resolver, and ${reason}. ${outcome}`;
    return { code, effect, reason, message };
  };
  const ifMissing = isNonNull ? 'fails' : 'null';

  if (kind === 'absent') {
    // A spread can add a key that the type does not have, and then the field works.
    const unless = 'unless the value holds more than its type says.';
    const where = model.kind === 'declared' ? '' : ' there';
    const outcome = isNonNull ? `A query that selects it${where} fails` : `It is null${where}`;
    const reason = `${subject} has no \`${key}\``;
    return fault('model-lacks-field', ifMissing, reason, `${outcome}, ${unless}`);
  }
  if (field.args.length > 0 && kind !== 'method') return argumentsIgnored(type, field);
  if (kind === 'partly') {
    const outcome = isNonNull ? 'A query fails for those.' : 'It is null for those.';
    const reason = `some members of ${subject} have no \`${key}\``;
    return fault('model-lacks-field', ifMissing, reason, outcome);
  }
  if (kind === 'nullable')
    return fault('model-nullable', 'fails', both, 'A query fails where it is null.');
  if (kind === 'member') {
    const reason = `${property} can be \`${shortened(found)}\`, which the enum ${getNamedType(field.type).name} lacks`;
    const effect = isNonNull ? 'fails' : 'wrong';
    return fault('model-enum-member', effect, reason, 'The field is an error for such a value.');
  }
  return fault(
    'model-type',
    'wrong',
    both,
    'The field is an error, or graphql converts the value.',
  );
}

export function argumentsIgnored(type: GraphQLObjectType, field: Field): Fault {
  const names = field.args.map(({ name }) => `\`${name}\``).join(', ');
  const message = `${type.name}.${field.name} has no resolver, so nothing reads ${names}. The answer is the same whatever a query asks for.`;
  return { code: 'arguments-ignored', effect: 'wrong', message };
}

/** The model's name, if it has one. */
export function modelName(
  { model, description }: Omit<Measured, 'answer'>,
  rules: Rules,
): string | undefined {
  const text =
    model.kind === 'declared' ? rules.modelOf(model.type)?.expression : description?.type;
  return text && text !== 'default' && /^[\w$.<>, ]{1,60}$/.test(text) ? text : undefined;
}

function shortened(type: string): string {
  return type.length > LONGEST_TYPE ? `${type.slice(0, LONGEST_TYPE)}...` : type;
}
