// The syntax that makes an object: a literal, a class's instance, an enum.
import type * as t from '@babel/types';
import type { Access } from '../resolver-index.js';
import { callValue } from './calls.js';
import { declaredOver } from './declared-type.js';
import { evaluate, keysOf, keyValueOf } from './evaluate.js';
import { shapeAt } from './members.js';
import { walk, type LexicalScope } from './scope.js';
import { marked, mergeShapes, shapeOf, shapeWith, spreadShapes } from './shapes.js';
import { annotationOf, isMember } from './syntax.js';
import { lazyObject, lazyValue, opaque, spanOf, type Shape, type Value } from './values.js';

type Property = t.ObjectProperty | t.ObjectMethod | t.ClassProperty | t.ClassMethod;

export function objectOf(node: t.ObjectExpression, scope: LexicalScope, access?: Access): Value {
  return lazyObject(node, scope, () => {
    const parts = node.properties.map((property) =>
      property.type === 'SpreadElement'
        ? shapeOf(evaluate(property.argument, scope, access))
        : propertyShape(property, scope, access),
    );
    const written = parts.filter((_, at) => node.properties[at]?.type !== 'SpreadElement');
    return spreadShapes(parts, written);
  });
}

function propertyShape(property: Property, scope: LexicalScope, outer?: Access): Shape {
  const at = spanOf(property.key, scope);
  const step = { key: keyValueOf(property.key, property.computed, scope), at };
  const node = 'value' in property ? property.value : property;
  if (!node) return shapeWith([]);
  return shapeAt(step, (key) => {
    const access =
      outer && key !== undefined ? { ...outer, keys: [...outer.keys, key] } : undefined;
    const value = lazyValue(node, scope, () => {
      const written = evaluate(node, scope, access);
      if (property.type === 'ClassProperty') {
        return declaredOver(written, annotationOf(property.typeAnnotation), scope);
      }
      const isGetter = 'kind' in property && property.kind === 'get';
      return isGetter ? callValue(written, [], node, scope) : written;
    });
    return { node, access, value };
  });
}

/** An instance or, with `isStatic`, the class itself. */
export function membersOf(node: t.Class, scope: LexicalScope, isStatic: boolean): Value {
  return lazyObject(node, scope, () => {
    const parent = node.superClass && evaluate(node.superClass, scope);
    const isKnown = parent?.kind === 'class' && parent.node !== node;
    const inherited = isKnown ? membersOf(parent.node, parent.scope, isStatic) : parent;
    const own = node.body.body.flatMap((member) => {
      if (member.type !== 'ClassProperty' && member.type !== 'ClassMethod') return [];
      if (member.static !== isStatic) return [];
      const isConstructor = member.type === 'ClassMethod' && member.kind === 'constructor';
      return isConstructor ? assignedToThis(member, scope) : [propertyShape(member, scope)];
    });
    const all = spreadShapes(inherited ? [shapeOf(inherited), ...own] : own);
    // To override a member is no mistake.
    return marked({ ...all, replaced: [] }, { isIncidental: true });
  });
}

function assignedToThis(constructor: t.ClassMethod, outer: LexicalScope): Shape {
  const parts: Shape[] = [];
  walk(constructor, outer, (node, scope) => {
    if (node.type !== 'AssignmentExpression' || !isMember(node.left)) return true;
    const { object, property, computed } = node.left;
    if (object.type !== 'ThisExpression') return true;
    const at = spanOf(property, scope);
    const value = lazyValue(node, scope, () => evaluate(node.right, scope));
    const entries = keysOf(property, computed, scope)?.map((key) => ({ key, at, value }));
    parts.push(shapeWith(entries ?? [], entries ? [] : [{ at, reason: 'The key is computed.' }]));
    return true;
  });
  return marked(mergeShapes(parts), { isConditional: true });
}

export function enumOf(node: t.TSEnumDeclaration, scope: LexicalScope): Value {
  return lazyObject(node, scope, () =>
    shapeWith(
      node.members.map(({ id, initializer }) => ({
        key: id.type === 'Identifier' ? id.name : id.value,
        at: spanOf(id, scope),
        value: lazyValue(id, scope, () =>
          initializer ? evaluate(initializer, scope) : opaque(id, scope, 'This is a number.'),
        ),
      })),
    ),
  );
}
