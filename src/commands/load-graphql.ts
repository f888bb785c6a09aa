/** Graphql 16 picks its slow development checks by NODE_ENV as it loads. The config sees no change. */
export async function loadGraphQL(): Promise<void> {
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = 'production';
  await import('graphql');
  if (NODE_ENV === undefined) delete process.env.NODE_ENV;
  else process.env.NODE_ENV = NODE_ENV;
}
