import type { Guide } from '@docweave/template-engine';

export const TYPES = { HTML: 1, MARKDOWN: 2 } as const;

/** A tutorial as JSDoc's templates know it. */
export class Tutorial {
  title: string;
  longname: string;
  parent: Tutorial | null = null;
  children: Tutorial[] = [];

  constructor(
    public name: string,
    public content: string,
    public type: number,
    readonly toHtml: (markdown: string) => string = (text) => text,
  ) {
    this.title = this.longname = name;
  }

  addChild(child: Tutorial): void {
    child.setParent(this);
  }

  removeChild(child: Tutorial): void {
    child.setParent(null);
  }

  setParent(parent: Tutorial | null): void {
    if (this.parent) this.parent.children = this.parent.children.filter((each) => each !== this);
    this.parent = parent;
    parent?.children.push(this);
  }

  parse(): string {
    return this.type === TYPES.MARKDOWN ? this.toHtml(this.content) : this.content;
  }
}

export class RootTutorial extends Tutorial {
  readonly #byName = new Map<string, Tutorial>();

  constructor(guides: readonly Guide[] = [], toHtml?: (markdown: string) => string) {
    super('', '', TYPES.HTML);
    const adopt = (parent: Tutorial, { name, title, text, format, children }: Guide): void => {
      const tutorial = Object.assign(
        new Tutorial(name, text, format === 'html' ? TYPES.HTML : TYPES.MARKDOWN, toHtml),
        { title },
      );
      this.#byName.set(name, tutorial);
      parent.addChild(tutorial);
      for (const child of children) adopt(tutorial, child);
    };
    for (const guide of guides) adopt(this, guide);
  }

  getByName(name: string): Tutorial | undefined {
    return this.#byName.get(name);
  }
}
