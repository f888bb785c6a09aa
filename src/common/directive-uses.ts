// Which uses of directives hold for a field or an argument, in the order in which they run. The
// generator types by this what the runtime enforces.

interface Annotated<Use> {
  readonly directives?: readonly Use[] | undefined;
}

interface Element<Use> {
  readonly astNode?: Annotated<Use> | null | undefined;
  readonly extensionASTNodes?: readonly Annotated<Use>[];
}

interface Field<Use> extends Element<Use> {
  readonly args: readonly (Element<Use> & { readonly name: string })[];
}

interface Owner<Use> extends Element<Use> {
  getFields(): Readonly<Record<string, Field<Use>>>;
  getInterfaces(): readonly Owner<Use>[];
}

/** The uses that are written on the element itself, in its definition and its extensions. */
export function usesOn<Use>(element: Element<Use> | undefined): Use[] {
  const nodes = [element?.astNode, ...(element?.extensionASTNodes ?? [])];
  return nodes.flatMap((node) => node?.directives ?? []);
}

interface Named {
  readonly name: { readonly value: string };
}

export interface UseRules<Use> {
  /** The `unless` of a directive: the name of the mark that spares a field. */
  readonly markOf: (directive: string) => string | undefined;
  /** Given this, a use that a type repeats from an interface is listed once. */
  readonly isSame?: (a: Use, b: Use) => boolean;
}

/** Uses, with the type or interface in which they are written. */
type Written<Use> = readonly [owner: Owner<Use>, uses: readonly Use[]];

/** The type's uses, and then those of its interfaces. They hold for all of its data. */
export function usesForType<Use>(type: Owner<Use>, rules: UseRules<Use>): Use[] {
  const owners = [type, ...type.getInterfaces()];
  return withoutRepeats(
    owners.map((owner) => [owner, usesOn(owner)]),
    rules,
  );
}

export function usesForField<Use extends Named>(
  type: Owner<Use>,
  name: string,
  rules: UseRules<Use>,
): Use[] {
  const interfaces = type.getInterfaces();
  const onField = (owner: Owner<Use>): Use[] => usesOn(owner.getFields()[name]);

  // A mark spares a field the uses on its own type and that type's interfaces. So a mark in an
  // interface cannot open what an implementer has closed.
  const onType = (owner: Owner<Use>): Use[] =>
    usesOn(owner).filter((use) => {
      const mark = rules.markOf(use.name.value);
      const spares = (marked: Owner<Use>): boolean =>
        (marked === owner || marked.getInterfaces().includes(owner)) &&
        onField(marked).some((other) => other.name.value === mark);
      return mark === undefined || ![type, ...interfaces].some(spares);
    });

  const inherited = interfaces.map((other): Written<Use> => [
    other,
    [...onType(other), ...onField(other)],
  ]);
  return withoutRepeats([[type, onType(type)], ...inherited, [type, onField(type)]], rules);
}

export function usesForArgument<Use>(
  type: Owner<Use>,
  field: string,
  name: string,
  rules: UseRules<Use>,
): Use[] {
  const written = [...type.getInterfaces(), type].map((owner): Written<Use> => [
    owner,
    usesOn(owner.getFields()[field]?.args.find((argument) => argument.name === name)),
  ]);
  return withoutRepeats(written, rules);
}

/** A use that one owner writes twice still runs twice, because its directive is `repeatable`. */
function withoutRepeats<Use>(written: readonly Written<Use>[], { isSame }: UseRules<Use>): Use[] {
  const kept: { readonly use: Use; readonly owners: Owner<Use>[] }[] = [];
  for (const [owner, uses] of written) {
    for (const use of uses) {
      const earlier = kept.find((one) => !one.owners.includes(owner) && isSame?.(one.use, use));
      if (earlier) earlier.owners.push(owner);
      else kept.push({ use, owners: [owner] });
    }
  }
  return kept.map(({ use }) => use);
}
