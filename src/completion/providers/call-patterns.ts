import { parametersOf } from '../../lookup/index.js';
import type { Lookup } from '../../lookup/index.js';
import type { Entity, FunctionParameter, FunctionType } from '../../types/index.js';
import { candidate } from '../candidate.js';
import type { Candidate, Description, Surroundings, TypeFit } from '../candidate.js';
import { fieldsOf } from '../declarations.js';
import * as calls from '../render/calls.js';
import type { Snippet } from '../render/snippet.js';
import { TypePrinter } from '../render/types.js';

/** An argument list to offer without the name of what it calls. */
export interface CallPattern {
  /** The declaration that is called. A value of function type may have none. */
  readonly entity: Entity | undefined;
  readonly signature: FunctionType;
  readonly isSubscript?: boolean;
  /** Whether the opening bracket is written already. The closing one is then never inserted. */
  readonly isOpen: boolean;
  readonly fit?: TypeFit;
  /** For the result's type. Without one it is named in full. */
  readonly printer?: TypePrinter;
}

/** The whole argument list of one overload, in its short and full forms. */
export function callPatterns(lookup: Lookup, pattern: CallPattern): Candidate[] {
  const { entity, signature, isOpen, fit } = pattern;
  const declared = entity && entity.kind !== 'variable' ? parametersOf(entity) : undefined;
  // The names in a function type are only documentation.
  const all =
    entity?.kind === 'variable'
      ? signature.parameters.map((each) => ({ ...each, name: undefined }))
      : signature.parameters;
  const isAsDeclared =
    declared?.length === all.length && declared.every(({ label }, index) => label === all[index]?.label);
  const forms = calls.callForms(
    isAsDeclared ? declared : all.map(({ hasDefault }) => (hasDefault ? { defaultText: '' } : {})),
    entity?.kind === 'case',
  );
  return forms.map((form) => {
    const parameters = calls.pick(all, form);
    const name = calls.argumentsName(parameters);
    return candidate({
      ...(entity && fieldsOf(entity, { lookup, context: 'currentType' })),
      name: isOpen ? name : `(${name})`,
      kind: 'pattern',
      likelihood: 'favoured',
      fit,
      valueType: () => signature.result,
      describe: () => describePattern(lookup, pattern, parameters),
    });
  });
}

function describePattern(lookup: Lookup, pattern: CallPattern, parameters: readonly FunctionParameter[]): Description {
  const { signature, isSubscript, isOpen } = pattern;
  const printer = new TypePrinter(lookup);
  const list = calls.argumentsLabel(parameters, printer);
  const label = isSubscript ? `[${list}]` : `(${list})${calls.effectsLabel(signature)}`;
  const snippet = (place: Surroundings): Snippet =>
    isOpen
      ? calls.argumentsSnippet(parameters, printer, place)
      : calls.callSnippet(parameters, printer, { ...place, ahead: 'other' });
  return { label, type: (pattern.printer ?? printer).value(signature.result), snippet };
}
