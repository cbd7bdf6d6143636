// Finds what the user has left open, the count of containers or their capacity, and a way to fill them.
import { divideUp } from '../core/exactSum.js';
import { MAX_AMOUNT } from '../core/instance.js';
import { weigh, type Weighed } from '../core/volume.js';
import { InputError } from '../messages/inputError.js';
import { CurableError } from '../messages/wording.js';
import { type Scale, showAmount } from '../quantity/decimal.js';
import type { Budget } from '../search/budget.js';
import type { Progress, SearchOptions } from '../search/options.js';
import { type Pausing, type Search, SearchDriver } from '../search/search.js';
import {
  type CapacityRange,
  CapacitySearch,
  fewestAtAnyCapacity,
  workForCapacity,
} from './capacitySearch.js';
import { ClassSearch, WORK_FOR_CLASSES } from './classSearch.js';
import { refuseTooMany } from './limits.js';
import {
  doesNotFit,
  fitsAtNoCapacity,
  type Question,
  undecided,
  type UnwordedNoPlan,
} from './noPlan.js';
import type { Members } from './portions/load.js';

/** The substances as the searches see them. */
export interface List extends Omit<Question, 'containers'> {
  readonly amounts: Float64Array;
  readonly classOf: Int32Array;
}

/** A capacity, a count of containers, and components that fit in them. */
export interface Fit extends Progress {
  readonly status: 'fits';
  readonly instance: Weighed;
  readonly containers: number;
  readonly components: readonly Members[];
  /** Whether no substance that fits in a container is to be split. */
  readonly keepsWhole: boolean;
  /** If the capacity was not given, but found: no smaller capacity than this fits. */
  readonly capacityLowerBound?: number;
  /** What is left for the search for few portions. */
  readonly budget: Budget;
}

/** Fits a list into the `given` containers or, with no count, into the fewest that are found. */
export function* fitAtCapacity(
  list: List,
  capacity: number,
  given: number | undefined,
  options: SearchOptions,
): Pausing<Fit | UnwordedNoPlan> {
  const instance = weigh({ amounts: list.amounts, capacity });
  if (given === undefined) refuseTooMany(divideUp(instance.total, capacity));
  const driver = new SearchDriver(options, WORK_FOR_CLASSES);
  const search = new ClassSearch(instance, list.classOf);
  yield* driver.runWithRemark(search, given);

  const containers = given ?? search.best;
  if (search.best > containers) return yield* whyNoPlan(list, instance, containers, search, driver);
  refuseTooMany(containers);
  const whole = given === undefined ? undefined : search.wholeComponents(given);
  return {
    status: 'fits',
    instance,
    containers,
    components: whole ?? search.components(),
    keepsWhole: whole !== undefined,
    best: search.best,
    lowerBound: search.lowerBound,
    budget: driver.budget,
  };
}

/** Fits a list into `containers` of the least capacity that is found. */
export function* fitAtLeastCapacity(
  list: List,
  containers: number | undefined,
  options: SearchOptions,
): Pausing<Fit | UnwordedNoPlan> {
  if (containers === undefined) {
    throw new CurableError(
      (named) => `give ${named('capacity')}, or ${named('containers')} to find the least capacity`,
    );
  }
  const { amounts, classOf, scale } = list;
  const fewest = fewestAtAnyCapacity(amounts, classOf);
  if (fewest === 0) {
    throw new CurableError(
      (named) => `every amount is 0, so there is no least capacity; give ${named('capacity')}`,
    );
  }
  if (containers < fewest) return fitsAtNoCapacity({ ...list, containers }, fewest);

  const driver = new SearchDriver(options, workForCapacity(amounts, classOf));
  const least = new CapacitySearch(amounts, classOf, containers);
  const counts = { best: containers, lowerBound: fewest };
  yield* driver.follow(least.steps(driver.budget), () => progressOf(counts, least, scale));
  if (!least.fitting) {
    throw new InputError(
      `the least capacity cannot be held exactly: no plan was found with up to ${MAX_AMOUNT} of the finest decimal place; give fewer decimal places, or use a larger unit`,
    );
  }

  // A trial stops once it fits, so a further search says whether fewer containers would do.
  const instance = weigh({ amounts, capacity: least.best });
  const search = new ClassSearch(instance, classOf);
  yield* driver.remark(search);
  const better = search.best <= least.fitting.best ? search : least.fitting;
  const whole = search.wholeComponents(containers);
  return {
    status: 'fits',
    instance,
    containers,
    components: whole ?? better.components(),
    keepsWhole: whole !== undefined,
    best: better.best,
    lowerBound: search.lowerBound,
    capacityLowerBound: least.lowerBound,
    budget: driver.budget,
  };
}

/** For a search whose best is over `containers`. A little work goes into a capacity that would do. */
export function* whyNoPlan(
  list: List,
  instance: Weighed,
  containers: number,
  search: Search,
  driver: SearchDriver,
): Pausing<UnwordedNoPlan> {
  const { amounts, classOf, scale } = list;
  const question = { ...list, containers };
  if (!search.decides(containers)) return undecided(question, search);
  if (containers < fewestAtAnyCapacity(amounts, classOf)) {
    return doesNotFit(question, instance, search, undefined);
  }
  const larger = new CapacitySearch(amounts, classOf, containers, instance.capacity);
  const steps = larger.steps(driver.budget.forRemark());
  yield* driver.follow(steps, () => progressOf(search, larger, scale));
  return doesNotFit(question, instance, search, larger.advice());
}

function progressOf(counts: Progress, capacities: CapacityRange, scale: Scale): Progress {
  return {
    best: counts.best,
    lowerBound: counts.lowerBound,
    capacityRange: {
      best: showAmount(capacities.best, scale),
      lowerBound: showAmount(capacities.lowerBound, scale),
    },
  };
}
