import fs from 'node:fs';
import path from 'node:path';
import type { Guide } from '@docweave/template-engine';
import type { Runtime } from '../runtime.js';
import { listFiles } from './files.js';
import { toHtmlIn } from './markdown.js';
import { stripBom } from './values.js';

const TYPES = { HTML: 1, MARKDOWN: 2 } as const;

/** A tutorial as JSDoc's templates know it. */
export interface Tutorial {
  name: string;
  title: string;
  setParent(parent: Tutorial | null): void;
}

export interface RootTutorial extends Tutorial {
  getByName(name: string): Tutorial | false;
  _addTutorial(tutorial: Tutorial): void;
}

/** `jsdoc/tutorial`. */
export interface TutorialModule {
  Tutorial: new (name: string, content: string, type: number) => Tutorial;
  RootTutorial: new () => RootTutorial;
  TYPES: typeof TYPES;
}

/** `jsdoc/tutorial/resolver`. */
export interface Resolver {
  root: RootTutorial;
  addTutorial(tutorial: Tutorial): void;
  load(folder: string): void;
  resolve(): void;
}

interface Outline {
  title?: string;
  children?: string[] | Record<string, Outline>;
}

export function createTutorialModule(runtime: Runtime): TutorialModule {
  class Node implements Tutorial {
    title: string;
    longname: string;
    parent: Node | null = null;
    children: Node[] = [];

    constructor(
      public name: string,
      public content: string,
      public type: number | null,
    ) {
      this.title = this.longname = name;
    }

    addChild(child: Node): void {
      child.setParent(this);
    }

    removeChild(child: Node): void {
      child.setParent(null);
    }

    setParent(parent: Node | null): void {
      if (this.parent) this.parent.children = this.parent.children.filter((each) => each !== this);
      this.parent = parent;
      parent?.children.push(this);
    }

    parse(): string {
      return this.type === TYPES.MARKDOWN ? toHtmlIn(runtime)(this.content) : this.content;
    }
  }

  class Root extends Node {
    _tutorials: Record<string, Tutorial> = {};

    constructor() {
      super('', '', null);
    }

    getByName(name: string): Tutorial | false {
      return Object.hasOwn(this._tutorials, name) && (this._tutorials[name] as Tutorial);
    }

    _addTutorial(tutorial: Tutorial): void {
      this._tutorials[tutorial.name] = tutorial;
    }
  }

  return { Tutorial: Node, RootTutorial: Root, TYPES };
}

/** Makes the resolver, through which a template may add tutorials to those of the build. */
export function createResolver({ env, module }: Runtime): Resolver {
  const outlines = new Map<string, Outline>();
  function note(name: string, outline: Outline): void {
    const describesOne = 'title' in outline || 'children' in outline;
    const nested = describesOne ? (Array.isArray(outline.children) ? {} : outline.children) : outline;
    for (const [inner, each] of Object.entries((nested ?? {}) as Record<string, Outline>)) note(inner, each);
    if (outlines.has(name)) module('util/logger').warn('The tutorial %s is described twice.', name);
    else if (describesOne) outlines.set(name, outline);
  }

  const resolver: Resolver = {
    root: new (module('tutorial').RootTutorial)(),
    addTutorial(tutorial) {
      if (resolver.root.getByName(tutorial.name))
        return module('util/logger').warn('Another tutorial is already named %s.', tutorial.name);
      tutorial.setParent(resolver.root);
      resolver.root._addTutorial(tutorial);
    },
    load(folder) {
      for (const file of listFiles(folder, env.opts.recurse ? env.conf.recurseDepth : 1)) {
        const { name, ext } = path.parse(file);
        const read = (): string => stripBom(fs.readFileSync(file, 'utf8'));
        const type = /^\.(md|markdown)$/i.test(ext) ? TYPES.MARKDOWN : /^\.(x?html?|xml)$/i.test(ext) && TYPES.HTML;
        if (type) resolver.addTutorial(new (module('tutorial').Tutorial)(name, read(), type));
        else if (/^\.json$/i.test(ext)) note(name, JSON.parse(read()) as Outline);
      }
    },
    resolve() {
      for (const [name, { title, children = [] }] of outlines) {
        const parent = resolver.root.getByName(name);
        if (!parent) continue;
        if (title) parent.title = title;
        for (const childName of Array.isArray(children) ? children : Object.keys(children)) {
          const child = resolver.root.getByName(childName);
          if (child) child.setParent(parent);
          else module('util/logger').error('There is no tutorial named %s.', childName);
        }
      }
    },
  };
  return resolver;
}

/** Puts the build's guides below the resolver's root. */
export function addGuides(guides: readonly Guide[], runtime: Runtime, parent?: Tutorial): void {
  const { module } = runtime;
  for (const { name, title, text, format, children } of guides) {
    const tutorial = new (module('tutorial').Tutorial)(name, text, format === 'html' ? TYPES.HTML : TYPES.MARKDOWN);
    tutorial.title = title;
    module('tutorial/resolver').addTutorial(tutorial);
    if (parent) tutorial.setParent(parent);
    addGuides(children, runtime, tutorial);
  }
}
