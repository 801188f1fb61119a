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
  [
    {
      'pot.ts': `import { Component } from '@angular/core';
      @Component({ selector: 'kiln-pot', templateUrl: './pot.html' }) export class Pot {}`,
      'pot.html': '<ng-content select="[lid]" /><ng-content />',
    },
    ['angular kiln-pot', 'slots [lid]', 'slots default'],
  ],
  [
    {
      'Pot.svelte': `<script>\n/**\n * @event {number} crack - How deep.\n * @event cool\n * @type {string}\n */
      import { createEventDispatcher } from 'svelte'; const send = createEventDispatcher();\n</script>
      <!-- on:gone --><p on:click on:key:up|once on:blur={() => send('rest')} on:focus|once={look} on:x={() => send(\`\${a}:b\`)} />`,
    },
    ['svelte', 'events crack: number', 'events cool: string', 'events rest', 'events click', 'events key:up'],
  ],
  [
    {
      'pot.ts': "import 'vue';\nimport { Ware } from './ware';\nexport let Pot = Ware;",
      'ware.ts': `import { defineComponent } from 'vue';
      export const Ware = defineComponent({ props: { size: { type: Number, default: 2 } } });`,
    },
    ['vue', 'props size?: number = 2'],
  ],
  [
    {
      'pot.tsx': `import { HEAT } from './heat'; const SIZE = 2;
      export const Pot = ({ size = SIZE, heat = HEAT }: { size?: number; heat?: number }) => <p />;`,
      'heat.ts': 'export const HEAT = 900;',
    },
    ['react', 'props size?: number = 2', 'props heat?: number = 900'],
  ],
  [
    {
      'Pot.vue': `<script setup lang="ts">\nimport { usual } from './usual';\nwithDefaults(defineProps<{ size?: number }>(), usual);\n</script>`,
      'usual.ts': 'export const usual = { size: 4 };',
    },
    ['vue', 'props size?: number = 4'],
  ],
  [
    {
      'Pot.svelte': `<script lang="ts">\nimport Ware from './Ware.svelte';\nlet props: Parameters<typeof Ware<string>>[1] = $props();\n</script>`,
      'Ware.svelte': `<script lang="ts" generics="T">\nlet { load }: { load: T } = $props();\n</script>`,
    },
    ['svelte', 'props load: string'],
  ],
  [
    {
      'Pot.svelte': `<script>\nexport let hot = false; let look = '';\n/** @type {'a' | ''} */\nexport { look as class };\n</script>`,
    },
    ['svelte', 'props hot?: boolean = false', "props class?: 'a' | '' = ''"],
  ],
  [{ 'Pot.svelte': `<script>\nconst empty = () => {}; export { empty };\n</script>` }, ['svelte', 'methods empty']],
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
