import { isAscii, isUtf8 } from 'node:buffer';
import { MAX_SCHEMA_SIZE, reportTooLarge } from '../core/schema/parse-sources.js';
import { messageOf, type Report, type SourceText, type Span } from '../diagnostics/report.js';
import { absolutePath, readBytes, statOf } from './disk.js';
import { displayPath } from './paths.js';

/** Reads a file that is in UTF-8 or UTF-16, with or without a byte-order mark. */
export function readText(given: string, report: Report): SourceText | undefined {
  const path = absolutePath(given);
  const name = displayPath(path);
  if ((statOf(path)?.size ?? 0) > MAX_SCHEMA_SIZE) {
    reportTooLarge(name, report);
    return undefined;
  }
  let bytes: Buffer;
  try {
    bytes = readBytes(path);
  } catch (error) {
    report.add('file-unreadable', `${name}: ${messageOf(error)}`);
    return undefined;
  }

  const encoding = encodingOf(bytes);
  if (encoding === 'utf-8' && isUtf8(bytes)) {
    const body = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8').replace(/^\uFEFF/, '');
    return { name, path, body };
  }
  try {
    return { name, path, body: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    const at = firstBadByte(path, bytes, encoding);
    report.add('file-encoding', encodingMessage(encoding), { at });
    return undefined;
  }
}

/** A quick look for ASCII text, in any encoding. It is true for a file that cannot be read. */
export function mayContain(path: string, sign: RegExp): boolean {
  try {
    return sign.test(readBytes(path).toString('latin1').replaceAll('\0', ''));
  } catch {
    // Reading it again reports why.
    return true;
  }
}

/** Without a byte-order mark, the zero bytes of a first ASCII character give the encoding away. */
function encodingOf(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(start)) return 'utf-32';
  if (/^(fffe|..00)/.test(start)) return 'utf-16le';
  return /^(feff|00..)/.test(start) ? 'utf-16be' : 'utf-8';
}

function encodingMessage(encoding: string): string {
  if (encoding === 'utf-32') return 'This file is in UTF-32, which is not supported.';
  const guess = encoding === 'utf-8' ? ' The file may be in Windows-1252 or Latin-1.' : '';
  return `These bytes are not valid ${encoding.toUpperCase()}.${guess}`;
}

function firstBadByte(path: string, bytes: Buffer, encoding: string): Span {
  const text = encoding === 'utf-32' ? '' : new TextDecoder(encoding).decode(bytes);
  const start = Math.max(0, text.indexOf('\uFFFD'));
  const source = { name: displayPath(path), path, body: text.replaceAll('\uFFFD', '?') };
  return { source, start, end: start + 1 };
}
