import { MAX_AMOUNT } from '../../core/instance.js';
import { NONE } from '../indexSet.js';
import type { PartitionBuilder } from '../partitionBuilder.js';
import type { Xorshift } from '../xorshift.js';
import type { Relaxation } from './relaxation.js';

/**
 * `made`: the share of each pattern's value that is made at once; an interpolated grid is only half
 * trusted. `goal`: up to this share of all the groups, the likeliest patterns are rounded up.
 * `draws`: how often members are drawn for a group before its pattern is given up.
 */
const ON_TRUE_SLACKS = { made: 1, goal: 0.2, draws: 1 };
const ON_INTERPOLATED_GRID = { made: 0.5, goal: 0.5, draws: 30 };
/** A pattern with a lower value is not rounded up while others will do. */
const LIKELY = 0.3;
/** About how many groups a round may lose, by making ones that are worth more than 1. */
const LOSS_PER_ROUND = 0.2;
/** A value this close to a whole number is that number. */
const NEARLY = 1e-4;
const WORK_SLICE = 10_000;

/** The ranks from `from` up to but not including `to`. */
interface Range {
  readonly from: number;
  readonly to: number;
}

interface Template {
  /** Rows of the LP, rising. */
  readonly members: readonly number[];
  /** Its slacks, by which it is known again in the LP of a smaller rest. */
  readonly key: string;
  /** How many more groups the LP wants of it. */
  wanted: number;
}

export interface Round {
  readonly leaders: readonly number[];
  /** The key of the least sure pattern that was used, or undefined if no group was made. */
  readonly choice: string | undefined;
}

/** One round of a dive: the LP's patterns serve as templates for groups of real substances. */
export class Rounding {
  /** The substances that the LP uses for each of its rows. */
  private readonly ranges: readonly Range[];
  private readonly rules: typeof ON_TRUE_SLACKS;
  private readonly leaders: number[] = [];
  private work = 0;

  /** `pooled` are the slacks in the builder's pool, for which `relaxation` has been solved. */
  constructor(
    private readonly builder: PartitionBuilder,
    private readonly relaxation: Relaxation,
    pooled: Float64Array,
    private readonly random: Xorshift,
  ) {
    this.rules = relaxation.grid.kind === 'interpolated' ? ON_INTERPOLATED_GRID : ON_TRUE_SLACKS;
    const { slacks } = builder;
    const slackAt = (fromTop: number): number =>
      pooled[Math.min(Math.max(Math.floor(pooled.length - fromTop), 0), pooled.length - 1)];
    this.ranges = relaxation.countsAbove().map((count, row, counts) => ({
      from: slacks.firstAtLeast(slackAt((counts[row - 1] ?? pooled.length) - NEARLY)),
      to: slacks.firstAtLeast(slackAt(count + NEARLY) + 1),
    }));
  }

  /** Makes a share of the groups that the LP has, after any pattern but the forbidden, and yields its work. */
  *makeGroups(forbidden: readonly string[], isRandom: boolean): Generator<number, Round> {
    const { relaxation, rules, leaders } = this;
    const templates = this.templates(isRandom).filter(({ key }) => !forbidden.includes(key));
    const byWanted = (one: Template, other: Template): number => other.wanted - one.wanted;
    const goal = Math.ceil(rules.goal * relaxation.found);
    let choice: string | undefined;

    // If too few groups are as good as the LP's, worse ones are allowed, step by step.
    for (
      let loss = LOSS_PER_ROUND / relaxation.found;
      leaders.length < goal / 2 && loss < 4;
      loss *= 4
    ) {
      for (const template of templates.sort(byWanted)) {
        while (template.wanted > 1 - NEARLY && this.makeGroup(template.members, loss)) {
          template.wanted--;
          // Whole parts are all equally sure, so each is as likely to be taken for the choice.
          if (this.random.between(0, leaders.length) === 0) choice = template.key;
          if (this.work > WORK_SLICE) yield this.newWork();
        }
      }
      const least = rules.made * Math.max(LIKELY - loss, NEARLY);
      for (const template of templates.sort(byWanted)) {
        if (leaders.length >= goal || template.wanted < least) break;
        if (!this.makeGroup(template.members, loss)) continue;
        template.wanted--;
        choice = template.key;
      }
      yield this.newWork();
    }
    return { leaders, choice };
  }

  private templates(isRandom: boolean): Template[] {
    const { relaxation, rules } = this;
    return relaxation.solution().map(({ pattern, value }) => {
      const members = pattern.members.toSorted((a, b) => a - b);
      const key = members.map((row) => relaxation.grid.slacks[row]).join();
      const noise = isRandom ? (this.random.fraction() * Math.min(value, 1)) / 2 : 0;
      return { members, key, wanted: rules.made * (value - noise) };
    });
  }

  /** Makes a group after a template if it can, worth at most 1 + `loss` at the LP's prices. */
  private makeGroup(members: readonly number[], loss: number): boolean {
    const { builder } = this;
    for (let draw = 0; draw < this.rules.draws; draw++) {
      const waste = this.draft(members, 1 + loss);
      if (waste === undefined) {
        builder.cancel();
        continue;
      }
      const leader = builder.close(waste, false);
      if (builder.isPartition) {
        this.leaders.push(leader);
        return true;
      }
      builder.dissolve(leader);
    }
    return false;
  }

  /**
   * Hot. Draws a substance for each member but one, and closes the group with the best fit. Returns
   * its waste, or undefined if there is no such group or it is worth more than `maxPrice`.
   */
  private draft(members: readonly number[], maxPrice: number): number | undefined {
    const { builder, relaxation, random } = this;
    const { values, capacity, firstPositive } = builder.slacks;
    const firstLight = members.findIndex((row) => relaxation.grid.points[row] > 0);
    const leftOut = random.between(firstLight, members.length);
    // The slack that is still needed. It is kept to a safe integer, so it is exact.
    let need = capacity;
    let price = 0;
    this.work += members.length;
    for (let member = 0; member < members.length; member++) {
      if (member === leftOut) continue;
      const rank = this.drawFor(members[member]);
      if (rank === NONE || need - values[rank] > MAX_AMOUNT) return undefined;
      if (values[rank] >= need) continue;
      need -= builder.take(rank);
      price += relaxation.priceOf(values[rank]);
    }
    for (; need > 0 && price <= maxPrice; this.work++) {
      const fit = builder.bestFit(need);
      const rank = fit === NONE ? builder.pool.previous(values.length - 1) : fit;
      if (rank < firstPositive) return undefined;
      need -= builder.take(rank);
      price += relaxation.priceOf(values[rank]);
    }
    return price <= maxPrice ? -need : undefined;
  }

  /** A member of the pool that the LP would use for a row, or NONE. */
  private drawFor(row: number): number {
    const { kind, slacks } = this.relaxation.grid;
    if (kind !== 'interpolated') return this.builder.bestFit(Math.round(slacks[row]));
    const { pool } = this.builder;
    const { from, to } = this.ranges[row];
    const next = pool.next(this.random.between(from, to));
    const rank = next !== NONE && next < to ? next : pool.previous(to - 1);
    return rank >= from ? rank : NONE;
  }

  private newWork(): number {
    const { work } = this;
    this.work = 0;
    return work;
  }
}
