import { createPubSub } from 'graphql-yoga';
import { afterAll } from 'vitest';
import { openDatabase } from '../../src/example/database.js';
import { DEFAULT_LIMITS } from '../../src/example/server/limits.js';
import { startServer } from '../../src/example/server/server.js';
import { clientOf } from './client.js';

export const db = await openDatabase();
export const mail: string[] = [];
const stops: (() => Promise<void>)[] = [];

afterAll(async () => {
  await Promise.all(stops.map((stop) => stop()));
  await db.close();
});

export async function startShop({ introspection = true, ...limits } = {}, events = createPubSub()) {
  const services = {
    db,
    events,
    sendMail: (_: string, text: string) => mail.push(text),
  };
  const { url, stop } = await startServer(services, {
    port: 0,
    introspection,
    limits: { ...DEFAULT_LIMITS, ...limits },
  });
  stops.push(stop);
  return clientOf(url);
}
