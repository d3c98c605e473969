/**
 * A cache whose key is a path of objects and plain values, as in `cache.at(shader).at(4).value`.
 * A lookup builds no key, and an entry is collected with any object on its path.
 */
export class Trie<T> {
  value: T | undefined;
  #objects: WeakMap<object, Trie<T>> | undefined;
  #plain: Map<unknown, Trie<T>> | undefined;

  at(key: object | string | number | boolean): Trie<T> {
    let child = typeof key === "object" ? this.#objects?.get(key) : this.#plain?.get(key);
    if (child) return child;
    child = new Trie();
    if (typeof key === "object") (this.#objects ??= new WeakMap()).set(key, child);
    else (this.#plain ??= new Map()).set(key, child);
    return child;
  }
}
