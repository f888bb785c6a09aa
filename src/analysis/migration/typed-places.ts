// The places where hand-written code gives resolvers a type, and the other forms that each can take.
import type * as t from '@babel/types';
import { ensure } from '../../common/objects.js';
import { holds, isTypeScriptFile, nodesAt } from '../../typescript/parse-module.js';
import { insertAt, type Splice } from '../../typescript/splices.js';
import { memberNameIn, type GeneratedUse } from '../generated-uses.js';
import { rangeOf } from '../../typescript/code-style.js';
import type { WrittenResolver } from '../resolver-index.js';
import { contains, unwrap } from '../source/syntax.js';
import { toSatisfies, typeOf, valueOf, type Declaration } from './declarations.js';
import type { MapLiteral } from './modules.js';
import type { Subject, UsingFile } from './subject.js';

export interface Form {
  /** `moduleType` is the file's name for `ResolverModule`. */
  readonly splices: (moduleType: string) => Splice[];
  /** The uses of `Resolvers` that `ResolverModule` takes the place of. */
  readonly replaced: readonly GeneratedUse[];
  readonly needsModuleType: boolean;
  /** Whether the value keeps its own type, which shows the resolvers that it has. */
  readonly showsKeys: boolean;
  /** Whether the compiler demands every required resolver here. */
  readonly isComplete: boolean;
  /** Whether a cast keeps the compiler from checking the resolvers. */
  readonly isCast: boolean;
  /** Whether it takes the place of a cast, and can go on excusing the resolvers that the cast did. */
  readonly takesUnchecked?: boolean;
}

export interface TypedPlace {
  readonly file: UsingFile;
  /** The declaration or the cast. For a type that stands elsewhere, the statement around it. */
  readonly node: t.Node;
  /** Whether it types a value that is written there. */
  readonly hasValue: boolean;
  /** The best first. Each later one asks less of the compiler. */
  readonly forms: readonly Form[];
}

const AS_WRITTEN: Form = {
  splices: () => [],
  replaced: [],
  needsModuleType: false,
  showsKeys: false,
  isComplete: false,
  isCast: false,
};

/** The second stands after `implements`, and after an interface's `extends`. */
const NAMES_A_TYPE = /^TS(TypeReference|ExpressionWithTypeArguments)$/;

export function findTypedPlaces(subject: Subject, literals: readonly MapLiteral[]): TypedPlace[] {
  const { resolvers } = subject.coverage.written;
  const files = [...subject.files.values()].filter(({ path }) => isTypeScriptFile(path));
  return files.flatMap((file) => {
    const places: TypedPlace[] = [];
    const declarations = new Map<Declaration, GeneratedUse[]>();
    for (const use of file.uses.filter((one) => isMapType(one, subject))) {
      const declaration = use.ancestors.find(
        (node) => !/^(TS(?!As|Satisfies)|Identifier)/.test(node.type),
      );
      if (declaration && typeOf(declaration))
        ensure(declarations, declaration as Declaration, () => []).push(use);
      else {
        // Among several modules, the name nearly always stands for one of them.
        const isPart = literals.length > 1 && subject.names.isWholeMap(use.name) && !isIndexed(use);
        const forms = [AS_WRITTEN, partialForm([use], subject)];
        if (isPart) forms.reverse();
        places.push({ file, node: use.ancestors.at(-1) ?? use.node, hasValue: false, forms });
      }
    }

    // An alias or a library's type hides the keys as well as a generated type does.
    const own = resolvers.filter(({ at }) => at.source.path === file.path);
    const maps = literals.filter((one) => one.file === file);
    for (const offset of [
      ...own.map(({ at }) => at.start),
      ...maps.map(({ node }) => rangeOf(node).start),
    ]) {
      const around = nodesAt(file.program, offset).filter((node) => typeOf(node)) as Declaration[];
      for (const node of around.filter((one) => holds(valueOf(one), offset)))
        ensure(declarations, node, () => []);
    }
    for (const [node, uses] of declarations) {
      const mapCount = maps.filter((map) => contains(node, map.node)).length;
      const role = mapCount === 0 ? 'other' : literals.length === 1 ? 'only map' : 'module';
      places.push({ file, node, hasValue: true, forms: formsOf(node, uses, role, file, subject) });
    }

    const isUntyped = ({ node }: MapLiteral): boolean =>
      ![...declarations.keys()].some((one) => contains(one, node)) &&
      resolvers.some((one) => isUnchecked(one) && isWithin(one, { file, node }));
    for (const { node } of maps.filter(isUntyped)) {
      const splices = (type: string): Splice[] => [
        insertAt(rangeOf(node).end, ` satisfies ${type}`),
      ];
      const typed = { ...AS_WRITTEN, splices, needsModuleType: true, showsKeys: true };
      places.push({
        file,
        node,
        hasValue: true,
        forms: [typed, { ...AS_WRITTEN, showsKeys: true }],
      });
    }
    return places;
  });
}

