import {
  getNamedType,
  isNonNullType,
  isScalarType,
  isSpecifiedScalarType,
  type GraphQLObjectType,
} from 'graphql';
import type { Field, Rules } from '../../core/model/rules.js';
import { UNREACHED, UNUSED } from '../findings.js';
import type { Model } from '../probe/models.js';
import type { Question } from '../probe/probe.js';
import { argumentsIgnored, explain, modelName, type Measured } from './explain.js';
import type { AuditContext, DeferredCheck } from './judge.js';
import type { Fault, Outcome } from './finding-collector.js';

interface ModelQuestion {
  readonly model: Model;
  readonly answer: Question;
}

/** With fewer absent fields than this, a model is believed whatever share they are. */
const MANY_ABSENT = 4;

/** Asks the probe about each field of the type that has no resolver. */
export function judgeFields(type: GraphQLObjectType, audit: AuditContext): DeferredCheck {
  const asked: ModelQuestion[] = [];
  const pending = audit.rules
    .fieldsOf(type)
    .map((field) => ({ field, outcome: judgeField(type, field, asked, audit) }));
  return (findings) =>
    findings.account(
      type,
      pending.map(({ field, outcome }) => ({ field, outcome: outcome() })),
    );
}

function judgeField(
  type: GraphQLObjectType,
  field: Field,
  ofType: ModelQuestion[],
  audit: AuditContext,
): () => Outcome {
  const { rules, coverage, finder, probe } = audit;
  const requirement = audit.measuring.required.requirementOf(type, field.name);
  if (!requirement || coverage.has(type, field.name)) return () => undefined;
  if (requirement === 'always') return () => missingResolver(type, field, audit);

  const { list, hasTyped, gap } = finder.of(type);
  const ask = (model: Model): (() => Measured) => {
    const [description, answer] = [probe.describe(model), probe.measure(model, type, field)];
    ofType.push({ model, answer });
    return () => ({ model, description: description(), answer: answer() });
  };
  const asked = list.map((model) => {
    const candidates = finder.candidatesFor(model);
    return { own: ask(model), candidates: candidates && ask(candidates) };
  });
  return () => {
    const all = asked.map(({ own, candidates }) => {
      const possible = candidates?.();
      return possible && holdsForAll(possible, field) ? possible : own();
    });
    const reasons = all.map(
      (measured) =>
        whyUnknown(measured, rules.isLoose(type)) ??
        whyDistrusted(measured, ofType, rules) ??
        whyUnsure(measured, field, hasTyped, audit),
    );
    const unknown =
      gap ?? [...reasons, ...list.map((model) => hiddenBy(model, audit))].find(Boolean);
    const known = all.filter(({ description }, index) => description && !reasons[index]);
    const given = known.filter(({ answer }) => answer?.kind !== 'empty');
    const isEmpty = given.length < known.length;
    // A nullable field may well be missing from some values. It is a fault if it is from all.
    const mayLack = !isNonNullType(field.type) && rules.isLoose(type);
    const isSupplied = ({ answer }: Measured): boolean =>
      !answer || (mayLack && answer.kind === 'partly');
    const faults = given.filter((one) => !isSupplied(one));
    const someSupply = faults.length < given.length;
    const misfit =
      faults.find(({ answer }) => !mayLack || answer?.kind !== 'absent') ??
      (someSupply || isEmpty || unknown ? undefined : faults[0]);
    if (misfit) return explain(type, field, misfit, rules);
    // The generated type has no method, so nothing that is held to it can read an argument.
    const isHeld = hasTyped && (list.length === 0 || !gap);
    const isShaped = isHeld || all.some(({ answer }) => answer?.kind === 'declared');
    if (field.args.length > 0 && isShaped && !given.some(({ answer }) => !answer))
      return argumentsIgnored(type, field);
    if (someSupply && mayLack) return undefined;
    if (list.length === 0 && !hasTyped)
      return unknown ?? (finder.isUsed(type) ? UNREACHED : UNUSED);
    if (unknown || someSupply || list.length === 0) return unknown;
    return isEmpty
      ? 'Its values only ever have null or an empty list there, which may stand in for a resolver.'
      : 'No value of it was found.';
  };
}

/** What holds for every value that may be of the type holds for those that are, whichever they are. */
function holdsForAll({ description, answer }: Measured, field: Field): boolean {
  if (description?.kind !== 'plain' && description?.kind !== 'tagged') return false;
  return isNonNullType(field.type) ? !answer : answer?.kind === 'absent';
}

