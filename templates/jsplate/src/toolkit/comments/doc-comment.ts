import { DocTag, configName } from './doc-tag.js';

/** A comment without its delimiters and the stars that begin its lines. */
export const unwrapComment = (comment = ''): string =>
  comment.replace(/^\/\*\*|\*\/$/g, '').replace(/^[ \t]*\* ?/gm, '');

/** The tags of a comment. The text in front of them counts as a `@desc`. */
export class DocComment {
  static unwrapComment = unwrapComment;

  isUserComment: boolean;
  src: string;
  tags: DocTag[] = [];

  constructor(comment = '') {
    this.isUserComment = comment !== '';
    this.src = unwrapComment(comment);
    const [text = '', ...written] = this.src.split(/^[ \t]*@(?=\w)/m);
    if (text.trim()) this.tags.push(Object.assign(new DocTag('desc'), { desc: text.trim() }));
    for (const tag of written.map((each) => new DocTag(each))) {
      if (tag.title === 'config')
        Object.assign(tag, { title: 'param', name: configName(tag.name, this.getTag('param')) });
      this.tags.push(tag);
    }
  }

  getTag(title: string): DocTag[] {
    return this.tags.filter((tag) => tag.title === title);
  }

  deleteTag(title: string): void {
    this.tags = this.tags.filter((tag) => tag.title !== title);
  }

  toString(): string {
    return this.src;
  }
}
