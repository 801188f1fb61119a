import type { ApiSignature, ApiSymbol } from '@docweave/doclets';
import { genericsText } from '../judge/written.js';

function call({ typeParams, params, returns }: ApiSignature, arrow = ': '): string {
  const list = params.map(
    ({ name, type, optional, rest }) => `${rest ? '...' : ''}${name}${optional ? '?' : ''}${type ? `: ${type}` : ''}`,
  );
  return `${genericsText(typeParams)}(${list.join(', ')})${returns ? arrow + returns : ''}`;
}

function linesOf(symbol: ApiSymbol): string[] {
  const { kind, type, signatures = [], value, access, constructorAccess } = symbol;
  const marks = [access, symbol.abstract && 'abstract', symbol.readonly && !symbol.isEnum && 'readonly']
    .filter(Boolean)
    .map((mark) => `${mark} `)
    .join('');
  const name = symbol.name + genericsText(symbol.typeParams) + (symbol.optional ? '?' : '');
  const heritage = (['extends', 'implements'] as const)
    .map((verb) => (symbol[verb] ? ` ${verb} ${symbol[verb].join(', ')}` : ''))
    .join('');
  if (symbol.exportedFrom) return [`export ${name === '*' ? name : `{ ${name} }`} from '${symbol.exportedFrom}'`];
  if (symbol.isEnum) return [`${symbol.constEnum ? 'const ' : ''}enum ${name}`];
  if (kind === 'function') return signatures.map((each) => marks + name + call(each));
  if (kind === 'typedef') return [`type ${name} = ${signatures[0] ? call(signatures[0], ' => ') : (type ?? '{ … }')}`];
  if (symbol.setterType) return [`${marks}get ${name}(): ${type}`, `${marks}set ${name}(value: ${symbol.setterType})`];
  if (kind === 'member' || kind === 'constant')
    return [marks + name + (value === undefined ? (type ? `: ${type}` : '') : ` = ${JSON.stringify(value)}`)];
  const constructors = signatures.map(
    (each) => `${constructorAccess ? `${constructorAccess} ` : ''}constructor${call(each)}`,
  );
  return [`${marks}${kind} ${name}${heritage}`, ...constructors];
}

/** The declarations of a name as TypeScript would write them, one a line. */
export const signatureText = (symbols: readonly ApiSymbol[]): string =>
  [...new Set(symbols.flatMap(linesOf))].join('\n');
