// In YUIDoc, a comment with one `@property` and no code is a member of the class that was described last.
import { type Doclet, completeName } from '@docweave/doclets';
import type { FileReader } from '../file-reader.js';

const lineOf = ({ meta }: Doclet): number => meta?.lineno ?? 0;

function asMember({ properties = [], ...said }: Doclet, owner: Doclet): Doclet | undefined {
  const [{ name = '', description, ...value } = {}, second] = properties;
  if (second || !/^[\w$]+(\.[\w$]+)*$/.test(name) || said.memberof || said.kind) return undefined;
  const text = [said.description, description].filter(Boolean).join('\n\n');
  const member: Doclet = {
    scope: 'instance',
    ...value,
    ...said,
    ...(text && { description: text }),
    kind: 'member',
    name,
  };
  return Object.assign(member, { memberof: owner.longname, forceMemberof: true });
}

/** Makes members of such comments. JSDoc would put them on no page. */
export function settleLoneProperties(reader: FileReader): void {
  const { file } = reader;
  if (!reader.showsExports || !file.nameless.some(({ properties }) => properties)) return;
  const classes = file.doclets.filter(({ kind, undocumented }) => kind === 'class' && !undocumented);
  file.nameless = file.nameless.filter((doclet) => {
    const owner = classes.findLast((each) => lineOf(each) < lineOf(doclet));
    const member = owner && asMember(doclet, owner);
    if (!member) return true;
    completeName(member, { module: file.module });
    reader.add(member);
    return false;
  });
}
