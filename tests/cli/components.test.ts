// The chains that the generator finds in a component are those in the scripts that its own compiler finds.
import { createProject } from '../support/project';

let serial = 0;
const chain = () => `class C${++serial} extends Fields.f${serial} {}`;
const code = () => `import { Fields } from 'fieldchain'; ${chain()}`;
const script = (attributes = '', more = '') => `<script${attributes}>${code()} ${more}</script>`;
const TYPED = '; let n: number = 1;';

const COMPONENTS = Object.fromEntries(
  [
    ['vue', `<template><input placeholder="No <script> here" :a="b > 1"></template>${script()}`],
    [
      'vue',
      `<template><p>{{ '<script>' + (a < b) }}</p><template v-if="a"><b /></template></template>${script(' setup lang="ts" generic="T extends A<B>"', TYPED)}`,
    ],
    [
      'vue',
      `<docs>${script()}</docs><!-- ${script()} --><style>a::after { content: '<script>' }</style>${script()}`,
    ],
    ['vue', `<template lang="pug">p don't <script> {{</template>${script()}`],
    ['vue', `<template><textarea><script></textarea></template>${script()}`],
    [
      'svelte',
      script(' module lang="ts"') +
        script('', TYPED)
          .replace('{ Fields }', '{ Fields as F }')
          .replace('extends Fields', 'extends F'),
    ],
    [
      'svelte',
      `<p title="<script>" onclick={() => a > '<script>'}>it's {'<script>'} {\`}<script>\`}</p>${script()}`,
    ],
    ['svelte', `{#if a < b}don't{/if}<!-- ${script()} -->${script()}`],
    ['astro', `---\nconst text = \`\n---\n\`;\n${code()}\n---\n<p />`],
    [
      'astro',
      `---\n/*\n---\n*/\n${code()}\nconst tag = '<script>';\n---\n<a title="<script>">don't</a>{'<script>'}\n${script('', TYPED)}`,
    ],
    ['astro', `<p>a</p>{a && <div>it's ${script()}</div>}`],
  ].map(([extension, text], at) => [`c${at}.${extension}`, text]),
);

const SCRIPTS_BY_COMPILER = `
  import { parse as astro } from '@astrojs/compiler';
  import { readFileSync } from 'node:fs';
  import { parse as svelte } from 'svelte/compiler';
  import { parse as vue } from 'vue/compiler-sfc';
  const inAstro = (node) =>
    node.type === 'frontmatter' ? node.value
      : node.name === 'script' ? node.children[0].value
      : (node.children ?? []).map(inAstro).join();
  const SCRIPTS = {
    vue(text) {
      const { descriptor, errors } = vue(text);
      if (errors.length) throw errors[0];
      return descriptor.script?.content + descriptor.scriptSetup?.content;
    },
    svelte(text) {
      const { module, instance } = svelte(text, { modern: true });
      return [module, instance].map((each) => each && text.slice(each.start, each.end)).join();
    },
    astro: async (text) => inAstro((await astro(text)).ast),
  };
  for (const file of process.argv.slice(2))
    console.log((await SCRIPTS[file.split('.')[1]](readFileSync(file, 'utf8'))).match(/(?<=\\.)f\\d+/g).join('\\n'));`;

test('in Vue, Svelte and Astro', () => {
  const project = createProject({ ...COMPONENTS, '.tools/scripts.js': SCRIPTS_BY_COMPILER }, [
    'vue',
    'svelte',
    '@astrojs',
  ]);
  const expected = project.node('.tools/scripts.js', ...Object.keys(COMPONENTS));
  expect(expected).toMatchObject({ status: 0, stderr: '' });
  expect(project.fieldchain('types')).toMatchObject({ status: 0, stderr: '' });
  const declared = project.read('fieldchain-env.d.ts').match(/(?<=')f\d+(?=': true)/g);
  expect(declared.sort()).toEqual(expected.stdout.split('\n').sort());
});
