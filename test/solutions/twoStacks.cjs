// The solution that contestants write, in steps. Each wrong solution here replaces one of them.
const { readFileSync } = require('node:fs');

const RIGHT = {
  parse: Number,
  fits: (amounts, capacity) => total(amounts) <= BigInt(amounts.length) * BigInt(capacity),
  nextLight: (lights) => lights.pop(),
  putBack: (substance, lights) => lights.push(substance),
  arrange: (containers) => containers,
};

function total(amounts) {
  return amounts.reduce((sum, amount) => sum + BigInt(amount), 0n);
}

function solve(changes) {
  const steps = { ...RIGHT, ...changes };
  const [, capacity, ...amounts] = readFileSync(0, 'utf8').trim().split(/\s+/).map(steps.parse);
  if (!steps.fits(amounts, capacity)) return console.log('NIE');

  const [lights, heavies, containers] = [[], [], []];
  amounts.forEach((amount, substance) => (amount > capacity ? heavies : lights).push(substance));
  while (lights.length > 0) {
    const [light, heavy] = [steps.nextLight(lights), heavies.at(-1)];
    const portions = [`${light + 1} ${amounts[light]}`];
    if (heavy !== undefined) {
      portions.push(`${heavy + 1} ${capacity - amounts[light]}`);
      amounts[heavy] -= capacity - amounts[light];
      if (amounts[heavy] <= capacity) steps.putBack(heavies.pop(), lights);
    }
    containers.push(portions);
  }
  const lines = steps
    .arrange(containers, capacity)
    .map((portions) => [portions.length, ...portions].join(' '));
  console.log(`TAK\n${lines.join('\n')}`);
}

/** Pours each container into the one before while it fits, up to `most` portions, leaving it empty. */
function merge(containers, capacity, most) {
  const held = (portions) =>
    portions.reduce((sum, portion) => sum + Number(portion.split(' ')[1]), 0);
  let open = containers[0];
  for (const portions of containers.slice(1)) {
    const fits = open.length + portions.length <= most && held(open) + held(portions) <= capacity;
    if (fits) open.push(...portions.splice(0));
    else open = portions;
  }
  return containers;
}

module.exports = { solve, total, merge };