/** Whether no generated type stands over a field's resolver. */
export function isUnchecked({ isTyped, key }: WrittenResolver): boolean {
  return !isTyped && key !== undefined;
}

/** Whether the place holds the resolver, or the entry for its type. */
export function isWithin(
  { at, typeSpans }: WrittenResolver,
  { file, node }: Pick<TypedPlace, 'file' | 'node'>,
): boolean {
  return [at, ...typeSpans].some(
    ({ source, start }) => source.path === file.path && holds(node, start),
  );
}

/** Whether the use is `Resolvers` or one type's map. One field's resolver is neither. */
function isMapType(
  { name, ancestors, generatedPath }: GeneratedUse,
  { names, server }: Subject,
): boolean {
  const isWhole = names.isWholeMap(name);
  if (generatedPath !== server.outputPath || !NAMES_A_TYPE.test(ancestors[0]?.type ?? ''))
    return false;
  const indexCount = ancestors.filter(({ type }) => type === 'TSIndexedAccessType').length;
  return isWhole ? indexCount < 2 : !!names.meaningOf(name)?.isResolvers && indexCount === 0;
}

function isIndexed({ ancestors }: GeneratedUse): boolean {
  return ancestors.some(({ type }) => type === 'TSIndexedAccessType');
}

function formsOf(
  node: Declaration,
  uses: readonly GeneratedUse[],
  role: 'only map' | 'module' | 'other',
  file: UsingFile,
  subject: Subject,
): Form[] {
  const partial = partialForm(uses, subject);
  const isComplete = uses.some(
    ({ name, ancestors }) => subject.names.isWholeMap(name) && ancestors[0] === typeOf(node),
  );
  const onlyMap = (form: Form): Form[] =>
    role === 'only map' && isComplete ? [{ ...form, isComplete }] : [];
  if (node.type === 'TSSatisfiesExpression') {
    const forms =
      role === 'other' || uses.length === 0
        ? [AS_WRITTEN, partial]
        : [...onlyMap(AS_WRITTEN), partial];
    return forms.map((form) => ({ ...form, showsKeys: true }));
  }
  const satisfying = (form: Form): Form => ({
    ...form,
    showsKeys: true,
    splices: (moduleType) => toSatisfies(node, form.splices(moduleType), file.text),
  });
  if (node.type === 'VariableDeclarator') {
    // The annotation of one module among several would claim the resolvers of all.
    const kept = role === 'other' ? [AS_WRITTEN] : onlyMap(AS_WRITTEN);
    return [...kept, satisfying(partial), partial];
  }
  const casts = [AS_WRITTEN, partial].map((form) => ({ ...form, isCast: true }));
  if (!/^(Object|Conditional)Expression$/.test(unwrap(node.expression).type)) return casts;
  const isBare = typeOf(node)?.end === partial.replaced[0]?.node.end;
  const checked = { ...satisfying(partial), takesUnchecked: isComplete && isBare };
  return [...onlyMap(satisfying(AS_WRITTEN)), checked, ...casts.slice(1)];
}

/** `Resolvers` becomes `ResolverModule`, and `ShipResolvers` becomes `Partial<ShipResolvers>`. */
function partialForm(uses: readonly GeneratedUse[], { names }: Subject): Form {
  const whole = uses.filter(({ name }) => names.isWholeMap(name));
  const parts = uses.filter((use) => !whole.includes(use) && !isPartial(use));
  const replaced = whole.filter(({ isQualified }) => !isQualified);
  return {
    ...AS_WRITTEN,
    replaced,
    needsModuleType: replaced.length > 0,
    splices: (moduleType) => [
      ...whole.map(({ node, isQualified }) => ({
        ...rangeOf(node),
        text: isQualified ? 'ResolverModule' : moduleType,
      })),
      ...parts.flatMap(({ node, ancestors: [reference = node] }) => {
        const { start, end } = rangeOf(reference);
        return [insertAt(start, 'Partial<'), insertAt(end, '>')];
      }),
    ],
  };
}

function isPartial({ ancestors: [, , generic] }: GeneratedUse): boolean {
  const name = generic?.type === 'TSTypeReference' ? generic.typeName : undefined;
  return /^(Partial|Pick)$/.test(
    name?.type === 'Identifier' ? name.name : (memberNameIn(name)?.name ?? ''),
  );
}
