// The parts of an API's symbols as TypeScript text, under the names that the API gives.
import type { ApiParam, ApiSignature, ApiSymbol, ApiTypeParam } from '@docweave/doclets';

/** A type's text, and the symbol whose `references` say what its names mean. */
export interface Written {
  text: string;
  symbol: ApiSymbol;
}

export function genericsText(list: readonly ApiTypeParam[] = []): string {
  const texts = list.map(
    ({ name, constraint, default: fallback, isConst }) =>
      `${isConst ? 'const ' : ''}${name}${constraint ? ` extends ${constraint}` : ''}${fallback ? ` = ${fallback}` : ''}`,
  );
  return texts.length ? `<${texts.join(', ')}>` : '';
}

export const typeOfParam = ({ type, rest }: ApiParam): string => type ?? (rest ? 'any[]' : 'any');

/** A comment may call a parameter optional in front of a required one, and give any name. */
function paramsText({ params, returns = '' }: ApiSignature): string {
  const lastRequired = params.findLastIndex(({ optional, rest }) => !optional && !rest);
  const texts = params.map((param, i) => {
    const name =
      param.name === 'this' || new RegExp(`^(asserts )?${param.name.replace(/\W/g, '')}( is |$)`).test(returns)
        ? param.name
        : `p${i}`;
    const isRest = param.rest && i === params.length - 1;
    if (param.optional && i < lastRequired) return `${name}: (${typeOfParam(param)}) | undefined`;
    return `${isRest ? '...' : ''}${name}${param.optional ? '?' : ''}: ${typeOfParam(param)}`;
  });
  return texts.join(', ');
}

/** Such as `<T>(p0: T): T`. */
export const signatureText = (signature: ApiSignature): string =>
  `${genericsText(signature.typeParams)}(${paramsText(signature)}): ${signature.returns ?? 'any'}`;

/** A type that has some signatures, and nothing else. */
export const callableText = (signatures: readonly ApiSignature[], keyword = ''): string =>
  `{ ${signatures.map((each) => keyword + signatureText(each)).join('; ')} }`;

/** The type of a variable, property, method or alias. Nothing, where it is not known or its members spell it out. */
export function typeText({ type, signatures, value, kind }: ApiSymbol): string | undefined {
  if (value !== undefined) return JSON.stringify(value);
  return type ?? (signatures && kind !== 'class' ? callableText(signatures) : undefined);
}
