import { folderWith } from '../../../../test/support/project.js';
import { Template } from '../index.js';

const view = (files) => Object.assign(new Template(folderWith(files)), { site: 'S' });

test('the three tags, this, obj, print and the layout', () => {
  const template = view({
    'a.tmpl': '<%<?js= name ?><?js~ name ?><?js= null ?><?js print(this.site, obj.n) ?>',
    'layout.tmpl': '[<?js= content ?>]',
  });
  template.layout = 'layout.tmpl';
  expect(template.render('a.tmpl', { name: '<b>', n: 1 })).toBe('[<%<b>&lt;b&gt;S1]');
});

test('an error names the file and line', () => {
  expect(() => view({ 'a.tmpl': 'one\n<?js= missing ?>' }).partial('a.tmpl', {})).toThrow(/a\.tmpl:2/);
});
