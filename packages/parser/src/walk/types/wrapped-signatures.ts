// Functions that are written inside a wrapper, as in `forwardRef<Element, Props>((props, ref) => …)`.
import type { Doclet } from '@docweave/doclets';
import type { CallExpression, Node } from '@oxc-project/types';
import { isFunction, unwrap } from '../../code/expressions.js';
import { behindWrappers, calleeOf } from '../../code/wrapped.js';
import type { FileReader } from '../file-reader.js';
import { applySignature } from './signatures.js';
import { applyStructure } from './structure.js';

/** Which type argument of a wrapper is the component's props. */
const PROPS_POSITION = new Map([
  ['forwardRef', 1],
  ['memo', 0],
]);

/** Gives a symbol the signature of the function that its value wraps. */
export function applyWrappedSignature(reader: FileReader, doclet: Doclet, value: CallExpression): void {
  if (doclet.kind !== 'constant' && doclet.kind !== 'member' && doclet.kind !== 'function') return;
  const inner = behindWrappers(value, reader.tree.program.body, reader.text);
  let props: Node | undefined;
  let forwardsRef = false;
  for (
    let call: Node = value;
    call !== inner && call.type === 'CallExpression';
    call = unwrap(call.arguments[0] as Node)
  ) {
    const name = calleeOf(call, reader.text).split('.').at(-1) ?? '';
    const argument = call.typeArguments?.params[PROPS_POSITION.get(name) ?? Infinity];
    // `memo<typeof Dial>` names the component, not its props.
    if (argument?.type !== 'TSTypeQuery') props ??= argument;
    forwardsRef ||= name === 'forwardRef';
  }
  if (!isFunction(inner) && !props) return;

  doclet.kind = 'function';
  if (isFunction(inner)) {
    // Callers pass the ref among the props.
    applySignature(reader, doclet, forwardsRef ? { ...inner, params: inner.params.slice(0, 1) } : inner);
  }
  if (!props) return;
  const param = ((doclet.params ??= [])[0] ??= { name: 'props' });
  param.type = reader.typeOf(props);
  applyStructure(reader, param, props);
}
