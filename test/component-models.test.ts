import { docweave, folderWith } from './support/project.js';

const packageOf = (files) => {
  const [name] = Object.keys(files);
  const index = `export { ${/\.(vue|svelte)$/.test(name) ? 'default as ' : ''}Pot } from './${name.replace(/\.(d\.ts|tsx?)$/, '')}';`;
  return { 'package.json': { name: 'kiln', version: '1.0.0', exports: './index.ts' }, 'index.ts': index, ...files };
};

/** A component in one line for each member. */
function linesOf(files) {
  const { symbols } = JSON.parse(docweave(packageOf(files)).read('api.json'));
  const {
    framework,
    tag,
    role,
    attributesOf,
    parts = [],
    ...lists
  } = symbols.find(({ name }) => name === 'Pot').component;
  const lineOf = (list, each) =>
    `${list} ${each.name}${each.optional ? '?' : ''}${each.type ? `: ${each.type}` : ''}${each.default ? ` = ${each.default}` : ''}${each.attribute ? ` @${each.attribute}` : ''}${each.bindable ? ' bind' : ''}`;
  return [
    [framework, role, tag, ...parts].filter(Boolean).join(' '),
    ...Object.entries(lists).flatMap(([list, members]) => members.map((each) => lineOf(list, each))),
  ];
}

test.each([
  [
    {
      'pot.tsx': `import { forwardRef } from 'react'; type P = { size?: number } & ({ lid: true } | { cork: 1 });
      const Base = forwardRef<HTMLElement, P>((props, ref) => { const { size = 2 } = props; return <p />; });
      export const Pot = Object.assign(Base, { Lid: Base });`,
    },
    ['react Lid', 'props size?: number = 2', 'props lid?: true', 'props cork?: 1'],
  ],
  [
    {
      'pot.jsx': `import T from 'prop-types'; export function Pot(props) { return <p />; }
      Pot.propTypes = { size: T.oneOf([1, 2]).isRequired, hot: T.bool }; Pot.defaultProps = { hot: true };`,
    },
    ['react', 'props size: 1 | 2', 'props hot?: boolean = true'],
  ],
  [
    {
      'Pot.vue': `<script setup lang="ts">\nimport type { Base } from './Base.vue';\nconst { size = 3 } = defineProps<Base>();
      const open = defineModel<boolean>('open'); defineEmits<{ (e: 'crack', depth: number): void }>();\n</script>\n<template><slot name="lid" /></template>`,
      'Base.vue': '<script lang="ts">\nexport interface Base { size?: number }\n</script>',
    },
    [
      'vue',
      'props open?: boolean bind',
      'props size?: number = 3',
      'events update:open: [value: boolean]',
      'events crack: [depth: number]',
      'slots lid',
    ],
  ],
  [
    {
      'Pot.vue': `<script>\nexport default { props: { size: { type: [String, Number], required: true }, tags: { default: () => [] } }, emits: ['crack'] }\n</script>`,
    },
    ['vue', 'props size: string | number', 'props tags? = []', 'events crack'],
  ],
  [
    {
      'Pot.svelte': `<script lang="ts">\nimport type { Snippet } from 'svelte';\nlet { size = $bindable(1) }: { size?: number; lid: Snippet } = $props();\n</script>`,
    },
    ['svelte', 'props size?: number = 1 bind', 'slots lid: Snippet'],
  ],
  [
    {
      'pot.ts': `import { LitElement, property } from 'lit';
      /** @slot lid - On top.\n@fires crack - It broke. */ class Ware extends LitElement { @property() glazeName: string = 'ash'; }
      /** @csspart rim */ export class Pot extends Ware {} customElements.define('kiln-pot', Pot);`,
    },
    ['element kiln-pot', "props glazeName?: string = 'ash' @glazename", 'events crack', 'slots lid', 'cssParts rim'],
  ],
  [
    {
      'pot.ts': `import { Directive, input, model } from '@angular/core';
      @Directive({ selector: '[kilnPot]' }) export class Pot { size = input.required<number>({ alias: 'potSize' }); hot = model<boolean>(false); }`,
    },
    [
      'angular directive [kilnPot]',
      'props potSize: number',
      'props hot?: boolean = false bind',
      'events hotChange: boolean',
    ],
  ],
])('%j', (files, expected) => {
  expect(linesOf(files)).toEqual(expected);
});

const vue = (props, markup = '') =>
  packageOf({ 'Pot.vue': `<script setup lang="ts">\ndefineProps<${props}>()\n</script>\n${markup}` });

test('a page has the usage with required props, in Markdown too', () => {
  expect(docweave(vue('{ size: 1; lid?: 1 }')).text('module-kiln.Pot.html')).toContain('<Pot :size="…" />');
  expect(docweave(vue('{ size: 1 }'), ['-t', 'markdown']).read('module-kiln.Pot.md')).toMatch(
    /<Pot :size[^]*## Props[^]*\*\*required\*\*/,
  );
});

test('markup that does not end is a warning, and the script is documented', () => {
  const { stderr, text } = docweave(vue('{ size: 1 }', '<template>\n<slot name="lid"\n</template>'));
  expect([stderr, text('module-kiln.Pot.html')]).toEqual([
    expect.stringContaining('Pot.vue:5'),
    expect.stringContaining('size'),
  ]);
});

test.each([
  ['{ size: 1 | 2 }', 'minor'],
  ['{ size: 2 }', 'major'],
  ['{ size: 1; lid: 1 }', 'major'],
  ['{ size: 1; lid?: 1 }', 'minor'],
])('props from { size: 1 } to %s are %s', (props, bump) => {
  expect(
    JSON.parse(docweave(vue(props), ['--diff', folderWith(vue('{ size: 1 }')), '--format', 'json']).stdout).bump,
  ).toBe(bump);
});
