/** A declaration file that brings files into the program. A directive has no escapes for a path. */
export function printReferences(paths: readonly string[]): string {
  return paths
    .filter((path) => !/["\n\r\u2028\u2029]/.test(path))
    .map((path) => `/// <reference path="${path}" />\n`)
    .join('');
}
