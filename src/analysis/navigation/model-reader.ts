// Finds where a model's properties are declared. A type that only the compiler can work out, such as
// a mapped or an inferred one, has none here.
import type * as t from '@babel/types';
import { ensure } from '../../common/objects.js';
import { PLACEHOLDER, type TypeSpec } from '../../core/options/type-spec.js';
import { moduleTable } from '../../typescript/module-table.js';
import { stringValue, tryParseModule } from '../../typescript/parse-module.js';
import type { Project } from '../../typescript/project.js';
import type { Server } from '../../workspace/servers/server.js';
import { placeIn, TypeScopes, type Declared, type FileRange, type Scope } from './type-scopes.js';

/** A property that is written in the config has no place. */
type Property = readonly [name: string, place: FileRange | undefined];

export interface Model {
  readonly name: string;
  readonly place: FileRange | undefined;
  readonly properties: ReadonlyMap<string, FileRange | undefined>;
}

/** Where a type is written. */
interface Context {
  readonly scope: Scope;
  /** What the type parameters stand for. */
  readonly parameters: ReadonlyMap<string, Written | undefined>;
  /** The declarations on the way here, because a type can be built on itself. */
  readonly trail: readonly t.Node[];
}

type Written = readonly [node: t.Node, context: Context];

const KEEPING_KEYS = ['Partial', 'Readonly', 'Required', 'NonNullable', 'Awaited', 'Promise'];

export class ModelReader {
  readonly #scopes: TypeScopes;
  /** The names in a mapper are those of the output, where `add` may have imported some. */
  readonly #output: Scope;
  readonly #models = new Map<TypeSpec, Model>();

  constructor({ outputPath: path, generatedPaths, additions }: Server, project: Project) {
    this.#scopes = new TypeScopes(project, generatedPaths);
    const table = moduleTable(tryParseModule(path, additions) ?? { body: [] });
    this.#output = { path, table, isInConfig: true };
  }

  read(spec: TypeSpec): Model {
    return ensure(this.#models, spec, () => this.#read(spec));
  }

  #read({ expression, imported }: TypeSpec): Model {
    // `default` is no name for a type, so the import gets one that is.
    const local = '$Model';
    const type = imported ? local + expression.slice(imported.local.length) : expression;
    const code = `type Mapper = ${type.replaceAll(PLACEHOLDER, 'unknown')}`;
    const [alias] = tryParseModule('mapper.ts', code)?.body ?? [];
    if (alias?.type !== 'TSTypeAliasDeclaration')
      return { name: expression, place: undefined, properties: new Map() };

    const table = moduleTable({ body: [] });
    if (imported)
      table.imports.set(local, { from: imported.module, name: imported.exported, node: alias });
    const scope = { ...this.#output, table, outer: this.#output };
    const node = alias.typeAnnotation;
    const named =
      node.type === 'TSTypeReference' ? this.#scopes.declarationsOf(node.typeName, scope) : [];
    const declared = named.find((one) => one.node?.type !== 'VariableDeclarator') ?? named[0];
    const id = declared?.node && 'id' in declared.node ? declared.node.id : undefined;
    const properties = this.#propertiesOf([node, { scope, parameters: new Map(), trail: [] }]);
    return {
      name: expression === 'default' && id?.type === 'Identifier' ? id.name : expression,
      place: declared?.node && placeIn(declared.scope, id ?? declared.node),
      // The first declaration of a name wins, as a type's own comes before an inherited one.
      properties: new Map(properties.toReversed()),
    };
  }

  #propertiesOf([node, context]: Written): Property[] {
    const within = (inner: t.Node | null | undefined): Property[] =>
      inner ? this.#propertiesOf([inner, context]) : [];
    const members = (list: readonly t.Node[]): Property[] =>
      list.flatMap(keysOf).map(([name, key]) => [name, placeIn(context.scope, key)]);
    switch (node.type) {
      case 'TSTypeAliasDeclaration':
      case 'TSParenthesizedType':
        return within(node.typeAnnotation);
      case 'TSIntersectionType':
      case 'TSUnionType':
        return node.types.flatMap(within);
      case 'TSTypeLiteral':
        return members(node.members);
      case 'TSInterfaceDeclaration':
        return [...members(node.body.body), ...(node.extends ?? []).flatMap(within)];
      case 'ClassDeclaration': {
        const { body, superClass, superTypeParameters } = node;
        const inherited = superClass
          ? this.#referredTo(superClass, superTypeParameters, context)
          : [];
        return [...members(body.body), ...inherited];
      }
      case 'TSTypeReference':
        return this.#referredTo(node.typeName, node.typeParameters, context);
      case 'TSExpressionWithTypeArguments':
        return this.#referredTo(node.expression, node.typeParameters, context);
      case 'TSImportType': {
        const from = stringValue(node.argument);
        if (!from || node.qualifier?.type !== 'Identifier') return [];
        const declared = this.#scopes.imported({ from, name: node.qualifier.name }, context.scope);
        const given = argumentsIn(node.typeParameters, context);
        return enter(declared, given, context).flatMap((one) => this.#propertiesOf(one));
      }
      default:
        return [];
    }
  }

  #referredTo(name: t.Node, list: t.Node | null | undefined, context: Context): Property[] {
    const given = argumentsIn(list, context);
    const meant = this.#meaningsOf(name, given, context);
    if (meant) return meant.flatMap((one) => this.#propertiesOf(one));

    const [subject, keys] = given;
    if (name.type !== 'Identifier' || !subject) return [];
    if (KEEPING_KEYS.includes(name.name)) return this.#propertiesOf(subject);
    if (!keys || !['Pick', 'Omit'].includes(name.name)) return [];
    const listed = new Set(this.#stringsOf(keys));
    return this.#propertiesOf(subject).filter(
      ([key]) => listed.has(key) === (name.name === 'Pick'),
    );
  }

  /** The keys that the second argument of `Pick` or `Omit` lists. */
  #stringsOf(written: Written): string[] {
    const [node, context] = written;
    const within = (inner: t.Node): string[] => this.#stringsOf([inner, context]);
    switch (node.type) {
      case 'TSLiteralType':
        return [stringValue(node.literal) ?? []].flat();
      case 'TSUnionType':
        return node.types.flatMap(within);
      case 'TSTypeAliasDeclaration':
      case 'TSParenthesizedType':
        return within(node.typeAnnotation);
      case 'TSTypeOperator':
        return this.#propertiesOf([node.typeAnnotation, context]).map(([key]) => key);
      case 'TSTypeReference': {
        const meant = this.#meaningsOf(
          node.typeName,
          argumentsIn(node.typeParameters, context),
          context,
        );
        return (meant ?? []).flatMap((one) => this.#stringsOf(one));
      }
      default:
        return [];
    }
  }

