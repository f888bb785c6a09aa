import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';

export interface Connection {
  req: IncomingMessage;
  /** Over WebSocket there is none. */
  res?: ServerResponse;
  /** A browser cannot set headers on a WebSocket, so its token comes here. */
  connectionParams?: Readonly<Record<string, unknown>> | undefined;
}

/** Whether nothing more can reach the client of an operation. */
export function isClosed({ req, res }: Connection): boolean {
  return req.socket.destroyed || res?.closed === true;
}

/** A socket gets one listener for all its operations, because Node warns of more than ten. */
const callbacksBySocket = new WeakMap<Socket, Set<() => void>>();

function callbacksOf(socket: Socket): Set<() => void> {
  const known = callbacksBySocket.get(socket);
  if (known) return known;
  const callbacks = new Set<() => void>();
  callbacksBySocket.set(socket, callbacks);
  socket.once('close', () => callbacks.forEach((callback) => callback()));
  return callbacks;
}

/**
 * Calls back when an operation's response or socket closes, and gives a function that cancels this.
 * Both are needed: a socket outlives its response, and a pipelined response may never get its turn.
 */
export function onClose({ req, res }: Connection, callback: () => void): () => void {
  const callbacks = callbacksOf(req.socket).add(callback);
  res?.once('close', callback);
  return () => {
    callbacks.delete(callback);
    res?.off('close', callback);
  };
}
