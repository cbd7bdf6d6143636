import { MAX_AMOUNT } from '../../core/instance.js';
import { NONE } from '../indexSet.js';
import type { PartitionBuilder } from '../partitionBuilder.js';
import type { Xorshift } from '../xorshift.js';
import type { Relaxation } from './relaxation.js';

/**
 * `made`: the share of each pattern's value that is made at once; a coarse grid is only half
 * trusted. `goal`: up to this share of all the groups, the likeliest patterns are rounded up.
 * `draws`: how often members are drawn for a group before its pattern is given up.
 */
const ON_EXACT_GRID = { made: 1, goal: 0.1, draws: 1 };
const ON_COARSE_GRID = { made: 0.5, goal: 0.5, draws: 30 };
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

/** One round of a dive: the LP's patterns serve as templates for groups of real substances. */
export class Rounding {
  /** The substances that the LP uses for each of its rows. */
  private readonly ranges: readonly Range[];
  private readonly rules: typeof ON_EXACT_GRID;
  private work = 0;

  /** `pooled` are the slacks in the builder's pool, for which `relaxation` has been solved. */
  constructor(
    private readonly builder: PartitionBuilder,
    private readonly relaxation: Relaxation,
    pooled: Float64Array,
    private readonly random: Xorshift,
  ) {
    this.rules = relaxation.grid.isExact ? ON_EXACT_GRID : ON_COARSE_GRID;
    const { slacks } = builder;
    const slackAt = (fromTop: number): number =>
      pooled[Math.min(Math.max(Math.floor(pooled.length - fromTop), 0), pooled.length - 1)];
    this.ranges = relaxation.countsAbove().map((count, row, counts) => ({
      from: slacks.firstAtLeast(slackAt((counts[row - 1] ?? pooled.length) - NEARLY)),
      to: slacks.firstAtLeast(slackAt(count + NEARLY) + 1),
    }));
  }

  /** Makes a share of the groups that the LP has, and yields its work. */
  *makeGroups(isNoisy: boolean): Generator<number, void> {
    const { builder, relaxation, random, rules } = this;
    const templates = relaxation.solution().map(({ pattern, value }) => ({
      members: pattern.members.toSorted((a, b) => a - b),
      wanted: rules.made * (value - (isNoisy ? (random.fraction() * Math.min(value, 1)) / 2 : 0)),
    }));
    const before = builder.count;
    const made = (): number => builder.count - before;
    const goal = Math.ceil(rules.goal * relaxation.found);

    // If too few groups are as good as the LP's, worse ones are allowed, step by step.
    for (let loss = LOSS_PER_ROUND / relaxation.found; made() < goal / 2 && loss < 4; loss *= 4) {
      templates.sort((one, other) => other.wanted - one.wanted);
      for (const template of templates) {
        while (template.wanted > 1 - NEARLY && this.makeGroup(template.members, loss)) {
          template.wanted--;
          if (this.work > WORK_SLICE) yield this.newWork();
        }
      }
      const least = rules.made * Math.max(LIKELY - loss, NEARLY);
      for (const template of templates.sort((one, other) => other.wanted - one.wanted)) {
        if (made() >= goal || template.wanted < least) break;
        if (this.makeGroup(template.members, loss)) template.wanted--;
      }
      yield this.newWork();
    }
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
      if (builder.isPartition) return true;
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
    const { grid, slacks } = this.relaxation;
    if (grid.isExact) return this.builder.bestFit(Math.round(slacks[row]));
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
