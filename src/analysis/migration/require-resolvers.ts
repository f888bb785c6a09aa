// The step that makes a forgotten resolver a compile error, while names and shapes stay as they are.
import { isInterfaceType, isObjectType } from 'graphql';
import { coordinateOf, splitCoordinate } from '../../core/model/resolver-slots.js';
import { holds, nodesAt } from '../../typescript/parse-module.js';
import { rangeOf } from '../../typescript/code-style.js';
import type { WrittenResolver } from '../resolver-index.js';
import { formOf, type Choices } from './choices.js';
import type { Fault } from './faults.js';
import { importsOf, resolversAround, type Subject } from './subject.js';
import type { Outcome, TrialScope, Trials } from './trials.js';
import type { TypedPlace } from './typed-places.js';

/** Each round answers every fault with the mildest remedy that is left. It ends when none is. */
export async function requireResolvers(
  start: Choices,
  subject: Subject,
  trials: Trials,
): Promise<Outcome> {
  let choices: Choices = { ...start, requiresResolvers: true };
  for (let scope: TrialScope = 'all'; ;) {
    const outcome = await trials.run(choices, scope);
    // Whether a resolver has come into sight is quick to ask.
    const hasUnseen = outcome.faults.some(({ missing }) => missing && isWritten(missing, subject));
    scope = hasUnseen ? 'troubled first' : 'all';
    const next = remedy(outcome, subject, trials.drafter.places);
    if (!next) return outcome;
    choices = next;
  }
}

function remedy(
  { draft, faults }: Outcome,
  subject: Subject,
  places: readonly TypedPlace[],
): Choices | undefined {
  const { choices } = draft;
  const [excused, listedApart] = [new Set(choices.excused), new Set(choices.listedApart)];
  const open = places.filter((place) => (choices.forms.get(place) ?? 0) < place.forms.length - 1);
  const unchecked = new Set(choices.unchecked);
  const errors = faults.filter((fault) => {
    const resolver = fault.missing ? undefined : castResolverAt(fault, open, choices, subject);
    if (resolver) unchecked.add(resolver);
    return !fault.missing && !resolver && coordinatesIn(fault).length === 0;
  });

  // An error inside a place can cause others far away, so those wait for the next round.
  const tiers = errors.map((fault) => placesBehind(fault, open, subject));
  const firsts = tiers.map((one) => one.findIndex(({ length }) => length > 0));
  const reach = Math.max(1, Math.min(...firsts.filter((at) => at >= 0)));
  const moved = new Set(
    tiers.flatMap((one, index) => ((firsts[index] ?? 0) <= reach && one[firsts[index] ?? 0]) || []),
  );

  for (const coordinate of faults.flatMap((fault) => fault.missing ?? coordinatesIn(fault))) {
    const hiding = placesHiding(coordinate, open, choices, subject);
    const mayList =
      draft.check?.isNew && isWritten(coordinate, subject) && !choices.listedApart.has(coordinate);
    if (hiding.length > 0) for (const place of hiding) moved.add(place);
    else if (mayList) listedApart.add(coordinate);
    else if (mayExcuse(coordinate, subject)) {
      excused.add(coordinate);
      listedApart.delete(coordinate);
    }
  }

  const forms = new Map(choices.forms);
  for (const place of moved) forms.set(place, (forms.get(place) ?? 0) + 1);
  const next = { ...choices, forms, excused, unchecked, listedApart };
  const hasGrown = (['excused', 'unchecked', 'listedApart'] as const).some(
    (key) => next[key].size > choices[key].size,
  );
  return moved.size > 0 || hasGrown ? next : undefined;
}

/** The resolver with the fault, if a cast had excused it, and it is still checked. */
function castResolverAt(
  fault: Fault,
  open: readonly TypedPlace[],
  choices: Choices,
  subject: Subject,
): WrittenResolver | undefined {
  const { path, offset = -1 } = fault;
  const place = open.find(({ file, node }) => file.path === path && holds(node, offset));
  if (!place || !formOf(place, choices)?.takesUnchecked) return undefined;
  return resolversAround(place.file, offset, subject).find(
    (one) => one.key !== undefined && !choices.unchecked.has(one),
  );
}

/** The places that may have caused an error, in tiers from the likeliest. */
function placesBehind(
  { path, offset = -1 }: Fault,
  open: readonly TypedPlace[],
  subject: Subject,
): TypedPlace[][] {
  const here = open.filter(({ file }) => file.path === path);
  const imports = importsOf(path, subject.project);
  const near = [...here, ...open.filter(({ file }) => imports.includes(file.path))];
  const file = subject.uses.fileAt(path);
  const { start, end } = rangeOf(
    (file && nodesAt(file.program, offset).at(-2)) ?? { type: 'Noop' },
  );
  const words = new Set(file?.text.slice(start, end).match(/[\w$]+/g));
  const isNamed = ({ node }: TypedPlace): boolean =>
    node.type === 'VariableDeclarator' && 'name' in node.id && words.has(node.id.name);
  return [
    // The places are sorted so that the innermost comes first.
    here.filter(({ node }) => holds(node, offset)).slice(0, 1),
    near.filter(({ hasValue }) => !hasValue),
    near.filter(isNamed),
    near,
    open.filter(({ hasValue }) => !hasValue),
    [...open],
  ];
}

/** The places around a written resolver whose type hides it, and whose next form would not. */
function placesHiding(
  coordinate: string,
  open: readonly TypedPlace[],
  choices: Choices,
  subject: Subject,
): TypedPlace[] {
  const spans = subject.coverage.written.resolvers
    .filter(({ typeName, key }) => coordinateOf(typeName, key) === coordinate)
    .map(({ at }) => at);
  return open.filter((place) => {
    const next = place.forms[(choices.forms.get(place) ?? 0) + 1];
    const isAround = spans.some(
      ({ source, start }) => source.path === place.file.path && holds(place.node, start),
    );
    return isAround && !formOf(place, choices)?.showsKeys && next?.showsKeys;
  });
}

/** Those that `createResolvers` or `createSchema` names as missing. */
export function coordinatesIn({ lines }: Fault): string[] {
  const text = lines.filter((line) => line.includes('MissingResolvers')).join();
  return Array.from(text.matchAll(/"(\w+(?:\.\w+)?)"/g), ([, coordinate = '']) => coordinate);
}

export function isWritten(coordinate: string, { server, coverage }: Subject): boolean {
  const [typeName, key] = splitCoordinate(coordinate);
  const type = server.schema.graphql.getType(typeName);
  return !!type && coverage.hasOwn(type, key);
}

/** Only a field of a loose type can be excused, and never one that is required already. */
function mayExcuse(coordinate: string, { server, rules }: Subject): boolean {
  const [typeName, key = ''] = splitCoordinate(coordinate);
  const type = server.schema.graphql.getType(typeName);
  if (!isObjectType(type) && !isInterfaceType(type)) return false;
  return key in type.getFields() && rules.isLoose(type) && !rules.required.requirementOf(type, key);
}
