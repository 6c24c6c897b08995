import { Shelf } from '../../src/playground/storage/shelf';

/** A shelf in a storage that starts with these entries, and has room for `capacity`. */
export function shelfOver(entries, capacity = Number.POSITIVE_INFINITY) {
  const map = new Map(Object.entries(entries));
  const storage = {
    get length() {
      return map.size;
    },
    key: (index) => [...map.keys()][index],
    getItem: (key) => map.get(key) ?? null,
    setItem(key, text) {
      if (!map.has(key) && map.size >= capacity) throw new DOMException('Full.', 'QuotaExceededError');
      map.set(key, text);
    },
    removeItem: (key) => map.delete(key),
  };
  return { map, storage, shelf: new Shelf('piece:', () => storage) };
}
