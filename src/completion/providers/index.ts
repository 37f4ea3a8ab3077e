import { joined, keywords } from '../candidate.js';
import type { Candidate } from '../candidate.js';
import type { Context } from '../context.js';
import { argumentCandidates, payloadLabels } from './arguments.js';
import { attributeArguments, attributes } from './attributes.js';
import { compilationConditions, directives, PLATFORMS } from './directives.js';
import { globals } from './globals.js';
import { implicitMembers, subjectCases } from './implicit-members.js';
import { importableNames, imports } from './imports.js';
import * as words from './keywords.js';
import { literals } from './literals.js';
import { members } from './members.js';
import { namesInScope, requirementSubjects } from './scope.js';
import { stubs } from './stubs.js';
import { suffixes } from './suffixes.js';
import { missingCases } from './switch-cases.js';

/** Everything that may stand at the cursor, whatever is typed there. */
export function candidatesFor(context: Context): readonly Candidate[] {
  const { site } = context;
  switch (site.kind) {
    case 'nothing':
      return [];
    case 'code':
      return inCode(context);
    case 'suffix':
      return suffixes(context, site.isSpaced);
    case 'declaration': {
      const introducers = site.introducer ? [] : words.declarationKeywords(context, site.modifiers, site.isLocal);
      return [...stubs(context, site), ...introducers];
    }
    case 'attribute':
      return attributes(context, site.target);
    case 'attributeArgument':
      return attributeArguments(site.attribute, site.index);
    case 'accessor':
      return joined([words.accessorKeywords(site.owner, site.written), inCode(context)]);
    case 'effects':
      return words.effectKeywords(site.written);
    case 'keywords':
      return [
        ...(site.words.includes('default') ? missingCases(context, false) : []),
        ...keywords(site.words.join(' ')),
      ];
    case 'directive':
      return directives(context);
    case 'compilationCondition':
      return compilationConditions(context, site.within);
    case 'platform':
      return PLATFORMS;
    case 'import':
      return imports(context);
    case 'importedName':
      return importableNames(context, site.module, site.introducer);
    case 'precedenceGroup':
      return globals(context, 'precedenceGroup');
  }
}

function inCode(context: Context): readonly Candidate[] {
  switch (context.kind) {
    case 'value':
      return values(context);
    case 'member':
      return members(context);
    case 'implicitMember':
      return implicitMembers(context);
    case 'type': {
      const names =
        context.position === 'requirementSubject' ? requirementSubjects(context) : namesInScope(context, 'type');
      return joined([names, words.typeKeywords(context)]);
    }
    case 'macro':
      return directives(context);
    case 'label':
      return words.statementLabels(context);
    case 'none':
      return [];
  }
}

function values(context: Context): readonly Candidate[] {
  const [parent, node] = context.path.slice(-2);
  if (node?.kind === 'bindingPattern' && parent?.kind === 'enumCasePattern') return payloadLabels(context);
  const { candidates, takesValue } = argumentCandidates(context);
  if (!takesValue) return candidates;
  const beginsClause = context.position === 'statement' && context.path.at(-3)?.kind === 'switch';
  return joined([
    candidates,
    beginsClause ? missingCases(context, true) : [],
    context.position === 'pattern' ? [...payloadLabels(context), ...subjectCases(context)] : [],
    literals(context),
    words.codeKeywords(context),
    namesInScope(context, 'value'),
  ]);
}
