export default {
  opts: { tutorials: 'guides' },
  templates: { cleverLinks: true },
};
