// Guesses which strict types caused an error. A wrong guess only costs another run of the compiler.
import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isLeafType,
  isListType,
  type GraphQLNamedType,
} from 'graphql';
import type { Field } from '../../core/model/rules.js';
import { realModelOf } from '../probe/measuring.js';
import type { Fault } from './faults.js';
import { importsOf, type Subject } from './subject.js';
import { surroundingsOf } from './surroundings.js';

/** A member such as `id` is in most types, and must not crowd out the other evidence. */
const MOST_HINTED = 3;

/** The names of all the schema's types, the likeliest first. */
export function suspectsOf(fault: Fault, subject: Subject): string[] {
  const { server, names } = subject;
  const { graphql, types } = server.schema;
  const typesNamed = (words: readonly string[], takesMaps: boolean): GraphQLNamedType[] =>
    words.flatMap((word) => {
      const meaning = names.meaningOf(word);
      return (
        (meaning && (takesMaps || !meaning.isResolvers) && graphql.getType(meaning.typeName)) || []
      );
    });

  const [first = '', ...deeper] = fault.lines;
  // The last lines say most exactly what does not fit, and a line ends with what was expected.
  const inDetail = [...deeper].reverse().flatMap(quotedWords);
  const { fields, uses, words } = surroundingsOf(fault, subject);
  const owners = fields.map(({ owner }) => owner);
  const used = typesNamed(
    uses.map(({ name }) => name),
    true,
  );
  const inputs = reachedFrom(
    fields.flatMap(({ field }) => field?.args.map(({ type }) => getNamedType(type)) ?? []),
    subject,
  );
  const results = fields.flatMap(({ field }) => (field ? getNamedType(field.type) : []));
  const named = typesNamed([...inDetail, ...quotedWords(first)], false);

  const inFiles = typesNamed(
    [fault.path, ...importsOf(fault.path, subject.project)]
      .flatMap((path) => subject.files.get(path)?.uses ?? [])
      .map(({ name }) => name),
    true,
  );

  // The marked code names the member that it reads, and whoever has that member decides its type.
  const last = fault.lines.at(-1) ?? '';
  const hints = new Set([...words, ...quotedWords(last)]);
  const membersIn = (
    holders: readonly GraphQLNamedType[],
  ): (Member & { owner: GraphQLNamedType })[] =>
    holders
      .filter((type) => !subject.rules.isRoot(type))
      .flatMap((owner) => membersOf(owner).map((one) => ({ ...one, owner })));
  const members = [
    ...membersIn(inputs),
    ...fields.flatMap(({ owner, field }) => field?.args.map((one) => ({ ...one, owner })) ?? []),
    ...membersIn(reachedFrom(used, subject, 3)),
    ...membersIn(reachedFrom(inFiles, subject, 3)),
  ].filter(({ name }) => hints.has(name));
  const hinted = members.map(({ owner }) => owner);
  // A client's result or a helper's parameter leads to types that the file never names.
  const anywhere = membersIn(types).filter(({ name }) => hints.has(name));
  // A scalar that the config gives no type is `any` while it is loose, and then `unknown`.
  const untyped = /\bunknown\b/.test(last)
    ? [...[...members, ...anywhere].map(({ type }) => getNamedType(type)), ...types].filter(
        ({ name }) => subject.rules.isCustomScalar(name) && !server.settings.scalars.has(name),
      )
    : [];
  // A strict type's lists are read-only, whatever their items are.
  const listHolders = members
    .filter(({ type }) => /'readonly /.test(last) && isListType(getNullableType(type)))
    .sort((a, b) => +named.includes(getNamedType(b.type)) - +named.includes(getNamedType(a.type)))
    .map(({ owner }) => owner);

  const ranked = [
    // A model that is written by hand stays as it is, so its field's type is what changed.
    ...(fault.missing && owners.some((one) => realModelOf(one, subject.rules)) ? results : []),
    ...(fault.missing ? owners : []),
    ...typesNamed(fault.declarations, fault.offset === undefined),
    ...untyped.slice(0, 1),
    ...listHolders.slice(0, 1),
    ...typesNamed(inDetail, false).slice(0, 1),
    ...(deeper.length === 0 ? named.slice(0, 1) : []),
    ...untyped,
    ...listHolders,
    ...hinted.slice(0, MOST_HINTED),
    ...named,
    ...results,
    ...owners,
    ...typesNamed([...fault.declarations, ...fault.lines.flatMap(quotedWords)], true),
    ...hinted,
    ...used,
    ...anywhere.slice(0, MOST_HINTED).map(({ owner }) => owner),
    ...inputs,
    // The compiler names one nested object at a time, and the next is usually much like it.
    ...reachedFrom([...named, ...results, ...used], subject).sort(
      (a, b) => +isLeafType(a) - +isLeafType(b),
    ),
    ...inFiles,
    ...types,
  ];
  return [...new Set(ranked.map(({ name }) => name))];
}

/** The words of a message's last quotation come first. Those outside quotes are prose. */
function quotedWords(line: string): string[] {
  const quotations = Array.from(
    line.matchAll(/(?<=^|\s)'(.*?)'(?=$|[\s.,:])/g),
    ([, text = '']) => text,
  );
  return (quotations.length > 0 ? quotations.reverse() : [line]).flatMap(
    (text) => text.match(/[\w$]+/g) ?? [],
  );
}

type Member = Pick<Field, 'name'> & { readonly type: Parameters<typeof getNamedType>[0] & object };

function membersOf(type: GraphQLNamedType): readonly Member[] {
  return 'getFields' in type ? (Object.values(type.getFields()) as Member[]) : [];
}

/** The types themselves, and then those that their members lead to, the nearest first. */
function reachedFrom(
  start: readonly GraphQLNamedType[],
  subject: Subject,
  depth = 6,
): GraphQLNamedType[] {
  const reached = new Set(start);
  for (let level = 0; level < depth; level++) {
    for (const type of [...reached].filter((one) => !subject.rules.isRoot(one))) {
      for (const member of membersOf(type)) reached.add(getNamedType(member.type));
      if (isAbstractType(type))
        for (const member of subject.rules.membersOf(type)) reached.add(member);
    }
  }
  return [...reached];
}
