import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';

const MANUAL = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const read = (path: string) => readFileSync(path, 'utf8');

/** A code block may hold lines that look like headings or links. */
const proseOf = (page: string) => read(page).replace(/^ *```[^]*?^ *```$/gm, '');

/** Spells anchors as GitHub does, which numbers a heading that comes again. */
function anchorsOf(page: string) {
  const slugs = Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .replace(/\]\([^)]*\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier === 0 ? slug : `${slug}-${earlier}`;
  });
}

function relativeLinksOf(page: string) {
  const prose = proseOf(page).replace(/(`+).*?\1/g, '');
  const links = prose.matchAll(/\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: (\S+)/gm);
  return Array.from(links, ([, inline, defined]) => inline ?? defined).filter(
    (link) => !/^[a-z]+:/.test(link),
  );
}

function leadsSomewhere(link: string, from: string) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(from), path) : from;
  return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
}

test('each link leads to a file, and to a heading in it', () => {
  const broken = ['README.md', 'editors/vscode/README.md', ...MANUAL].flatMap((page) =>
    relativeLinksOf(page)
      .filter((link) => !leadsSomewhere(link, page))
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('each page and heading that the code mentions is there', () => {
  const mentions = globSync(['src/**', 'templates/**']).flatMap((file) =>
    Array.from(
      // A message names a heading as `"Tenants" in docs/directives.md`.
      read(file).matchAll(/(?:"([^"\n]+)" in )?(docs\/[\w-]+\.md(?:#[\w-]+)?)/g),
      ([, heading, link]) => ({ file, heading, link }),
    ),
  );
  expect(mentions).not.toEqual([]);
  expect(
    mentions.filter(
      ({ heading, link }) =>
        !leadsSomewhere(link, 'README.md') ||
        (heading && !proseOf(link.split('#')[0]).includes(`# ${heading}\n`)),
    ),
  ).toEqual([]);
});

test('the README lists each page of the manual', () => {
  const list = read('README.md').split('\n## Manual\n')[1];
  expect(MANUAL.filter((page) => !list.includes(`](${page})`))).toEqual([]);
});
