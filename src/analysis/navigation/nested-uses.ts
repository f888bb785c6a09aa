// Finds the names that only the rest of the schema explains: the keys of input values, and the
// selections in federation's field sets.
import {
  Kind,
  visit,
  type ASTNode,
  type DirectiveNode,
  type DocumentNode,
  type SelectionSetNode,
  type StringValueNode,
  type TypeNode,
  type ValueNode,
} from 'graphql';
import { tryParse, type Occurrence, type SdlSymbol } from './sdl-definition.js';

/** What declares a symbol, if anything that parses does. */
export type LookUp = (symbol: SdlSymbol) => ASTNode | undefined;

const TAKES_FIELD_SET = /(^|__)(key|requires|provides)$/;

export function nestedUses(document: DocumentNode, lookUp: LookUp): Occurrence[] {
  const found: Occurrence[] = [];

  function typeOfField(typeName: string, name: string): string | undefined {
    const field = lookUp({ kind: 'field', typeName, name });
    return field && 'type' in field ? namedType(field.type) : undefined;
  }

  function readValue(value: ValueNode, typeName: string | undefined): void {
    if (value.kind === Kind.LIST) for (const item of value.values) readValue(item, typeName);
    if (value.kind !== Kind.OBJECT || !typeName) return;
    for (const { name, value: inner } of value.fields) {
      const symbol = { kind: 'field', typeName, name: name.value } as const;
      const innerType = typeOfField(typeName, name.value);
      // A custom scalar's value can be an object too, whose keys are no fields.
      if (innerType) found.push({ symbol, role: 'use', start: name.loc?.start ?? 0 });
      readValue(inner, innerType);
    }
  }

  function readSelections(set: SelectionSetNode, typeName: string, shift: number): void {
    for (const node of set.selections) {
      if (node.kind === Kind.INLINE_FRAGMENT) {
        const condition = node.typeCondition?.name;
        if (condition) {
          const start = shift + (condition.loc?.start ?? 0);
          found.push({ symbol: { kind: 'type', name: condition.value }, role: 'use', start });
        }
        readSelections(node.selectionSet, condition?.value ?? typeName, shift);
      } else if (node.kind === Kind.FIELD) {
        const symbol = { kind: 'field', typeName, name: node.name.value } as const;
        found.push({ symbol, role: 'use', start: shift + (node.name.loc?.start ?? 0) });
        const inner = node.selectionSet && typeOfField(typeName, symbol.name);
        if (node.selectionSet && inner) readSelections(node.selectionSet, inner, shift);
      }
    }
  }

  function readFieldSet({ loc, block }: StringValueNode, typeName: string): void {
    if (!loc) return;
    const start = loc.start + (block ? 3 : 1);
    // The string is parsed as it is written, so that each offset holds for the file too.
    const text = loc.source.body.slice(start, loc.end - (block ? 3 : 1)).replace(/\\[nrt]/g, '  ');
    const hasBraces = text.trimStart().startsWith('{');
    const [operation] = tryParse(hasBraces ? text : `{${text}\n}`)?.definitions ?? [];
    if (operation?.kind === Kind.OPERATION_DEFINITION)
      readSelections(operation.selectionSet, typeName, hasBraces ? start : start - 1);
  }

  function readDirective(use: DirectiveNode, owner: string, fieldType: string | undefined): void {
    const directive = use.name.value;
    for (const { name, value } of use.arguments ?? []) {
      const mayBeFieldSet = name.value === 'fields' && value.kind === Kind.STRING;
      if (!mayBeFieldSet && value.kind !== Kind.OBJECT && value.kind !== Kind.LIST) continue;
      const declared = lookUp({ kind: 'directive', name: directive });
      if (value.kind === Kind.STRING) {
        // One that is not declared is federation's, under a name that `@link` gave it.
        if (!declared || TAKES_FIELD_SET.test(directive))
          readFieldSet(value, (directive.endsWith('provides') && fieldType) || owner);
      } else if (declared?.kind === Kind.DIRECTIVE_DEFINITION) {
        const parameter = declared.arguments?.find((one) => one.name.value === name.value);
        readValue(value, parameter && namedType(parameter.type));
      }
    }
  }

  for (const definition of document.definitions) {
    const owner = ('name' in definition && definition.name?.value) || '';
    visit(definition, {
      InputValueDefinition({ defaultValue, type }) {
        if (defaultValue) readValue(defaultValue, namedType(type));
      },
      Directive(use, _key, _parent, _path, ancestors) {
        const holder = ancestors.at(-1);
        readDirective(use, owner, holder && 'type' in holder ? namedType(holder.type) : undefined);
      },
    });
  }
  return found;
}

function namedType(type: TypeNode): string {
  return type.kind === Kind.NAMED_TYPE ? type.name.value : namedType(type.type);
}
