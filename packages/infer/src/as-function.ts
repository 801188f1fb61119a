import type { Doclet } from '@docweave/doclets';

/**
 * The fields that make a constant the function that it holds. What its comment says stays, so there are none where
 * that speaks of parameters which the function does not have.
 */
export function asFunction(constant: Doclet, call: Doclet): Partial<Doclet> | undefined {
  const { params: described = [], returns: [result, ...others] = [] } = constant;
  const names = new Set([call.params, call.typeParams].flatMap((list) => list ?? []).map(({ name }) => name));
  if ([...described, ...(constant.typeParams ?? [])].some(({ name }) => !names.has(name?.split('.')[0])))
    return undefined;
  const params = (call.params ?? []).flatMap((param) => [
    { ...param, ...described.find(({ name }) => name === param.name) },
    ...described.filter(({ name }) => name?.startsWith(`${param.name}.`)),
  ]);
  const typeParams = call.typeParams?.map((param) => ({
    ...param,
    ...constant.typeParams?.find(({ name }) => name === param.name),
  }));
  const returns = [{ ...call.returns?.[0], ...result }, ...others];
  return { kind: 'function', params, returns, ...(typeParams && { typeParams }) };
}
