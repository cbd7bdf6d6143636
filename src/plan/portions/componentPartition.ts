import { type Job, Load, type Members } from './load.js';

export interface Component {
  readonly members: number[];
  readonly load: Load;
}

/** The substances in components that fit the containers, and the two moves that keep them fitting. */
export class ComponentPartition {
  readonly componentOf: Component[];
  /** The containers that no component needs. */
  spare: number;
  /** How many portions the components have. No move raises it. */
  portions = 0;
  /** Where each substance is among the members of its component. */
  private readonly place: Int32Array;
  private readonly taken: Load;
  private readonly rest: Load;

  constructor(
    private readonly job: Job,
    start: readonly Members[],
  ) {
    this.componentOf = new Array<Component>(job.amounts.length);
    this.place = new Int32Array(job.amounts.length);
    this.taken = new Load(job);
    this.rest = new Load(job);
    this.spare = job.containers;
    for (const members of start) {
      const { containers } = this.newComponent(members).load;
      this.spare -= containers;
      this.portions += members.length + containers - 1;
    }
  }

  /** The members of each component, in the order of their first substance. */
  list(): number[][] {
    const lists: number[][] = [];
    const isListed = new Uint8Array(this.componentOf.length);
    this.componentOf.forEach(({ members }) => {
      if (!isListed[members[0]]) lists.push(members);
      isListed[members[0]] = 1;
    });
    return lists;
  }

  /** Makes some members of one component a component of their own, if that costs no portion and they fit. */
  tryCut(draft: Members): boolean {
    const { load } = this.componentOf[draft[0]];
    if (draft.length === load.size) return false;
    const rest = this.rest.clear().join(load).addAll(draft, -1);
    const added = this.taken.clear().addAll(draft).containers + rest.containers - load.containers;
    if (added > Math.min(this.spare, 1)) return false;
    this.spare -= added;
    this.portions += added - 1;
    this.newComponent(draft);
    return true;
  }

  /**
   * Makes a component of members of two others, and joins what is left of those, if that costs nothing.
   */
  tryTrade(draft: Members, one: Component, other: Component): void {
    const rest = this.rest.clear().join(one.load).join(other.load).addAll(draft, -1);
    const added =
      this.taken.clear().addAll(draft).containers +
      rest.containers -
      one.load.containers -
      other.load.containers;
    if (rest.size === 0 || added > 0) return;
    this.spare -= added;
    this.portions += added;
    this.newComponent(draft);
    const [smaller, larger] = one.load.size < other.load.size ? [one, other] : [other, one];
    larger.load.join(smaller.load);
    for (const member of smaller.members.slice()) {
      larger.members.push(member);
      this.move(member, larger, larger.members.length - 1);
    }
  }

  private newComponent(members: Members): Component {
    const component = { members: members.slice(), load: new Load(this.job).addAll(members) };
    for (let place = 0; place < members.length; place++) {
      this.move(members[place], component, place);
    }
    return component;
  }

  /** Takes a substance out of its component, and notes where it has gone. */
  private move(substance: number, to: Component, place: number): void {
    const from = this.componentOf[substance] as Component | undefined;
    if (from) {
      const last = from.members.pop()!;
      if (last !== substance) {
        this.place[last] = this.place[substance];
        from.members[this.place[last]] = last;
      }
      from.load.add(substance, -1);
    }
    this.place[substance] = place;
    this.componentOf[substance] = to;
  }
}
