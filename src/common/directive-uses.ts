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

/** The type's uses, and then those of its interfaces. They hold for all of its data. */
export function usesForType<Use>(type: Owner<Use>): Use[] {
  return [type, ...type.getInterfaces()].flatMap((owner) => usesOn(owner));
}

export function usesForField<Use>(type: Owner<Use>, name: string): Use[] {
  const inherited = type
    .getInterfaces()
    .flatMap((other) => [...usesOn(other), ...usesOn(other.getFields()[name])]);
  return [...usesOn(type), ...inherited, ...usesOn(type.getFields()[name])];
}

export function usesForArgument<Use>(type: Owner<Use>, field: string, name: string): Use[] {
  return [...type.getInterfaces(), type].flatMap((owner) =>
    usesOn(owner.getFields()[field]?.args.find((argument) => argument.name === name)),
  );
}
