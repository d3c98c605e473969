/** A cache that, once full, forgets whatever was used longest ago. */
export class Recent<T> {
  readonly #entries = new Map<string, T>();

  constructor(private readonly capacity: number) {}

  get(key: string, make: () => T): T {
    const entries = this.#entries, value = entries.get(key) ?? make();
    entries.delete(key);
    entries.set(key, value);
    if (entries.size > this.capacity) entries.delete(entries.keys().next().value!);
    return value;
  }

  clear(): void {
    this.#entries.clear();
  }
}
