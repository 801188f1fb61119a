import { docweave } from './support/project.js';

function site(files, index) {
  const run = docweave({
    'package.json': { name: 'kiln', exports: './src/index.ts' },
    'src/index.ts': index,
    ...files,
  });
  expect(run.stderr).toBe('');
  return run;
}
const exporting = (file) => `export { default as Pot } from './${file}';`;

test.each([
  ['LF', '\n'],
  ['CRLF', '\r\n'],
])('a Vue component has its exported types, props and slots, with %s', (_, end) => {
  const source = `<template><p>{{ "<script>" }}</p></template>
<!-- <script>not code</script> -->
<script lang="ts">
export interface PotProps { /** How large. */ size?: number }
</script>
<script setup lang="ts" generic="T extends Array<string>">
const props = withDefaults(defineProps<PotProps>(), { size: 1 })
defineSlots<{ /** What it holds. */ default(): T }>()
const secret = 1
</script>
<style>p { color: red }</style>`;
  const files = { 'src/Pot.vue': source.replaceAll('\n', end), 'src/Pot.ts': 'export const lid = [1].length;' };
  const { text, read } = site(
    files,
    `${exporting('Pot.vue')} export type { PotProps } from '@/Pot.vue'; export * from './Pot';`,
  );
  expect(text('module-kiln.PotProps.html')).toMatch(/Pot\.vue:4.*size\?: number\s*How large\./);
  expect(text('module-kiln.Pot.html')).toMatch(/import \{ Pot \} from 'kiln'.*Slots.*What it holds\..*props: PotProps/);
  expect(read('module-kiln.Pot.html')).toContain('href="module-kiln.PotProps.html"');
  expect(text('module-kiln.lid.html')).toContain('const lid: number');
  expect(read('assets/search-index.js')).not.toContain('secret');
});

test("Vue's props may be values, in the options or in a macro", () => {
  const options =
    '<script>\n/** Holds things. */\nexport default defineComponent({ props: { /** How large. */ size: Number } })\n</script>';
  expect(site({ 'src/Pot.vue': options }, exporting('Pot.vue')).text('module-kiln.Pot.html')).toMatch(
    /Holds things\..*size\s*How large\./,
  );
  const macro = '<script setup>\ndefineProps({ /** How large. */ size: Number, lid: Boolean })\n</script>';
  expect(site({ 'src/Pot.vue': macro }, exporting('Pot.vue')).text('module-kiln.Pot.html')).toMatch(
    /Props\s*size: number\s*How large\.\s*lid: boolean/,
  );
});

test("a Svelte component has its comment and inputs, and exports only its module script's names", () => {
  const source = `<!--
  @component
  Holds **things**.

  Second paragraph.
-->
<script context="module" lang="ts">
  /** The most. */ export const LIMIT = 3;
</script>
<script lang="ts">
  /** How large. */
  export let size: number = 1;
</script>
<p>{size}</p>`;
  const { text, read, has } = site(
    { 'src/Pot.svelte': source },
    `${exporting('Pot.svelte')} export * from './Pot.svelte';`,
  );
  expect(read('module-kiln.Pot.html')).toContain('<p>Holds <strong>things</strong>.</p>\n<p>Second paragraph.</p>');
  expect(text('module-kiln.Pot.html')).toMatch(/size: number\s*= 1\s*How large\./);
  expect([has('module-kiln.LIMIT.html'), has('module-kiln.size.html')]).toEqual([true, false]);
});

test("Svelte's $props() gives the type of the inputs", () => {
  const source = `<script lang="ts">\nimport type { Props } from '$lib/types.js';\nlet { size }: Props = $props();\n</script>`;
  const files = { 'src/Pot.svelte': source, 'src/lib/types.ts': 'export interface Props { size: number }' };
  expect(site(files, exporting('Pot.svelte')).read('module-kiln.Pot.html')).toContain('href="module-kiln-Props.html"');
});

test.each(['<p>A pot</p>', '<script lang="coffee">\nspin = -> 1\n</script>'])('%j is still an export', (source) => {
  const { text } = site({ 'src/Pot.svelte': source }, exporting('Pot.svelte'));
  expect(text('module-kiln.Pot.html')).toContain("import { Pot } from 'kiln'");
});

test('the declarations beside a component come first', () => {
  const declared = '/** From the declarations. */ declare const Pot: () => void; export default Pot;';
  const { text } = site({ 'src/Pot.svelte': '<p>A pot</p>', 'src/Pot.svelte.d.ts': declared }, exporting('Pot.svelte'));
  expect(text('module-kiln.Pot.html')).toContain('From the declarations.');
});

test("a fault in a component's script is told with its line", () => {
  const files = { 'package.json': { exports: './index.js' }, 'index.js': exporting('Pot.vue') };
  const { status, stderr } = docweave({ ...files, 'Pot.vue': '<template></template>\n<script>\nconst = 1\n</script>' });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/Pot\.vue:3:7: error[^]*const = 1/)]);
});
