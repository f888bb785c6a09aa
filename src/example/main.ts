import { createPubSub } from 'graphql-yoga';
import { openDatabase } from './database.js';
import { startServer } from './server/server.js';

const { PORT = '4000', DATA_DIR = '.data', INTROSPECTION = 'on' } = process.env;

try {
  if (!/^\d+$/.test(PORT)) throw new Error(`PORT must be a number, not "${PORT}".`);
  if (!/^(on|off)$/.test(INTROSPECTION)) throw new Error('INTROSPECTION must be on or off.');
  // The listeners stay, because npm passes on a Ctrl-C that the terminal has sent already.
  const signal = new Promise((done) => process.on('SIGINT', done).on('SIGTERM', done));
  const db = await openDatabase(DATA_DIR);
  try {
    const { url, stop } = await startServer(
      { db, events: createPubSub(), sendMail: (to, text) => console.log(`Mail to ${to}: ${text}`) },
      { port: Number(PORT), introspection: INTROSPECTION === 'on' },
    );
    console.log(`The shop is at ${url}`);
    await signal;
    await stop();
  } finally {
    await db.close();
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