  /** Undefined for a name that the project does not declare, such as a global. */
  #meaningsOf(name: t.Node, given: readonly Written[], context: Context): Written[] | undefined {
    if (name.type === 'Identifier' && context.parameters.has(name.name)) {
      const argument = context.parameters.get(name.name);
      return argument ? [argument] : [];
    }
    const declared = this.#scopes.declarationsOf(name, context.scope);
    return declared.length > 0 ? enter(declared, given, context) : undefined;
  }
}

function argumentsIn(list: t.Node | null | undefined, context: Context): Written[] {
  return list?.type === 'TSTypeParameterInstantiation'
    ? list.params.map((one) => [one, context])
    : [];
}

/** Each declaration, with its type parameters bound to the arguments. */
function enter(
  declared: readonly Declared[],
  given: readonly Written[],
  { trail }: Context,
): Written[] {
  return declared.flatMap(({ scope, node }): Written[] => {
    if (!node || trail.includes(node)) return [];
    const list = ('typeParameters' in node ? node.typeParameters : undefined) as t.Node | undefined;
    const names = list?.type === 'TSTypeParameterDeclaration' ? list.params : [];
    const parameters = new Map(names.map(({ name }, index) => [name, given[index]]));
    return [[node, { scope, parameters, trail: [...trail, node] }]];
  });
}

/** The properties that one member of an interface or a class gives to a value. */
function keysOf(member: t.Node): (readonly [name: string, key: t.Node])[] {
  if (!('key' in member) || ('static' in member && member.static)) return [];
  if ('kind' in member && member.kind === 'constructor') {
    return member.params.flatMap((one) => {
      if (one.type !== 'TSParameterProperty') return [];
      const id = one.parameter.type === 'AssignmentPattern' ? one.parameter.left : one.parameter;
      if (id.type !== 'Identifier') return [];
      // The node of a parameter takes in its type.
      return [[id.name, { ...id, end: (id.start ?? 0) + id.name.length }] as const];
    });
  }
  const { key } = member;
  const isComputed = 'computed' in member && member.computed;
  const name = key.type === 'Identifier' && !isComputed ? key.name : stringValue(key);
  return name === undefined ? [] : [[name, key]];
}
