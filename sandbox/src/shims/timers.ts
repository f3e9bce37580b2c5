// What xml2js takes from Node's module of this name.

export function setImmediate(run: () => void): void {
  void Promise.resolve().then(run);
}
