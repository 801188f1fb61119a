const DEEPEST = 200;

/** Makes a function that runs one view inside others, and refuses a view that includes itself without end. */
export function createNestingGuard(): (name: string, render: () => string) => string {
  let depth = 0;
  return (name, render) => {
    if (depth >= DEEPEST) throw new Error(`Views are nested more than ${DEEPEST} deep. Does ${name} include itself?`);
    depth++;
    try {
      return render();
    } finally {
      depth--;
    }
  };
}
