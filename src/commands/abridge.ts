/** The first `most` names, as in "a, b and 3 more". */
export function abridgeNames(names: readonly string[], most: number): string {
  const more = names.length > most ? ` and ${names.length - most} more` : '';
  return names.slice(0, most).join(', ') + more;
}
