// A config in TypeScript or JavaScript, for editing.
import type * as t from '@babel/types';
import { isObject } from '../../../common/objects.js';
import { isIdentifier } from '../../../core/options/type-spec.js';
import { codeStyleOf, indentAt, lineBefore, rangeOf } from '../../../typescript/code-style.js';
import {
  bracketedOf,
  insertProperty,
  keepComments,
  removeMember,
} from '../../../typescript/insert-property.js';
import { moduleTable } from '../../../typescript/module-table.js';
import { commentsOf, countUses } from '../../../typescript/module-text.js';
import { printMember, printValue, Verbatim } from '../../../typescript/print-value.js';
import { membersOf, moduleValues, type Syntax } from '../module-values.js';
import type { Collection, Editable, Member } from './editable.js';

type Literal = t.ObjectExpression | t.ArrayExpression;

/** Where a key gets its value: from a member of a literal, or from something that is spread into it. */
type Origin = { literal: Literal; member: t.Node } | { spread: t.Node; isCertain: boolean };

export function editableModule(program: t.Program, text: string): Editable {
  const { exported, valueNamed, follow, keyOf } = moduleValues(program);
  const style = codeStyleOf(program, text);
  const comments = commentsOf(program);
  const uses = countUses(program);
  const exportedNames = new Set(moduleTable(program).exports.map(({ local }) => local));
  const textOf = (node: t.Node): string => text.slice(node.start ?? 0, node.end ?? 0);

  /** The literal behind a value, if nothing else can see it. */
  function ownLiteral(node: Syntax): Literal | undefined {
    if (!node || isLiteral(node)) return node ?? undefined;
    if (node.type.startsWith('TS') && 'expression' in node)
      return ownLiteral(node.expression as t.Node);
    if (node.type !== 'Identifier' || exportedNames.has(node.name)) return undefined;
    const declaration = uses.get(node.name) === 2 ? valueNamed(node.name) : undefined;
    const isPlain = declaration?.type === 'VariableDeclarator' && declaration.id.type === node.type;
    return isPlain ? ownLiteral(declaration.init) : undefined;
  }

  const isNamed = (member: t.Node, key: string): boolean =>
    'key' in member && keyOf(member.key, 'computed' in member && !!member.computed).text === key;

  /** Undefined if the syntax does not tell. */
  function has(node: t.Node, key: string, depth = 0): boolean | undefined {
    const parts = follow(node);
    if (parts.length === 0 || !parts.every(isLiteral) || depth > 20) return undefined;
    const answers = parts
      .flatMap(membersOf)
      .map((one) =>
        one.type === 'SpreadElement' ? has(one.argument, key, depth + 1) : isNamed(one, key),
      );
    return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
  }

  function originOf(literal: Literal, key: string, length = 0): Origin | undefined {
    const members = membersOf(literal);
    if (literal.type === 'ArrayExpression') {
      // An item's place is known if no spread comes before it, or none after it.
      const [index, fromEnd] = [Number(key), members.length - length + Number(key)];
      const isFixed = (some: t.Node[]): boolean =>
        some.every((one) => one.type !== 'SpreadElement');
      const member = isFixed(members.slice(0, index + 1))
        ? members[index]
        : fromEnd >= 0 && isFixed(members.slice(fromEnd)) && members[fromEnd];
      return member ? { literal, member } : undefined;
    }
    let guess: Origin | undefined;
    for (const member of members.toReversed()) {
      if (isNamed(member, key)) return { literal, member };
      if (member.type !== 'SpreadElement') continue;
      const isCertain = has(member.argument, key);
      const inner = isCertain && ownLiteral(member.argument);
      if (isCertain) return inner ? originOf(inner, key) : { spread: member.argument, isCertain };
      if (isCertain === undefined) guess ??= { spread: member.argument, isCertain: false };
    }
    return guess;
  }

  function collectionOf(literal: Literal): Collection {
    return {
      end: rangeOf(literal).end,
      member(key, length) {
        const origin = originOf(literal, key, length);
        return origin && 'member' in origin ? memberOf(origin.literal, origin.member) : undefined;
      },
      inherits(key) {
        const origin = originOf(literal, key);
        return !!origin && 'spread' in origin && origin.isCertain;
      },
      insert: (key, value) =>
        insertProperty(
          text,
          bracketedOf(literal),
          (indent) => printMember(key, value, style, indent),
          style,
        ),
    };
  }

  function memberOf(literal: Literal, member: t.Node): Member {
    const { start } = rangeOf(member);
    const key = 'key' in member ? member.key : undefined;
    const isShorthand = 'shorthand' in member && member.shorthand;
    return {
      start,
      open() {
        const inner = ownLiteral(valueOf(member));
        return inner && collectionOf(inner);
      },
      replace(value) {
        const range = rangeOf(valueOf(member));
        const head = key && (isShorthand || 'params' in member) ? `${textOf(key)}: ` : '';
        const column = lineBefore(text, range.start).length + head.length;
        const printed = printValue(value, style, indentAt(text, range.start), column);
        return [...keepComments(text, comments, range, start), { ...range, text: head + printed }];
      },
      rename(name) {
        if (!key) return [];
        const isComputed = 'computed' in member && member.computed;
        const written = isComputed ? style.string(name) : style.key(name);
        return [{ ...rangeOf(key), text: written + (isShorthand ? `: ${textOf(key)}` : '') }];
      },
      remove: () => [
        ...keepComments(text, comments, rangeOf(member), start),
        ...removeMember(text, bracketedOf(literal), membersOf(literal).indexOf(member)),
      ],
    };
  }

  /** An expression for the value at a path. There is none for what is only written out in place. */
  function expressionFor(
    literal: Literal,
    [key = '', ...rest]: readonly string[],
  ): string | undefined {
    const origin = originOf(literal, key, membersOf(literal).length);
    if (!origin) return undefined;
    const node = 'spread' in origin ? origin.spread : valueOf(origin.member);
    const keys = 'spread' in origin ? [key, ...rest] : rest;
    const inner = keys.length > 0 && 'member' in origin && ownLiteral(node);
    if (inner) return expressionFor(inner, keys);
    if (isLiteral(node) || 'params' in node) return undefined;
    const isTight = keys.length === 0 || /^(Identifier|(Member|Call)Expression)$/.test(node.type);
    const access = (name: string): string =>
      isIdentifier(name) ? `.${name}` : `[${style.string(name)}]`;
    return (isTight ? textOf(node) : `(${textOf(node)})`) + keys.map(access).join('');
  }

  const root = follow(exported).findLast(isLiteral);
  return {
    root: root && collectionOf(root),
    refer(path, value) {
      const expression = root && expressionFor(root, path);
      if (expression === undefined || Array.isArray(value)) return undefined;
      const spread = `{${style.padding}...${expression}${style.padding}}`;
      return { value: new Verbatim(isObject(value) ? spread : expression), splices: [] };
    },
  };
}

function isLiteral(node: t.Node): node is Literal {
  return node.type === 'ObjectExpression' || node.type === 'ArrayExpression';
}

function valueOf(member: t.Node): t.Node {
  return member.type === 'ObjectProperty' ? member.value : member;
}
