// Finds options that are worth a trial. One line of config is better than many edits.
import type * as t from '@babel/types';
import { getNamedType, isInterfaceType, isObjectType, isScalarType } from 'graphql';
import { dirname } from 'node:path';
import { entriesOf, groupBy } from '../../common/objects.js';
import { nodesAt } from '../../typescript/parse-module.js';
import { isPath } from '../../typescript/specifiers.js';
import { valuesTakenBy } from '../probe/scalar-values.js';
import { annotationOf, isFunction } from '../source/syntax.js';
import type { Choices } from './choices.js';
import { specifierFor } from './edit-file.js';
import type { Fault } from './faults.js';
import type { Option } from './options.js';
import type { Subject, UsingFile } from './subject.js';

/** Options that tell the generator what the server does anyway. A trial decides whether each can stay. */
export function suggestOptions(subject: Subject): Option[][] {
  return [contextOption(subject), inheritOption(subject), scalarOptions(subject)].filter(
    ({ length }) => length > 0,
  );
}

/** A strict shape's `ID` may be a number too. Code that was written for strings keeps them with one line. */
export function optionsAgainst(
  faults: readonly Fault[],
  { options }: Choices,
  { server }: Subject,
): Option[] {
  const isSet = server.settings.scalars.has('ID') || options.some(({ path }) => path[1] === 'ID');
  const isAboutIds = ({ lines }: Fault): boolean =>
    lines.some((line) => line.includes("ype 'string | number'"));
  return !isSet && faults.some(isAboutIds) ? [{ path: ['scalars', 'ID'], value: 'string' }] : [];
}

function inheritOption({ server, coverage, rules }: Subject): Option[] {
  if (!coverage.written.inheritsFromInterfaces || server.settings.inherit.size > 0) return [];
  const sharing = server.schema.types
    .filter(isInterfaceType)
    .filter((type) => rules.fieldsOf(type).some(({ name }) => coverage.has(type, name)));
  return sharing.length > 0 ? [{ path: ['inherit'], value: sharing.map(({ name }) => name) }] : [];
}

/** A model may hold any value that the scalar's implementation takes, such as a date in a string. */
function scalarOptions({ server, output, coverage, project, rules }: Subject): Option[] {
  const modelled = server.schema.types.filter(isObjectType).filter((type) => rules.hasModel(type));
  const read = new Set(
    modelled.flatMap((type) =>
      rules
        .fieldsOf(type)
        .flatMap((field) => (coverage.has(type, field.name) ? [] : getNamedType(field.type))),
    ),
  );
  return [...read].filter(isScalarType).flatMap((type) => {
    const input = entriesOf(output.config.scalars)[type.name];
    const [written] = coverage.resolversOf(type);
    if (!written || !rules.isLoose(type) || typeof input !== 'string' || !/^[\w |]+$/.test(input))
      return [];
    const given = input.split('|').map((one) => one.trim());
    const isWider = (one: string): boolean => one !== 'number' && !given.includes(one);
    const wider = valuesTakenBy(written, project).types.filter(isWider);
    if (wider.length === 0 || given.includes('any') || given.includes('unknown')) return [];
    return {
      path: ['scalars', type.name],
      value: { input, output: [...given, ...wider].join(' | ') },
    };
  });
}

/** With no `contextType`, a strict resolver's context is unknown. The code says what it should be. */
function contextOption(subject: Subject): Option[] {
  const { server, files, names, coverage } = subject;
  if (server.settings.contextType) return [];
  const given = [...files.values()].flatMap((file) => {
    const asArguments = file.uses
      .filter(({ name }) => names.isWholeMap(name) || names.meaningOf(name)?.isResolvers)
      .map(
        ({ ancestors: [parent] }) =>
          parent?.type === 'TSTypeReference' && parent.typeParameters?.params[0],
      );
    const asParameters = coverage.written.resolvers
      .filter(({ at }) => at.source.path === file.path)
      .map(({ at }) => contextParameterAt(file, at.start));
    return [...asArguments, ...asParameters].flatMap(
      (type) => (type && exportBehind(type, file, subject)) || [],
    );
  });
  const [commonest] = [...groupBy(given, (one) => one).values()].sort(
    (a, b) => b.length - a.length,
  );
  return commonest ? [{ path: ['contextType'], value: commonest[0] }] : [];
}

function contextParameterAt({ program }: UsingFile, key: number): t.TSType | undefined {
  const [, property] = nodesAt(program, key);
  const resolver = property?.type === 'ObjectProperty' ? property.value : property;
  const context = resolver && isFunction(resolver) ? resolver.params[2] : undefined;
  return context && 'typeAnnotation' in context ? annotationOf(context.typeAnnotation) : undefined;
}

/** The type as the config names it, if some module exports it. */
function exportBehind(
  type: t.TSType,
  { path, table }: UsingFile,
  subject: Subject,
): string | undefined {
  if (type.type !== 'TSTypeReference' || type.typeName.type !== 'Identifier' || type.typeParameters)
    return undefined;
  const local = type.typeName.name;
  const imported = table.imports.get(local);
  const name = imported?.name ?? table.exports.find((one) => one.local === local)?.name;
  const file = imported ? subject.project.resolve(imported.from, path) : path;
  if (!name || name === 'default' || (!file && isPath(imported?.from ?? ''))) return undefined;
  return `${file ? specifierFor(file, dirname(subject.server.outputPath), subject) : imported?.from}#${name}`;
}
