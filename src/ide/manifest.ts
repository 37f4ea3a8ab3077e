import type { SwiftParser } from '../syntax/parser.js';
import type { Conditions } from './api.js';
import { withDocument } from './documents.js';
import { ManifestFlags } from './manifest-flags.js';
import { type Call, ManifestValues, stringOf, strings, type Value } from './manifest-values.js';

const TARGET_KINDS = ['target', 'executableTarget', 'testTarget', 'macro', 'plugin'];

export interface Target {
  readonly name: string;
  /** The function that declares it: `target`, `testTarget`, …. */
  readonly kind: string;
  readonly path: string | undefined;
  readonly sources: readonly string[] | undefined;
  readonly excludes: readonly string[];
  readonly hasResources?: boolean;
  /** What its build defines for `#if`. */
  readonly flags: readonly string[];
  /** Names of targets and products. Absent when code computes them. */
  readonly dependencies: readonly string[] | undefined;
}

export interface Manifest {
  readonly targets: readonly Target[];
  /** Code computes the name or the path of some target, which is left out. */
  readonly hasComputedTargets: boolean;
  /** Those of a target that is left out. */
  readonly flags: readonly string[];
  /** The targets of each library. */
  readonly products: ReadonlyMap<string, readonly string[]>;
  /** The folders of the packages that it depends on by path. */
  readonly localPackages: readonly string[];
  readonly hasRemotePackages: boolean;
}

/** What can be told of a `Package.swift` without running it. */
export function readManifest(parser: SwiftParser, text: string, conditions: Conditions): Manifest | undefined {
  return withDocument(parser, text, conditions, (document) => {
    const values = new ManifestValues(document);
    const flags = new ManifestFlags(values, conditions);
    // A dependency or a product may be spelled like a target, with fewer arguments, so the longest call comes last.
    const calls = values
      .calls(TARGET_KINDS)
      .filter(
        (call) => call.labels.includes('name') && (call.callee !== 'plugin' || call.labels.includes('capability')),
      )
      .sort((left, right) => left.labels.length - right.labels.length);
    const targets = calls.flatMap((call) => targetOf(call, flags, values.changed.has('dependencies')) ?? []);
    const packages = values.calls(['package']);
    const products = values
      .calls(['library'])
      .map((call) => [stringOf(call.argument('name')) ?? '', strings(call.argument('targets'))] as const);
    return {
      targets: [...new Map(targets.map((target) => [target.name, target])).values()],
      hasComputedTargets: targets.length < calls.length || !calls.length,
      flags: flags.ofEveryTarget(),
      products: new Map(products),
      localPackages: strings(packages.map((call) => call.argument('path'))),
      hasRemotePackages: packages.some((call) => !call.labels.includes('path')),
    };
  });
}

function targetOf(call: Call, flags: ManifestFlags, changesDependencies: boolean): Target | undefined {
  const [name, path] = [stringOf(call.argument('name')), stringOf(call.argument('path'))];
  // A manifest may declare a `target` of its own, whose arguments mean something else.
  if (!name || call.labels[0] !== 'name' || (call.labels.includes('path') && path === undefined)) return undefined;
  const sources = call.argument('sources');
  const listed = call.labels.includes('dependencies') ? call.argument('dependencies') : [];
  return {
    name,
    kind: call.callee,
    path,
    sources: allStrings(sources),
    excludes: strings(call.argument('exclude')),
    hasResources: call.labels.includes('resources'),
    flags: flags.of(call),
    dependencies: Array.isArray(listed) && !changesDependencies ? allStrings(listed.map(dependencyName)) : undefined,
  };
}

function dependencyName(value: Value): Value {
  return typeof value === 'object' && !Array.isArray(value) ? value.argument('name') : value;
}

function allStrings(value: Value): string[] | undefined {
  return Array.isArray(value) && value.every((element) => typeof element === 'string') ? value : undefined;
}
