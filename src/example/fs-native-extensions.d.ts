// The package is held at 1.5. Version 1.6 has types of its own, but needs Node-API 10,
// and crashes Node 20.
declare module 'fs-native-extensions' {
  export function tryLock(fd: number): boolean;
}
