import { Entity } from '@mortise/module-entity';

/** The fields of a node. They are apart from `Node`, whose definition names forms and access rules that read them. */
export abstract class NodeBase extends Entity {
  declare title: string;
  /** False for a draft. */
  declare status: boolean;
  /** The author's id. */
  declare uid: number | null;
  declare created: string;
  declare changed: string;
}
