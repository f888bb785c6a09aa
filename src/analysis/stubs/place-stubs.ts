// Chooses the object that gets a stub.
import type { Stub } from '../../../templates/stubs.js';
import { ensure } from '../../common/objects.js';
import { isTypeScriptFile } from '../../typescript/parse-module.js';
import type { Server } from '../../workspace/servers/server.js';
import type { ResolverIndex, WrittenResolver } from '../resolver-index.js';
import { contains } from '../source/syntax.js';
import { keyOf, type ObjectLiteral } from './object-literals.js';
import { isClosed, type WrittenMap, type WrittenMaps } from './written-maps.js';

export interface StubPlace extends ObjectLiteral {
  /** Whether the object is a map, in which the stub's type gets a new entry. */
  readonly isMap: boolean;
}

export class StubPlaces {
  readonly #found: WrittenMaps;
  readonly #server: Server;
  readonly #written: ResolverIndex;
  readonly #filesByMap = new Map<WrittenMap, Set<string | undefined>>();

  constructor(found: WrittenMaps, server: Server, written: ResolverIndex) {
    this.#found = found;
    this.#server = server;
    this.#written = written;
  }

  /** Undefined if no object is clearly the right one. `modulePath` is named after the SDL file. */
  of(stub: Stub, modulePath?: string): StubPlace | undefined {
    const { maps } = this.#found;
    const named = maps.find(({ sdlFiles }) => sdlFiles?.includes(stub.file ?? ''));
    if (named) return this.#inMap(named, stub) ?? this.#besideSiblings(stub);

    const open = maps.filter(({ sdlFiles }) => !sdlFiles);
    const ofFile = open.filter((map) => this.#sdlFilesIn(map).has(stub.file));
    const entriesIn = (some: readonly WrittenMap[]): StubPlace[] =>
      some.flatMap((map) => this.#inMap(map, stub) ?? []).filter(({ isMap }) => !isMap);
    const nearby = entriesIn(ofFile);
    // A map that spreads another leads to the same entry.
    const everywhere = new Map(entriesIn(open).map((place) => [place.node, place]));
    const only = <T>(list: readonly T[]): T[] => (list.length === 1 ? [...list] : []);
    const inUse = open.filter((map) => this.#sdlFilesIn(map).size > 0);
    const homes = [
      ...ofFile,
      ...open.filter(({ file }) => file.path === modulePath),
      ...open.filter(({ isWhole }) => isWhole),
      ...only(open),
      ...only(inUse),
    ];
    return (
      nearby.find((place) => this.#resolversIn(place).some((one) => this.#isOf(stub, one))) ??
      nearby[0] ??
      this.#besideSiblings(stub) ??
      only([...everywhere.values()])[0] ??
      homes.map((map) => this.#inMap(map, stub)).find(Boolean)
    );
  }

  #inMap(map: WrittenMap, stub: Stub): StubPlace | undefined {
    const { literals, spreadInto } = this.#found;
    const { name } = stub.owner;
    if (isClosed(map)) return undefined;
    const value = literals.valueAt(map, name);
    if (typeof value === 'object') {
      const entry = stub.key === undefined ? undefined : literals.behind(value);
      return entry && this.#checked({ ...entry, isMap: false }, stub);
    }
    // A spread does not merge two entries for one type: the later replaces the earlier.
    const joined = (spreadInto.get(map.node) ?? []).map((whole) => literals.valueAt(whole, name));
    if (joined.some((one) => typeof one === 'object')) return undefined;
    const mayReplace =
      [value, ...joined].includes('unknown') &&
      (this.#written.resolvers.some(({ typeName }) => typeName === name) ||
        this.#written.unfollowed.some((code) => code.mayHold(name, stub.key)));
    return mayReplace ? undefined : this.#checked({ ...map, isMap: true }, stub);
  }

  /** The audit follows calls and merges too, so it knows of entries that no map leads to by name. */
  #besideSiblings(stub: Stub): StubPlace | undefined {
    return [...this.#found.entries.values()]
      .filter(({ resolvers }) =>
        resolvers.some((one) => one.typeName === stub.owner.name && this.#isOf(stub, one)),
      )
      .filter(
        ({ file, node }) =>
          !this.#found.maps.some(
            (map) => map.file === file && contains(map.node, node) && isClosed(map),
          ),
      )
      .map(({ file, node }) => this.#checked({ file, node, isMap: false }, stub))
      .find(Boolean);
  }

  #checked(place: StubPlace, { owner, key, kind }: Stub): StubPlace | undefined {
    const { file, node, isMap } = place;
    const isTaken = !isMap && node.properties.some((member) => keyOf(member) === key);
    const isShared = this.#resolversIn(place).some(({ typeName }) => typeName !== owner.name);
    // JavaScript without an `import` or an `export` may be CommonJS.
    const canImport =
      isTypeScriptFile(file.path) ||
      file.program.body.some(({ type }) => /^(Import|Export)/.test(type));
    const isBarred =
      isTaken ||
      isShared ||
      isClosed(place) ||
      (kind === 'scalar' && !canImport) ||
      this.#server.generatedPaths.includes(file.path);
    return isBarred ? undefined : place;
  }

  #resolversIn({ node }: ObjectLiteral): readonly WrittenResolver[] {
    return this.#found.entries.get(node)?.resolvers ?? [];
  }

  #isOf({ file }: Stub, { typeName, key }: WrittenResolver): boolean {
    return this.#server.schema.files.fileOf(typeName, key) === file;
  }

  /** The SDL files that the map has resolvers for. */
  #sdlFilesIn(map: WrittenMap): ReadonlySet<string | undefined> {
    const { files } = this.#server.schema;
    return ensure(this.#filesByMap, map, () => {
      const paths = map.node.properties.flatMap((member) => {
        const name = keyOf(member);
        if (name === undefined || member.type !== 'ObjectProperty') return [];
        const entry = this.#found.literals.behind({ file: map.file, node: member.value });
        const keys = entry?.node.properties.flatMap((one) => keyOf(one) ?? []) ?? [];
        return keys.length > 0 ? keys.map((key) => files.fileOf(name, key)) : files.fileOf(name);
      });
      return new Set(paths);
    });
  }
}
