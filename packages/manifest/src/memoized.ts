/** Keeps what `find` gives for each key. */
export function memoized<Value>(find: (key: string) => Value): (key: string) => Value {
  const known = new Map<string, Value>();
  return (key) => (known.has(key) ? known : known.set(key, find(key))).get(key) as Value;
}
