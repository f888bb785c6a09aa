import { ensure } from '../common/objects.js';

/** How many of the ascending `numbers` are below `limit`. */
export function countBelow(numbers: readonly number[], limit: number): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((numbers[middle] ?? limit) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Makes a search for the next place where a key stands whole, and not inside a name or a path. The
 * text is read once, however many keys are looked for.
 */
export function keyFinder(text: string): (key: string, from: number) => number | undefined {
  let index: Map<string, number[]> | undefined;
  return (key, from) => {
    const words = (index ??= indexWords(text));
    const [rarest] = Array.from(key.matchAll(WORD), (word) => ({
      offset: word.index,
      places: words.get(word[0]) ?? [],
    })).sort((a, b) => a.places.length - b.places.length);
    const { offset = 0, places = [] } = rarest ?? {};
    for (let i = countBelow(places, from + offset); i < places.length; i++) {
      const start = (places[i] ?? 0) - offset;
      const isInside =
        /[\w.#/]/.test(text.charAt(start - 1)) || /[\w.]/.test(text.charAt(start + key.length));
      if (!isInside && text.startsWith(key, start)) return start;
    }
    return undefined;
  };
}

const WORD = /\w+|[^\w\s]/g;

function indexWords(text: string): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const word of text.matchAll(WORD)) ensure(places, word[0], () => []).push(word.index);
  return places;
}
