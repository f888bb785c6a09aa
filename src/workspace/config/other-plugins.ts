interface Named {
  readonly name: string;
}

export function isAdd({ name }: Named): boolean {
  return name === 'add' || name === '@graphql-codegen/add';
}

/** Whether an output has a plugin beside ours that could own keys of its config. `add` has its own. */
export function isShared(plugins: readonly Named[]): boolean {
  return plugins.filter((plugin) => !isAdd(plugin)).length > 1;
}