function missingResolver(type: GraphQLObjectType, field: Field, { rules }: AuditContext): Fault {
  const code = 'resolver-missing';
  const subject = `${type.name}.${field.name} has no resolver`;
  if (rules.isSubscription(type))
    return { code, effect: 'fails', message: `${subject}. Subscribing to it fails.` };
  const reason = rules.isRoot(type) ? '' : ', and the schema or the config asks for one';
  return isNonNullType(field.type)
    ? { code, effect: 'fails', message: `${subject}${reason}. A query that selects it fails.` }
    : { code, effect: 'null', message: `${subject}${reason}. It is always null.` };
}

/** On a strict type, a type that says too little is a fault. On a loose one, it may hide a right value. */
function whyUnknown(
  { model, description, answer }: Measured,
  isLoose: boolean,
): string | undefined {
  const source = model.kind === 'declared' ? 'Its model' : `What ${model.origin} gives`;
  if (description?.kind === 'failed' || answer?.kind === 'failed')
    return 'The compiler gave up on its types.';
  if (model.kind === 'deeper')
    return description && `What ${model.origin} gives is nested deeper than was followed.`;
  if (answer?.kind === 'declared')
    return `${source} is declared as the generated type, whose optional keys prove nothing.`;
  if (description?.kind === 'any' && model.kind === 'member')
    return `Nothing shows which values of ${model.origin} are of this type.`;
  if (description?.kind === 'any' && (isLoose || !answer))
    return `${source} is \`any\`, or does not resolve.`;
  if (answer?.kind === 'any') return `${source} has \`any\` there.`;
  if (!isLoose || !answer) return undefined;
  if (description?.kind === 'open' || description?.type === 'object')
    return `${source} does not say which keys it has.`;
  if (answer.kind === 'unloaded')
    return `${source} has an optional key there, which may be a relation that is never loaded.`;
  if (answer.kind === 'populated')
    return `${source} has an id or a document there, and only the query knows which.`;
  return answer.kind === 'wide'
    ? `${source} has \`${answer.type}\` there, which may hold anything.`
    : undefined;
}

/** Why a fault that the types show may be none. */
function whyUnsure(
  { model, answer }: Measured,
  field: Field,
  hasTyped: boolean,
  { coverage, probe, scalarValues }: AuditContext,
): string | undefined {
  const isPlaceholder = answer?.kind === 'nullable' && answer.type === 'null';
  const isMissing = isPlaceholder || answer?.kind === 'absent' || answer?.kind === 'partly';
  if (isMissing && model.kind !== 'declared' && probe.isAssigned(field.name, model))
    return 'The code assigns such a key to an object that it has made, and no type shows that.';
  if (field.args.length > 0) return undefined;
  // The compiler accepted the declared type, so a generic function has probably widened this one.
  if (answer?.kind === 'mixed' && hasTyped)
    return 'The type that is inferred for it is wider than the one that is declared.';
  const named = getNamedType(field.type);
  const isCustom = isScalarType(named) && !isSpecifiedScalarType(named);
  if ((answer?.kind !== 'other' && answer?.kind !== 'mixed') || !isCustom) return undefined;
  const isOpen = scalarValues.get(named.name)?.isOpen ?? !!coverage.doubtAbout(named);
  return isOpen
    ? `The value is \`${answer.type}\`, and only the implementation of ${named.name} knows whether it takes that.`
    : undefined;
}

/** The type that is inferred for `{ ...record, id }` has `id` alone, though the value has more. */
function whyDistrusted(
  measured: Measured,
  ofType: readonly ModelQuestion[],
  rules: Rules,
): string | undefined {
  const { model } = measured;
  if (model.kind === 'declared' || measured.answer?.kind !== 'absent' || modelName(measured, rules))
    return undefined;
  const kinds = ofType.filter((one) => one.model === model).map(({ answer }) => answer()?.kind);
  const absent = kinds.filter((kind) => kind === 'absent').length;
  return absent >= MANY_ABSENT && absent > kinds.length / 2
    ? `The type that is inferred for ${model.origin} lacks most fields. A spread may hide them.`
    : undefined;
}

/** Why some of a property's values are unknown: a model above it is `any`. */
function hiddenBy(model: Model, audit: AuditContext, seen = new Set<Model>()): string | undefined {
  if (!('parents' in model) || seen.has(model)) return undefined;
  seen.add(model);
  for (const parent of model.parents) {
    const kind = audit.probe.describe(parent)()?.kind;
    const reason =
      kind === 'any' || kind === 'open'
        ? `Some of what ${model.origin} is read from is unknown.`
        : hiddenBy(parent, audit, seen);
    if (reason) return reason;
  }
  return undefined;
}
