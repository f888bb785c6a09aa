/** The first event of a subscription, which is then closed. */
export async function firstEvent(subscribed: unknown) {
  for await (const event of (await subscribed) as AsyncIterable<unknown>) return event;
}
