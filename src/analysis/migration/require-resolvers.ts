// The step that makes a forgotten resolver a compile error, while names and shapes stay as they are.
import { isInterfaceType, isObjectType } from 'graphql';
import { coordinateOf } from '../../core/model/resolver-slots.js';
import { holds, nodesAt } from '../../typescript/parse-module.js';
import { rangeOf } from '../../typescript/code-style.js';
import { formOf, type Choices } from './choices.js';
import type { Fault } from './faults.js';
import { importsOf, type Subject } from './subject.js';
import type { Outcome, Trials } from './trials.js';
import type { TypedPlace } from './typed-places.js';

/** Each round answers every fault with the mildest remedy that is left. It ends when none is. */
export async function requireResolvers(
  start: Choices,
  subject: Subject,
  trials: Trials,
): Promise<Outcome> {
  let choices: Choices = { ...start, requiresResolvers: true };
  // A map that only lacks what nobody has written must not be taken for a part.
  const unwritten = (await trials.findMissing(choices)).filter((one) => !isWritten(one, subject));
  choices = { ...choices, excused: new Set(unwritten.filter((one) => mayExcuse(one, subject))) };

  for (let isFirst = true; ; isFirst = false) {
    const outcome = await trials.run(choices, isFirst);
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
  const errors = faults.filter(({ missing }) => !missing);

  // An error inside a place can cause others far away, so those wait for the next round.
  const tiers = errors.map((fault) => placesBehind(fault, open, subject));
  const nearest = Math.min(
    ...tiers.map((one) => one.findIndex(({ length }) => length > 0)).filter((at) => at >= 0),
  );
  const moved = new Set(tiers.flatMap((one) => one[nearest] ?? []));

  const missing = faults.flatMap((fault) => fault.missing ?? coordinatesIn(fault));
  const hiding = missing.map((coordinate) => placesHiding(coordinate, open, choices, subject));
  for (const place of hiding.flat()) moved.add(place);
  for (const coordinate of moved.size === 0 ? missing : []) {
    if (draft.check?.isNew && isWritten(coordinate, subject) && !listedApart.has(coordinate))
      listedApart.add(coordinate);
    else if (mayExcuse(coordinate, subject)) {
      excused.add(coordinate);
      listedApart.delete(coordinate);
    }
  }

  const isSame =
    excused.size === choices.excused.size && listedApart.size === choices.listedApart.size;
  if (moved.size === 0 && isSame) return undefined;
  const forms = new Map(choices.forms);
  for (const place of moved) forms.set(place, (forms.get(place) ?? 0) + 1);
  return { ...choices, forms, excused, listedApart };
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
  const [typeName = '', key] = coordinate.split('.');
  const type = server.schema.graphql.getType(typeName);
  return !!type && coverage.hasOwn(type, key);
}

/** Only a field of a loose type can be excused, and never one that is required already. */
function mayExcuse(coordinate: string, { server, rules }: Subject): boolean {
  const [typeName = '', key = ''] = coordinate.split('.');
  const type = server.schema.graphql.getType(typeName);
  if (!isObjectType(type) && !isInterfaceType(type)) return false;
  return key in type.getFields() && rules.isLoose(type) && !rules.required.requirementOf(type, key);
}
