/** A class that implements `ReadonlyMap` and is no Map. */
export class Registry {
  constructor(entries) {
    this.table = new Map(entries);
  }
  get size() {
    return this.table.size;
  }
  get = (key) => this.table.get(key);
  has = (key) => this.table.has(key);
  forEach = (visit) => this.table.forEach(visit);
  keys = () => this.table.keys();
  values = () => this.table.values();
  entries = () => this.table.entries();
  [Symbol.iterator]() {
    return this.entries();
  }
}
