// Renames the strings and keys that surely mean the type or the field, and doubts those that may.
import type * as t from '@babel/types';
import { isAbstractType, isEnumType, isInputObjectType, isObjectType } from 'graphql';
import { stringValue, visitNodes } from '../../typescript/parse-module.js';
import type { CodeFile } from '../generated-uses.js';
import { isMember, plainKey } from '../source/syntax.js';
import { keepsKeyInValues } from './kept-bindings.js';
import { nameSpan, pathOf, spanKey, type Renaming } from './renaming.js';
import { isMatchKey, isTag, isUncheckedField, keyOf, typeResolverOf } from './tags.js';

const OPERATION = /^\s*(#graphql\s*)?(\{|(query|mutation|subscription|fragment)\b[^{]*\{)/;

export class LiteralRenamer {
  readonly #renaming: Renaming;
  readonly #changedExports: ReadonlyMap<string, string>;
  readonly #typeKeys: ReadonlySet<string>;
  readonly #resolverFiles: ReadonlySet<string>;
  readonly #isObject: boolean;
  /** Whether the config has another schema, which may have a type of the same name. */
  readonly #hasRival: boolean;
  /** Whether a key of `match` with the name can only mean the type. */
  readonly #ownsMatchKeys: boolean;
  /** Whether keys of plain values change with the field. */
  readonly #changesValues: boolean;
  /** The places of each `__resolveType` that returned the old name. */
  readonly #typeResolvers = new Set<string>();

  constructor(renaming: Renaming, changedExports: ReadonlyMap<string, string>) {
    const { oldName, isField, typeNames, rules, context } = renaming;
    const { resolvers } = context.written;
    this.#renaming = renaming;
    this.#changedExports = changedExports;
    this.#typeKeys = new Set(resolvers.flatMap(({ typeSpans }) => typeSpans.map(spanKey)));
    this.#resolverFiles = new Set(resolvers.map(({ at }) => pathOf(at.source)));
    this.#isObject = !isField && isObjectType(rules.schema.graphql.getType(oldName));
    const schemas = context.workspace.outputs.map(({ pointers }) => JSON.stringify(pointers));
    this.#hasRival = new Set(schemas).size > 1;
    this.#ownsMatchKeys = !rules.schema.types.some((type) =>
      isEnumType(type)
        ? type.getValue(oldName)
        : isInputObjectType(type) && oldName in type.getFields(),
    );
    this.#changesValues = isField && typeNames.some((name) => !keepsKeyInValues(renaming, name));
  }

  renameIn(file: CodeFile): void {
    const renaming = this.#renaming;
    const isOfServer = this.#resolverFiles.has(file.path) || renaming.uses.in(file.path).length > 0;
    visitNodes(file.program, (node, ancestors) => {
      const [parent] = ancestors;
      if (!parent || ('source' in parent && parent.source === node)) return;
      const isKey = 'key' in parent && parent.key === node && keyOf(parent) !== undefined;
      const isProperty = isMember(parent) && parent.property === node && !parent.computed;
      const isQualified = parent.type === 'TSQualifiedName' && parent.right === node;
      if (isKey || isProperty) {
        if (plainKey(node) === renaming.oldName) this.#key(file, node, ancestors, isOfServer);
      } else if (node.type === 'Identifier') {
        if ((isQualified || parent.type === 'TSImportType') && this.#changedExports.has(node.name))
          this.#doubt(file, node, `If this is the generated ${node.name}, its name changes.`);
      } else if (node.type === 'StringLiteral' || node.type === 'TemplateLiteral')
        this.#string(file, node, ancestors, isOfServer);
    });
  }

  /** To be called last: a tag that no literal gave may come from data. */
  doubtComputedTags(): void {
    const { oldName, rules, context } = this.#renaming;
    const schema = rules.schema.graphql;
    const holders = rules.schema.types
      .filter(
        (type) =>
          isAbstractType(type) &&
          schema.getPossibleTypes(type).some(({ name }) => name === oldName),
      )
      .map(({ name }) => name);
    if (!this.#isObject || holders.length === 0) return;
    const { resolvers, computedTag } = context.written;
    const message = `This computes the name of a type, which may be ${oldName}.`;
    if (computedTag) this.#renaming.doubt(message, computedTag);
    for (const { typeName, key, at } of resolvers) {
      if (
        key === '__resolveType' &&
        holders.includes(typeName) &&
        !this.#typeResolvers.has(spanKey(at))
      )
        this.#renaming.doubt(message, at);
    }
  }

  #string(file: CodeFile, node: t.Node, ancestors: readonly t.Node[], isOfServer: boolean): void {
    const renaming = this.#renaming;
    const { oldName, newName, isField } = renaming;
    const span = nameSpan(file, node);
    const text = stringValue(node) ?? file.text.slice(span.start, span.end);
    if (!text.includes(oldName)) return;
    const respelt = /^\w+\.\w+$/.test(text) ? renaming.respell(text) : text;
    const mayBeTag = text === oldName && this.#isObject && (isOfServer || !this.#hasRival);
    const resolver = mayBeTag && typeResolverOf(node, ancestors);
    if (resolver) this.#typeResolvers.add(spanKey({ ...span, start: resolver.start ?? 0 }));
    if (resolver || (mayBeTag && isTag(file, node, ancestors))) renaming.edit(span, newName);
    else if (respelt !== text && isUncheckedField(file, node, ancestors))
      renaming.edit(span, respelt);
    else if (respelt !== text || (text === oldName && (isOfServer || !isField)))
      this.#doubt(file, node, `The string '${text}' may mean the ${isField ? 'field' : 'type'}.`);
    else if (OPERATION.test(text) && new RegExp(`\\b${oldName}\\b`).test(text))
      this.#doubt(file, node, `This operation may use ${oldName}.`);
  }

  #key(file: CodeFile, node: t.Node, ancestors: readonly t.Node[], isOfServer: boolean): void {
    const renaming = this.#renaming;
    const { oldName, newName, isField, typeNames } = renaming;
    const [parent, object] = ancestors;
    const span = nameSpan(file, node);
    if (renaming.isEdited(span)) return;
    const isHandler = this.#isObject && isMatchKey(file, ancestors);
    const isCase = isHandler && this.#ownsMatchKeys && (isOfServer || !this.#hasRival);
    if (isCase || (!isField && this.#isInResolverMap(file, object))) {
      const isShorthand = parent?.type === 'ObjectProperty' && parent.shorthand;
      renaming.edit(span, isShorthand ? `${newName}: ${oldName}` : newName);
      return;
    }
    // As in `resolvers.Ship.crew`.
    const holder = parent && isMember(parent) && isMember(parent.object) && parent.object.property;
    const isOfType = !!holder && typeNames.includes(plainKey(holder) ?? '');
    if (isHandler || isOfType || (isOfServer && (!isField || this.#changesValues)))
      this.#doubt(file, node, `The key ${oldName} may mean the ${isField ? 'field' : 'type'}.`);
  }

  /** An entry with no resolver in it, as in `Ship: {}`, is known by the entries beside it. */
  #isInResolverMap(file: CodeFile, object: t.Node | undefined): boolean {
    if (object?.type !== 'ObjectExpression') return false;
    const { source } = nameSpan(file, object);
    return object.properties.some(({ start }) =>
      this.#typeKeys.has(spanKey({ source, start: start ?? 0, end: 0 })),
    );
  }

  #doubt(file: CodeFile, node: t.Node, message: string): void {
    const span = nameSpan(file, node);
    if (!this.#renaming.isEdited(span) && !this.#renaming.isDoubted(span))
      this.#renaming.doubt(message, span);
  }
}
