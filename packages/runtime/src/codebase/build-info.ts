import { join } from 'node:path';
import type { ContainerBuilder } from '@mortise/container';
import type { CodeLoader, ModuleInfo, YamlNode, YamlReader } from '@mortise/module-loader';
import type { FoundPlugin, HookImplementation } from './found.ts';

/** What a build was made from. For core's own services; modules ask `module_handler` and `wiring`. */
export class BuildInfo {
  readonly modules: readonly ModuleInfo[];
  readonly builder: ContainerBuilder;
  readonly code: CodeLoader;
  readonly yaml: YamlReader;
  hooks: readonly HookImplementation[] = [];
  plugins: ReadonlyMap<string, readonly FoundPlugin[]> = new Map();

  constructor(modules: readonly ModuleInfo[], builder: ContainerBuilder, code: CodeLoader, yaml: YamlReader) {
    this.modules = modules;
    this.builder = builder;
    this.code = code;
    this.yaml = yaml;
  }

  /** The module's `NAME.kind.yml`, if it has one. */
  findYaml({ name, path }: ModuleInfo, kind: string): YamlNode | undefined {
    return this.yaml.find(join(path, `${name}.${kind}`), name);
  }
}
